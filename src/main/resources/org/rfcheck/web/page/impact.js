// Shows what drafts of rules would change, before they are saved.

import {badge, counted, dialog, fill, h, problemList} from './dom.js';
import {ask, attempt} from './server.js';

const HEADINGS = {'new-pass': 'New passes', verdict: 'Other changed verdicts', figures: 'Same verdict, other figures'};
const COLOURS = {'new-pass': 'not-compliant', verdict: 'undetermined', figures: 'none'};

/** Says whether the user then chose to save. Rules that do not load cannot be saved. */
export async function reviewImpact(drafts) {
  const body = h('div', {}, h('p', {class: 'waiting'}, 'Running the folder’s devices and the fixtures under the old rules and the new…'));
  const asking = dialog({title: 'What this edit changes', body, buttons: ['Cancel', 'Save the rules'], primary: 'Save the rules', kind: 'large'});
  const saveButton = asking.bar[1];
  saveButton.disabled = true;
  let running = true;
  attempt('rules/impact', {drafts}).then(impact => {
    running = false;
    saveButton.disabled = !impact.loads;
    fill(body, impact.loads ? shown(impact) : [h('p', {}, 'The rules do not run as they are, so they cannot be saved.'), problemList(impact.problems)]);
  });
  const answer = await asking;
  if (running) await ask('rules/stop');
  return answer === 'Save the rules';
}

function shown({packs, moves, fixtures, devices, fixtureDevices, unread, uncompared, problems}) {
  const total = (label, count, kind, yours) => h('div', {class: `card ${count ? kind : 'none'}`},
    h('span', {class: 'big'}, count), h('span', {}, label), yours > 0 && h('b', {}, `${yours} among your devices`));
  const left = [...unread, ...fixtures.unread].map(text => `Not compared: ${text}`)
    .concat(uncompared.map(id => `The saved ${id} does not load, so there is nothing to compare it with.`));
  const more = (count, listed) => count > listed.length && h('p', {class: 'faint'}, `and ${count - listed.length} more`);
  return [
    h('div', {class: 'verdicts'},
      moves.map(({kind, count, own}) => total(HEADINGS[kind], count, COLOURS[kind], own)),
      total(`Fixtures fail, of ${fixtures.run}`, fixtures.failed, 'undetermined')),
    h('p', {class: 'faint'}, `${counted(devices, 'device')} of the folder, as saved, and ${fixtureDevices} of the fixtures. `
      + `Packs that change: ${packs.join(', ') || 'none'}.`),
    problemList(problems),
    left.length > 0 && h('ul', {class: 'notice'}, left.map(text => h('li', {}, text))),
    moves.filter(({count}) => count).map(({kind, count, listed}) => h('details', {open: kind !== 'figures'},
      h('summary', {}, h('h2', {}, HEADINGS[kind])),
      h('table', {class: 'moves'}, listed.map(move)), more(count, listed))),
    fixtures.failed > 0 && h('details', {}, h('summary', {}, h('h2', {}, 'Fixtures that fail')),
      h('p', {class: 'faint'}, 'They expect the figures from before the edit. If the law has changed, correct them too.'),
      h('table', {class: 'moves'}, fixtures.failures.map(({name, lines}) =>
        h('tr', {}, h('td', {}, name), h('td', {}, lines.map(text => h('div', {}, text)))))),
      more(fixtures.failed, fixtures.failures)),
  ];
}

function move({from, name, place, pack, before, after, lines}) {
  return h('tr', {class: from},
    h('td', {}, h('b', {}, name), h('div', {class: 'faint'}, `${from === 'device' ? 'Your device' : 'Fixture'} ${place}`)),
    h('td', {}, pack),
    h('td', {class: 'turn'}, badge(before), before !== after && [' → ', badge(after)]),
    h('td', {}, lines.map(text => h('div', {}, text))));
}
