// The lab's letterhead, which the folder keeps in a file, and the size of its paper.

import {dialog, fill, h, options, problemList, toast} from './dom.js';
import {get, listOf, set} from './keys.js';
import {ask, attempt} from './server.js';

const PATH = 'letterhead.yaml';
const ORDER = ['name', 'address', 'logo', 'signatories'];

export const paper = () => localStorage.getItem('paper') ?? 'a4';

export async function editLetterhead() {
  const {text = 'name: none\n', version = ''} = await attempt('devices/open', {path: PATH});
  const model = version ? (await ask('devices/parse', {path: PATH, text})).devices[0] : {};
  const before = JSON.stringify(model);
  const field = (label, control) => h('label', {}, h('span', {}, label), control);
  const lines = (name, placeholder) => h('textarea', {
    rows: 3,
    placeholder,
    oninput: event => {
      const typed = event.target.value.split('\n').map(line => line.trim()).filter(Boolean);
      set(model, name, typed.length ? typed : '', ORDER);
    },
  }, listOf(get(model, name)).join('\n'));

  const problems = h('div', {'aria-live': 'polite'});
  const logo = h('span', {}, get(model, 'logo') ?? 'None');
  const useLogo = name => {
    set(model, 'logo', name, ORDER);
    logo.textContent = name || 'None';
  };
  const picker = h('input', {type: 'file', accept: '.png,.jpg,.jpeg', hidden: true, onchange: async () => {
    const answer = await attempt('devices/logo', picker.files[0]);
    picker.value = '';
    fill(problems, problemList(answer.problems ?? []));
    if (answer.name) useLogo(answer.name);
  }});
  const size = h('select', {}, options([['a4', 'A4'], ['letter', 'US Letter']], paper()));
  const body = h('div', {class: 'stacked'},
    h('p', {class: 'faint'}, `It heads every exhibit from this folder, and is kept there as ${PATH}.`),
    field('Name of the lab', h('input', {value: get(model, 'name'), oninput: event => set(model, 'name', event.target.value.trim(), ORDER)})),
    field('Address', lines('address')),
    field('Titles of those who sign, one a line', lines('signatories', 'Tested by\nPrepared by\nReviewed by')),
    h('div', {class: 'heading'}, h('span', {class: 'faint'}, 'Logo'), logo, h('span', {class: 'space'}), picker,
      h('button', {onclick: () => picker.click()}, 'Choose a PNG or JPEG'), h('button', {onclick: () => useLogo('')}, 'No logo')),
    field('Paper', size), problems);

  // The dialog comes back, with what was typed, for as long as the letterhead cannot be saved.
  let from = version;
  while (await dialog({title: 'Letterhead', body, buttons: ['Cancel', 'Save'], primary: 'Save'}) === 'Save') {
    localStorage.setItem('paper', size.value);
    if (JSON.stringify(model) === before) return;
    try {
      await ask('devices/save', {path: PATH, text, version: from, model});
      toast(`Saved ${PATH}.`);
      return;
    } catch (error) {
      from = error.changed?.[PATH] ?? from;
      const changed = {message: `${PATH} was changed elsewhere. Save again to overwrite it.`};
      fill(problems, problemList(error.changed ? [changed] : error.problems));
    }
  }
}
