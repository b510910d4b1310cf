// Which radios send at the same time.

import {byId, h, refill} from './dom.js';
import {get, listOf} from './keys.js';

const MOST_BOXES = 3000;

/** The groups are undefined if all send at once. A change gives the new groups, or '' for that. */
export function showTogether(rows, stated, change) {
  const radios = [...new Set(rows.map(row => String(get(row, 'radio') ?? get(row, 'id') ?? '')).filter(Boolean))];
  const groups = listOf(stated).map(group => listOf(group).map(String));
  const all = stated === undefined;
  const way = (label, checked, wanted) => h('label', {},
    h('input', {type: 'radio', name: 'together', 'data-key': label, checked, onchange: () => change(wanted)}), label);
  const alone = !all && groups.length === radios.length && groups.length > 1
    && groups.every((group, at) => group.length === 1 && group[0] === radios[at]);
  const replaced = (at, group) => groups.toSpliced(at, 1, ...group);

  // A group may name a radio that is gone, and has to show it so that it can be taken out.
  const line = (group, at) => h('div', {class: 'chips', role: 'group', 'aria-label': `Group ${at + 1}`},
    h('span', {}, `Group ${at + 1}`),
    [...new Set([...radios, ...group])].map(radio => h('label', {}, h('input', {
      type: 'checkbox',
      'data-key': `${at} ${radio}`,
      checked: group.includes(radio),
      onchange: () => change(replaced(at, [group.includes(radio) ? group.filter(other => other !== radio) : [...group, radio]])),
    }), radio)),
    groups.length > 1 && h('button', {class: 'link', 'aria-label': `Remove group ${at + 1}`, onclick: () => change(replaced(at, []))}, 'Remove'));

  const tooMany = radios.length * groups.length > MOST_BOXES;
  refill(byId('together'), (rows.length > 1 || !all) && [
    h('div', {class: 'heading'}, h('h2', {}, 'Radios that send together'),
      h('div', {class: 'ways', role: 'radiogroup', 'aria-label': 'Radios that send together'},
        way('All at once', all, ''),
        way('In groups', !all && !alone, [radios]),
        way('One at a time', alone, radios.map(radio => [radio]))),
      !all && h('button', {class: 'link', 'data-key': 'add', onclick: () => change([...groups, radios.slice(0, 1)])}, 'Add a group')),
    rows.some(row => get(row, 'mode')) && h('p', {class: 'faint'}, 'The modes of one radio never add up: its worst counts.'),
    tooMany ? h('p', {class: 'faint'}, 'There are too many groups to show here. They are under File as text.') : groups.map(line),
  ]);
}
