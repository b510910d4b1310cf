// The view of the packs: their tables beside their text, a trial of each edit, and saving.

import {badge, byId, capitalised, confirmed, counted, fill, h, options, refill, toast} from './dom.js';
import {reviewImpact} from './impact.js';
import {limitTables} from './limits.js';
import {ask, attempt, kept, latest} from './server.js';

const PAUSE_MS = 250;

let rules;
let state;
let keep;
let editor;
let openDevice;
let file;
let writing = false;
let pause;

export const all = () => rules;
export const hasUnsaved = () => Object.keys(state.drafts).length > 0;

/** Drafts belong to the rules that they were made from, and wait while others are in use. */
const drafts = () => (rules.own && rules.own === state.own ? state.drafts : {});
const texts = () => Object.fromEntries(Object.entries(drafts()).map(([path, draft]) => [path, draft.text]));

export async function start(folder, device) {
  openDevice = device;
  [state, keep] = kept(`rules ${folder}`, {pack: 'fcc', path: '', own: '', drafts: {}});
  use(await ask('rules'));
  byId('pack').addEventListener('change', event => open(event.target.value));
  byId('copy-rules').addEventListener('click', copy);
  byId('discard-rules').addEventListener('click', discard);
  byId('review-rules').addEventListener('click', save);
  byId('stop-trial').addEventListener('click', () => ask('rules/stop'));
}

function use(listing) {
  rules = listing;
  Object.assign(byId('rules-in-use'), {textContent: rules.own ? 'Your own rules' : 'Built-in rules', title: rules.own});
  byId('rules-in-use').classList.toggle('own', Boolean(rules.own));
}

export async function refresh() {
  use(await ask('rules'));
}

export async function enter() {
  editor ??= makeEditor();
  await open(state.pack, state.path);
}

function makeEditor() {
  ace.config.set('useStrictCSP', true);
  const made = ace.edit(byId('editor'), {
    mode: 'ace/mode/drools',
    useWorker: false,
    newLineMode: 'unix',
    showPrintMargin: false,
    showFoldWidgets: false,
    wrap: true,
    fontSize: 12,
    enableKeyboardAccessibility: true,
  });
  made.on('change', () => {
    if (writing) return;
    // The cells know where their figures stood, which no longer holds.
    byId('tables').inert = true;
    edited();
    showTables();
  });
  return made;
}

function quietly(change) {
  writing = true;
  change();
  writing = false;
}

async function open(id, wanted) {
  const pack = rules.packs.find(each => each.id === id) ?? rules.packs[0];
  const path = pack.files.includes(wanted) ? wanted : pack.first;
  Object.assign(state, {pack: pack.id, path});
  const read = drafts()[path] ?? await ask('rules/open', {path});
  // Meanwhile the user may have chosen another file, or typed into this one.
  if (state.path !== path) return;
  const stored = drafts()[path] ?? read;
  const same = file?.path === path && editor.getValue() === stored.text && editor.getReadOnly() === !rules.own;
  file = {path, version: stored.version, saved: stored.saved ?? stored.text};
  keep();
  if (!same) {
    byId('tables').inert = true;
    editor.setReadOnly(!rules.own);
    quietly(() => editor.session.setValue(stored.text));
    showTables();
  }
  editor.resize();
  fill(byId('pack'), options(rules.packs.map(each => [each.id, `${each.id}: ${each.title}`]), pack.id));
  showState();
  tryOut();
}

function showState() {
  const pack = rules.packs.find(each => each.id === state.pack);
  const unsaved = Object.keys(drafts());
  refill(byId('rule-files'), [...new Set([...pack.files, ...unsaved])].map(path => h('li', {}, h('button', {
    'data-key': path,
    title: path,
    class: unsaved.includes(path) && 'unsaved',
    'aria-current': path === state.path && 'true',
    onclick: () => open(pack.files.includes(path) ? pack.id : path.split('/')[0], path),
  }, path.startsWith(`${pack.id}/`) ? path.slice(pack.id.length + 1) : path))));
  byId('rule-name').textContent = state.path;
  byId('rule-state').textContent = !rules.own ? 'Built in, and read-only' : unsaved.length ? `${counted(unsaved.length, 'file')} unsaved` : 'Saved';
  byId('rule-state').classList.toggle('unsaved', unsaved.length > 0);
  byId('copy-rules').textContent = rules.hasCopy ? `Use the rules in ${rules.copy}` : 'Copy the packs into the folder to edit them';
  byId('copy-rules').hidden = Boolean(rules.own);
  for (const id of ['discard-rules', 'review-rules']) Object.assign(byId(id), {hidden: !rules.own, disabled: !unsaved.length});
}

const showTables = latest(() => ask('rules/tables', {path: state.path, text: editor.getValue()}), ({tables, broken}) => {
  const at = index => editor.session.doc.indexToPosition(index);
  const cells = {
    readOnly: !rules.own,
    goTo: line => {
      editor.gotoLine(line, 0);
      editor.scrollToLine(line - 1, true);
    },
    replace: (start, end, text) => {
      quietly(() => editor.session.replace(ace.Range.fromPoints(at(start), at(end)), text));
      edited();
    },
  };
  const none = broken ? 'The tables return once the text is mended.' : 'This file states no limits or figures.';
  fill(byId('tables'), tables.length ? limitTables(tables, cells) : h('p', {class: 'faint'}, none)).inert = false;
});

function edited() {
  if (state.own !== rules.own) Object.assign(state, {own: rules.own, drafts: {}});
  const text = editor.getValue();
  if (text === file.saved) delete state.drafts[file.path];
  else state.drafts[file.path] = {text, saved: file.saved, version: file.version};
  keep();
  showState();
  byId('trial').setAttribute('aria-busy', 'true');
  clearTimeout(pause);
  pause = setTimeout(tryOut, PAUSE_MS);
}

const runTrial = latest(async () => {
  const device = openDevice();
  return {name: device?.path, ...await attempt('rules/try', {pack: state.pack, drafts: texts(), model: device?.model})};
}, ({name, problems, before, after}) => {
  byId('trial').removeAttribute('aria-busy');
  if (document.activeElement === byId('stop-trial')) editor.focus();
  byId('stop-trial').hidden = true;
  const isHere = problem => problem.file === state.path || problem.file?.endsWith(`/${state.path}`);
  editor.session.setAnnotations(problems.filter(isHere)
    .map(({line, message}) => ({row: Math.max(0, line - 1), text: message, type: 'error'})));
  const line = problem => h('li', {}, isHere(problem)
    ? h('button', {class: 'plain', onclick: () => editor.gotoLine(problem.line, 0)}, `Line ${problem.line}: ${problem.message}`)
    : problem.line ? `${problem.file}:${problem.line}: ${problem.message}` : capitalised(problem.message));
  const result = ({verdict, share}) => [badge(verdict), share && ` at ${share}`];
  fill(byId('trial'),
    problems.length ? h('ul', {class: 'notice bad'}, problems.map(line)) : h('span', {class: 'faint'}, 'No errors in the text.'),
    after && h('span', {}, `${name} under ${state.pack}: `,
      before && JSON.stringify(before) !== JSON.stringify(after) && [result(before), ' → '], result(after)));
});

function tryOut() {
  byId('trial').setAttribute('aria-busy', 'true');
  byId('stop-trial').hidden = !rules.own;
  runTrial();
}

async function copy() {
  const existing = rules.hasCopy || null;
  const warning = `Rules are code, and can do anything that you can do on this computer. Use those in ${rules.copy} only if you trust whoever wrote them.`;
  if (existing && !await confirmed('Use the rules in this folder?', warning, 'Use them')) return;
  use(await ask('rules/copy', {existing}));
  await open(state.pack, state.path);
  toast(`Every check here now uses ${rules.copy}/rules. Give the commands --rules for it.`);
}

async function discard() {
  if (!await confirmed('Discard your changes?', `What is unsaved in ${Object.keys(drafts()).join(', ')} will be lost.`, 'Discard')) return;
  state.drafts = {};
  await open(state.pack, state.path);
  byId('rule-files').querySelector('[aria-current]').focus();
}

export async function save() {
  const mistake = byId('tables').querySelector('[aria-invalid]');
  if (mistake) mistake.focus();
  if (mistake || !Object.keys(drafts()).length || !await reviewImpact(texts())) return;
  let versions = Object.fromEntries(Object.entries(drafts()).map(([path, draft]) => [path, draft.version]));
  for (;;) {
    try {
      await ask('rules/save', {drafts: texts(), versions});
      break;
    } catch (error) {
      if (!error.changed) throw error;
      const text = 'Nothing has been written. If you overwrite it, the other change is lost.';
      if (!await confirmed(`${Object.keys(error.changed).join(', ')} was changed elsewhere`, text, 'Overwrite')) return;
      versions = {...versions, ...error.changed};
    }
  }
  state.drafts = {};
  await refresh();
  await open(state.pack, state.path);
  if (document.activeElement.matches('body, :disabled')) byId('rule-files').querySelector('[aria-current]').focus();
  toast('Saved the rules.');
}
