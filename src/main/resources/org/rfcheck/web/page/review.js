// The view of a lab's report: its audit, and the options that it is read with.

import {byId, download, fill, h, options, problemList, refill} from './dom.js';
import {withUnit} from './keys.js';
import {ask, attempt, kept, latest} from './server.js';

const AS_READ = ['', 'As it says'];
const OPTIONS = [
  {name: 'distance', label: 'Distance (cm)', unit: 'cm'},
  {name: 'frequency', label: 'Frequency (MHz)', unit: 'MHz'},
  {name: 'gain', label: 'Gain (dBi)', unit: 'dBi'},
  {name: 'exposure', label: 'Exposure', choices: ['general', 'occupational']},
  {name: 'bodyPart', label: 'Body part', choices: ['head-body', 'extremity', 'implant']},
  {name: 'sending', label: 'Radios send', choices: ['together', 'one-at-a-time']},
  {name: 'sheet', label: 'Sheet'},
];
const NO_REPORT = {id: '', name: '', options: {}, roles: [], columns: []};

let state;
let keep;
let owner;
let shown = {};
let drawn = '';

/** The owner has rules() and openAsDevice(stem, text, market). */
export function start(folder, given) {
  owner = given;
  [state, keep] = kept(`review ${folder}`, NO_REPORT);
  byId('choose-report').addEventListener('click', () => byId('report-file').click());
  byId('report-file').addEventListener('change', async event => {
    const [file] = event.target.files;
    if (file) await take(file).finally(() => (event.target.value = ''));
  });
  const stem = () => state.name.replace(/\.\w+$/, '').replace(/[^\p{L}\d_-]+/gu, '-');
  byId('open-as-device').addEventListener('click', () => owner.openAsDevice(stem(), shown.yaml, state.options.pack));
  byId('download-review').addEventListener('click', async () => {
    download(await (await fetch(pageOf(shown))).blob(), `${stem()}-review.html`);
  });
}

const pageOf = review => new URL(review.page, import.meta.url).href;

/** The rules may have been changed while another view was in front. */
export function enter(switched) {
  if (state.id && byId('report').hidden) show();
  else if (state.id && switched) audit();
}

export async function take(file) {
  const upload = await ask('review/upload', file, {name: file.name});
  Object.assign(state, structuredClone(NO_REPORT), upload);
  show();
}

function show() {
  [byId('drop').hidden, byId('report').hidden, byId('reading').hidden] = [true, false, false];
  byId('report-name').textContent = state.name;
  byId('review-page').hidden = true;
  fill(byId('review-problems'));
  const packs = owner.rules().packs.filter(pack => pack.market).map(pack => pack.id);
  fill(byId('review-options'), [{name: 'pack', label: 'Law', choices: packs}, ...OPTIONS].map(option));
  showColumns();
  audit();
}

function option({name, label, unit, choices}) {
  const value = state.options[name] ?? '';
  const onchange = () => {
    state.options[name] = control.value = withUnit(control.value, unit);
    audit();
  };
  const control = choices ? h('select', {onchange}, options([AS_READ, ...choices], value)) : h('input', {value, onchange});
  return h('label', {}, h('span', {}, label), control);
}

function showColumns() {
  drawn = JSON.stringify(state.columns);
  const line = ({header, role}) => {
    const own = state.roles.find(each => each.header === header) ?? {header, role: '', unit: ''};
    const change = key => event => {
      own[key] = event.target.value.trim();
      state.roles = [...state.roles.filter(each => each.header !== header), own].filter(each => each.role);
      if (key === 'role') showColumns();
      audit();
    };
    return h('div', {class: own.role ? 'column corrected' : 'column'}, h('span', {title: header}, header),
      h('select', {'data-key': header, 'aria-label': `Role of ${header}`, onchange: change('role')},
        options([['', own.role ? 'As rfcheck reads it' : role || 'not used'], ...owner.rules().roles], own.role)),
      own.role && h('input', {'data-key': `unit ${header}`, 'aria-label': `Unit of ${header}`, placeholder: 'unit', value: own.unit, onchange: change('unit')}));
  };
  const add = event => {
    if (event.target.value.trim()) state.columns.push({header: event.target.value.trim(), role: ''});
    showColumns();
  };
  refill(byId('review-columns'), state.columns.map(line),
    h('input', {'data-key': 'another', class: 'whole', 'aria-label': 'Another column', placeholder: 'Another column: its header or letter', onchange: add}));
}

const runAudit = latest(() => attempt('review', {
  id: state.id,
  packs: [state.options.pack].filter(Boolean),
  options: state.options,
  columns: state.roles.map(({header, role, unit}) => `${header}=${role} ${unit}`.trim()),
}), review => {
  shown = review;
  if (review.columns) {
    const isRead = ({header}) => review.columns.some(column => column.header === header);
    state.columns = [...review.columns, ...state.roles.filter(own => !isRead(own))];
  }
  keep();
  // Someone who is typing a unit or a header is not disturbed.
  const typing = document.activeElement.matches('#review-columns input');
  if (!typing && JSON.stringify(state.columns) !== drawn) showColumns();
  byId('report').removeAttribute('aria-busy');
  byId('report-state').textContent = review.counts ?? 'Not audited';
  byId('report-state').classList.toggle('differs', Boolean(review.differs));
  fill(byId('review-problems'), problemList(review.problems ?? []));
  byId('review-page').hidden = byId('download-review').disabled = !review.page;
  byId('open-as-device').disabled = !review.yaml;
  if (review.page) byId('review-page').src = pageOf(review);
});

function audit() {
  keep();
  byId('report').setAttribute('aria-busy', 'true');
  byId('report-state').textContent = 'Reading…';
  byId('open-as-device').disabled = byId('download-review').disabled = true;
  runAudit();
}
