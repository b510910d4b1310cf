// Adds a pasted table to a device. The server reads it, as it reads a lab's file.

import {askText, dialog, h} from './dom.js';
import {DEVICE_ORDER, get, listOf, set, withUnit} from './keys.js';
import {Refusal, attempt} from './server.js';

const SENDING = {'One at a time': 'one-at-a-time', 'All at once': 'together'};

/** Keys that bear on the verdict, so that a table which differs in one leaves the device unsettled. */
const DECIDING = ['exposure', 'bodyPart', 'antennaSpacing'];

/** A table with no distance takes the device's. Failing that the user is asked, as for which rows add up. */
export async function readTable(text, model) {
  const query = [['name', 'pasted table.tsv'], ...listOf(get(model, 'markets')).map(id => ['pack', id])];
  const read = (...more) => {
    query.push(...more);
    return attempt('devices/paste', new Blob([text]), query);
  };
  let table = await read();
  const calledFor = option => table.options?.includes(option);
  if (calledFor('distance')) {
    const distance = get(model, 'distance')
      ?? withUnit(await askText('The table gives no distance', 'Distance to the nearest person (cm)', 'Use it'), 'cm');
    if (distance) table = await read(['distance', distance]);
  }
  if (calledFor('together')) {
    const body = h('p', {}, 'The table does not say, and the verdict depends on it. Choose One at a time only if no two rows ever send at once.');
    const answer = await dialog({title: 'Do these rows send together?', body, buttons: ['Leave it open', ...Object.keys(SENDING)]});
    if (SENDING[answer]) table = await read(['sending', SENDING[answer]]);
  }
  const advice = {message: 'nothing was added. Mend the table, or save it as a file and open that under Review, where its columns can be named'};
  if (table.problems) throw new Refusal([...table.problems, advice]);
  return table;
}

/** Gives the notes on how the table was read. */
export function addTable(model, table) {
  const {transmitters, unsettled, notes: cautions, distance, ...rest} = table.model;
  const rows = listOf(get(model, 'transmitters'));
  const notes = [...table.notes];
  const open = [unsettled].filter(Boolean);
  const put = (name, value) => set(model, name, value, DEVICE_ORDER);
  if (distance && !get(model, 'distance') && !rows.length) put('distance', distance);
  for (const row of transmitters) {
    if (distance && !row.distance && distance !== get(model, 'distance')) row.distance = distance;
  }
  for (const [name, value] of Object.entries(rest)) {
    if (!rows.length) put(name, value);
    else if (String(value) !== String(get(model, name))) {
      (DECIDING.includes(name) ? open : notes).push(`The table's ${name} (${value}) was not taken over.`);
    }
  }
  for (const [name, text] of Object.entries({unsettled: open.join('\n'), notes: cautions})) {
    if (text) put(name, [get(model, name), text].filter(Boolean).join('\n'));
  }
  put('transmitters', [...rows, ...transmitters]);
  return notes;
}
