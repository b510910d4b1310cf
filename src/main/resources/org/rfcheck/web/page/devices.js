// The view of the folder's devices: opening, checking, saving and downloading one.

import {
  askText, byId, capitalised, confirmed, counted, dialog, download, fill, h, options, problemList, refill, toast,
} from './dom.js';
import {Drafts, edit, isUnsaved, parse} from './drafts.js';
import {Form} from './form.js';
import {DEVICE_ORDER, get, set} from './keys.js';
import {editLetterhead, paper} from './letterhead.js';
import {addTable, readTable} from './paste.js';
import {showMarkets, why} from './results.js';
import {Refusal, ask, attempt, latest, send} from './server.js';

const MOST_PROBLEMS = 20;

let folder;
let drafts;
let form;
let found = {markets: [], problems: []};
let readNotes = [];
let saving = Promise.resolve();

export const hasUnsaved = () => drafts.unsaved().length > 0;
export const openDevice = () => drafts.current;

export function start(listing, packs) {
  folder = listing;
  drafts = new Drafts(folder.folder);
  form = new Form({packs, changed, redrawn: check, pasted, asText: switchText, why: explainRow});
  const on = (id, action) => byId(id).addEventListener('click', action);
  on('new-device', () => create('device'));
  on('show-examples', showExamples);
  on('save', save);
  on('letterhead', editLetterhead);
  on('undo', undo);
  on('discard', discard);
  on('as-text', switchText);
  document.querySelectorAll('[data-format]').forEach(button => button.addEventListener('click', () => fetchFile(button)));
  byId('file-filter').addEventListener('input', showFiles);
  byId('device-index').addEventListener('change', event => reread({index: Number(event.target.value)}).finally(showState));
  byId('device-text').addEventListener('input', textTyped);
}

/** The files may have changed while another view or window had the user. */
export async function enter() {
  folder = await ask('devices');
  const before = drafts.current;
  const gone = before && !isUnsaved(before) && !folder.files.includes(before.path);
  if (gone) drafts.drop();
  const path = drafts.current?.path ?? drafts.unsaved()[0] ?? folder.files[0];
  if (!byId('welcome').hidden || !path) return showExamples();
  await drafts.open(path).catch(error => {
    showExamples();
    throw error;
  });
  if (drafts.current !== before || form.model !== before.model || byId('device').hidden) return show(true);
  showFiles();
  return check();
}

function showFiles() {
  const unsaved = drafts.unsaved();
  const wanted = byId('file-filter').value.toLowerCase();
  const paths = [...new Set([...folder.files, ...unsaved])].sort();
  byId('file-filter').hidden = paths.length < 12 && !wanted;
  const item = path => h('li', {}, h('button', {
    'data-key': path,
    title: path,
    class: unsaved.includes(path) && 'unsaved',
    'aria-current': !byId('device').hidden && path === drafts.state.path && 'true',
    onclick: async () => {
      await drafts.open(path);
      show(true);
    },
  }, path));
  refill(byId('files'), paths.filter(path => path.toLowerCase().includes(wanted)).map(item),
    !paths.length && h('li', {class: 'faint'}, 'This folder has no device files yet.'),
    folder.more && h('li', {class: 'faint'}, 'There are more files. Serve a smaller folder to reach them.'));
}

/** The first sentence of an example's comment, with its keys as plain words. */
function blurb(text) {
  const [sentence] = /^[^]*?\.(?=\s)/.exec(text.replace(/^# ?/gm, ''));
  return sentence.replace(/`([^`]*)`/g, (quoted, key) => key.replace('Sar', ' SAR'));
}

function showExamples() {
  [byId('welcome').hidden, byId('device').hidden] = [false, true];
  refill(byId('examples'), folder.examples.map(({file, text}) => h('button', {
    'data-key': file,
    onclick: () => create(file.replace(/\.yaml$/, ''), text),
  }, h('b', {}, /^product: (.*)/m.exec(text)[1]), h('span', {}, blurb(text)))));
  showFiles();
}

function freeName(stem) {
  const taken = path => folder.files.includes(path) || drafts.find(path);
  let path = `${stem}.yaml`;
  for (let number = 2; taken(path); number++) path = `${stem}-${number}.yaml`;
  return path;
}

/** With no text the device is empty. Nothing is written until it is saved. */
export async function create(stem, text, market) {
  await drafts.create(freeName(stem), text);
  if (market && drafts.current.model) {
    set(drafts.current.model, 'markets', [market], DEVICE_ORDER);
    drafts.forget();
  }
  show(true);
  form.grid.focus(0, 0);
}

function show(anew) {
  const draft = drafts.current;
  draft.asText ||= !draft.model;
  [byId('welcome').hidden, byId('device').hidden] = [true, false];
  byId('form').hidden = byId('together').hidden = draft.asText;
  byId('device-text').hidden = !draft.asText;
  byId('device-text').value = draft.text;
  byId('as-text').textContent = draft.asText ? 'Back to the grid' : 'File as text';
  if (anew) {
    readNotes = [];
    showMarkets([], null, 'Checking…');
  }
  if (draft.model) form.show(draft.model, anew);
  showFiles();
  showState();
  check();
}

function showState() {
  const draft = drafts.current;
  const unsaved = isUnsaved(draft);
  if (byId('files').querySelector('[aria-current]')?.classList.contains('unsaved') !== unsaved) showFiles();
  byId('device-name').textContent = draft.path;
  byId('device-state').textContent = !draft.version ? 'Not saved yet' : unsaved ? 'Unsaved changes' : 'Saved';
  byId('device-state').classList.toggle('unsaved', unsaved);
  byId('device-index').hidden = draft.names.length < 2;
  fill(byId('device-index'), options(draft.names.map((name, at) => [at, name]), draft.index));
  byId('undo').disabled = !drafts.canUndo;
  byId('discard').disabled = !unsaved;
  const open = get(draft.model, 'unsettled');
  // The server words it, so it shows once the device has been checked with this text.
  const worded = open && String(open) === String(get(found.model, 'unsettled')) && (found.unsettled ?? {options: []});
  const settle = () => {
    set(draft.model, 'unsettled', '');
    changed();
    form.grid.focus(0, 0);
  };
  fill(byId('device-notes'),
    worded && !draft.asText && h('div', {class: 'notice'},
      h('p', {}, h('b', {}, 'This device cannot pass until you have settled this: '), capitalised(worded.message || String(open))),
      worded.options.includes('together')
        && h('p', {}, 'Modes of one radio never add up, even under “All at once”. Give each row that sends with another a radio of its own.'),
      h('button', {onclick: settle}, 'I have settled it')),
    readNotes.length > 0 && h('details', {open: true}, h('summary', {}, 'How the pasted table was read'),
      h('ul', {class: 'faint'}, readNotes.map(note => h('li', {}, capitalised(note))))));
}

function changed(cell) {
  drafts.changed(cell);
  showState();
  check();
}

const runCheck = latest(async () => {
  const draft = drafts.current;
  if (draft?.asText) await parse(draft);
  const model = structuredClone(draft?.model);
  return {model, markets: [], ...(model ? await attempt('devices/check', {model}) : {problems: draft?.problems ?? []})};
}, answer => {
  found = answer;
  byId('device').removeAttribute('aria-busy');
  if (drafts.current) showFound();
});

function check() {
  byId('device').setAttribute('aria-busy', 'true');
  return runCheck();
}

function showFound() {
  const {model, markets} = found;
  const {asText} = drafts.current;
  const empty = model && !asText && !form.rows.length;
  const problems = empty ? [] : found.problems;
  showMarkets(markets, model, empty ? 'Type a transmitter into the grid, or paste a table.'
    : `Mend the ${problems.length === 1 ? 'mistake' : counted(problems.length, 'mistake')} shown below.`);
  document.querySelectorAll('[data-format]').forEach(button => (button.disabled = !markets.length));
  if (asText) drafts.keep();
  else form.showResults(markets);
  showState();
  const controls = asText ? [] : form.showProblems(problems);
  const line = ({path = [], line: number, message}, at) => {
    const place = number ? `Line ${number}: ` : path[0] === 'transmitters' && path[1] != null ? `Row ${path[1] + 1}: ` : '';
    const go = () => {
      byId('more').open ||= byId('more').contains(controls[at]);
      controls[at].focus();
    };
    const text = capitalised(place + message);
    return h('li', {}, controls[at] ? h('button', {class: 'plain', onclick: go}, text) : text);
  };
  fill(byId('device-problems'), found.refused ? problemList(problems) : problems.length > 0 && h('ul', {class: 'notice bad'},
    problems.slice(0, MOST_PROBLEMS).map(line),
    problems.length > MOST_PROBLEMS && h('li', {}, `and ${problems.length - MOST_PROBLEMS} more`)));
}

/** The first result of a row is its EIRP, and the others are its markets. */
function explainRow(row, result) {
  const market = found.markets[Math.max(0, result - 1)];
  const subject = market?.rows[row]?.id;
  if (subject) why(found.model, market, {subject, check: result ? 'decision' : 'eirp'});
}

async function pasted(text) {
  const draft = drafts.current;
  toast('Reading the table…');
  const table = await readTable(text, draft.model);
  if (draft !== drafts.current || draft.asText) return toast('Nothing was added, since you left the grid.');
  readNotes = addTable(draft.model, table);
  drafts.changed();
  show();
  toast(`Added ${counted(table.model.transmitters.length, 'transmitter')}.`);
}

/** Puts the edits into the text, and reads that again. */
async function reread(changes) {
  const draft = drafts.current;
  const {text} = draft.asText ? draft : await ask('devices/preview', edit(draft));
  await parse(Object.assign(draft, {text}, changes));
  drafts.forget();
  show('index' in changes);
}

function switchText() {
  return reread({asText: !drafts.current.asText});
}

function textTyped(event) {
  drafts.current.text = event.target.value;
  drafts.keep();
  check();
}

export function undo() {
  if (!drafts.canUndo) return;
  const onButton = document.activeElement === byId('undo');
  drafts.undo();
  show();
  if (onButton && !drafts.canUndo) byId('as-text').focus();
}

async function discard() {
  const {path} = drafts.current;
  if (!await confirmed('Discard your changes?', `What is unsaved in ${path} will be lost.`, 'Discard')) return;
  drafts.drop();
  folder = await ask('devices');
  if (folder.files.includes(path)) await drafts.open(path);
  byId('device').hidden = true;
  await enter();
  (byId('files').querySelector('[aria-current]') ?? byId('new-device')).focus();
}

async function askName(suggested) {
  const name = await askText('Save in the folder as', 'File name', 'Save', suggested);
  // The text is not converted, so the name has to keep its kind.
  const kind = [/\.ya?ml$/i, /\.json$/i, /\.(jsonl|ndjson)$/i].find(ending => ending.test(suggested));
  const path = !name || kind.test(name) ? name : name + kind.exec(suggested)[0];
  if (path !== drafts.state.path && drafts.unsaved().includes(path)) {
    throw new Refusal([{message: `${path} is open with unsaved changes; choose another name`}]);
  }
  return path;
}

export async function save() {
  const draft = drafts.current;
  if (!draft || byId('device').hidden) return;
  // A save waits for the one before it, whose version of the file it replaces.
  saving = saving.catch(() => {}).then(() => write(draft));
  await saving;
}

async function write(draft) {
  let path = draft.version ? draft.path : await askName(draft.path);
  let {version} = draft;
  while (path) {
    const sent = {text: draft.text, index: draft.index, tree: JSON.stringify(draft.model)};
    try {
      await drafts.saved(draft, path, await ask('devices/save', {...edit(draft), path, version}), sent);
      folder = await ask('devices');
      showFiles();
      showState();
      toast(`Saved ${path}.`);
      return;
    } catch (error) {
      if (!error.changed) throw error;
      const answer = await dialog({
        title: version ? `${path} was changed elsewhere` : `${path} is in the folder already`,
        body: h('p', {}, 'Nothing has been written. If you overwrite the file, what it holds now is lost.'),
        buttons: ['Cancel', 'Save under another name', 'Overwrite'],
      });
      version = answer === 'Overwrite' ? error.changed[path] : '';
      if (answer !== 'Overwrite') path = answer.startsWith('Save') && await askName(path.replace(/(\.\w+)$/, '-mine$1'));
    }
  }
}

async function fetchFile(button) {
  const {path, model} = drafts.current.asText ? await parse(drafts.current) : drafts.current;
  const {format} = button.dataset;
  toast('Writing the file…');
  const response = await send('devices/download', {model, format, paper: paper()});
  const name = `${path.replace(/^.*\/|\.\w+$/g, '')}-${format === 'json' ? 'record' : 'exhibit'}.${format}`;
  download(await response.blob(), name);
  toast(`Downloaded ${name}.`);
  const warning = new URLSearchParams(response.headers.get('Content-Type').split('; ')[1]).get('warning');
  if (warning) dialog({title: 'Look at the exhibit before you file it', body: h('p', {}, capitalised(warning))});
}
