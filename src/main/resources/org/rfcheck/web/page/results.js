// Shows what the server found for a device. Every figure arrives as text.

import {badge, byId, capitalised, dialog, fill, h, refill} from './dom.js';
import {ask} from './server.js';

const MOST_LINES = 12;

/** With no markets, the reason says why there is no verdict. */
export function showMarkets(markets, model, reason) {
  const link = (market, about, text, kind = 'link') => h('button', {
    class: kind,
    'data-key': `${market.id} ${about.check} ${about.subject}`,
    disabled: !about.subject,
    onclick: () => why(model, market, about),
  }, text);
  refill(byId('verdicts'), markets.length
    ? markets.map(market => link(market, market.worst, card(market), `card ${market.verdict}`))
    : h('div', {class: 'card none'}, h('span', {class: 'big'}, 'No verdict'), h('span', {class: 'faint'}, reason)));
  refill(byId('details'), markets.map(market =>
    details(market, (...rest) => link(market, ...rest), about => why(model, market, about))));
}

function card({id, title, verdict, share, bound}) {
  return [
    h('span', {class: 'faint', title}, h('b', {}, id), ` ${title}`),
    h('span', {class: 'big'}, badge(verdict)),
    h('span', {}, share ? [h('b', {}, share), ` of the ${bound}`] : 'See why'),
  ];
}

function details(market, link, explain) {
  const first = (all, line) => [all.slice(0, MOST_LINES).map(line),
    all.length > MOST_LINES && h('li', {class: 'faint'}, `and ${all.length - MOST_LINES} more, which the exhibit lists`)];
  const note = kind => about => h('li', {class: kind || about.outcome},
    link(about, [about.name && h('b', {}, `${about.name}: `), capitalised(about.message)], 'plain'));
  const sum = about => h('li', {class: 'sum'}, h('span', {}, about.name, about.kind && h('span', {class: 'faint'}, ` (${about.kind})`)),
    link(about, about.value === '–' ? 'No sum' : `${about.value} of ${about.limit}`), badge(about.verdict));
  return h('section', {'aria-label': market.title},
    h('div', {class: 'heading'}, h('h2', {}, market.title), h('span', {class: 'space'}),
      market.margin && link(market.worst, `Margin ${market.margin}`), badge(market.verdict)),
    h('div', {onclick: () => market.worst.subject && explain(market.worst)}, plot(market.plot)),
    h('p', {class: 'faint'}, 'Each transmitter’s term in the sum, by its row.'),
    h('ul', {class: 'findings'},
      first(market.sums, sum),
      first(market.reasons, note()),
      market.distance.message && note('remark')({...market.distance, name: 'Minimum distance'}),
      first(market.cautions, note('caution'))));
}

/** The exhibit's own template drew it. */
const plot = markup => new DOMParser().parseFromString(markup, 'text/html').body.firstElementChild;

/** The working behind a figure, with its clause and its rule. */
export async function why(model, market, {subject, name = subject, check}) {
  const body = h('div', {}, h('p', {class: 'faint'}, 'Working it out…'));
  dialog({title: `${name}, under ${market.title}`, body, kind: 'drawer'});
  const {steps} = await ask('devices/why', {model, pack: market.id, subject, check});
  fill(body, steps.map((step, at) => h('section', {class: 'step'},
    h('div', {class: 'heading'}, h('h2', {}, step.title), h('span', {class: 'space'}), badge(step.outcome)),
    h('p', {}, capitalised(step.message)),
    h('table', {class: 'working'}, step.lines.map(([label, text]) => h('tr', {}, h('th', {}, label), h('td', {}, text)))),
    h('p', {}, h('b', {}, step.clause), h('span', {class: 'faint'}, `, ${step.evidence}`)),
    h('details', {open: at === 0}, h('summary', {}, `The rule, ${step.source}`), h('pre', {}, step.drl)))));
}
