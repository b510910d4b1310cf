// Starts the three views, and switches between them.

import * as devices from './devices.js';
import {byId, showBubble} from './dom.js';
import * as review from './review.js';
import * as rules from './rules.js';
import {ask} from './server.js';

const VIEWS = {devices, review, rules};

let current;

function switchTo(name) {
  current = name;
  byId('opening').hidden = true;
  history.replaceState(null, '', `#${name}`);
  for (const button of document.querySelectorAll('[data-view]')) {
    byId(button.dataset.view).hidden = button.dataset.view !== name;
    button.setAttribute('aria-current', String(button.dataset.view === name));
  }
}

async function enter(name) {
  const switched = name !== current;
  switchTo(name);
  await rules.refresh();
  await VIEWS[name].enter(switched);
}

function shortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || document.querySelector('dialog')) return;
  const key = event.key.toLowerCase();
  if (key === 's') VIEWS[current].save?.();
  else if (key === 'z' && byId('form').offsetParent) devices.undo();
  else return;
  event.preventDefault();
}

const listing = await ask('devices');
byId('folder').textContent = byId('folder').title = listing.folder;
devices.start(listing, () => rules.all().packs);
await rules.start(listing.folder, devices.openDevice);
review.start(listing.folder, {
  rules: rules.all,
  openAsDevice: (stem, text, market) => {
    switchTo('devices');
    return devices.create(stem, text, market);
  },
});

document.querySelectorAll('[data-view]').forEach(button => button.addEventListener('click', () => enter(button.dataset.view)));
addEventListener('keydown', shortcut);
['focusin', 'focusout', 'scroll'].forEach(type => addEventListener(type, showBubble, true));

// Another program may have changed the files while its window was in front.
addEventListener('focus', () => document.querySelector('dialog') || enter(current).catch(() => {}));
addEventListener('beforeunload', event => (devices.hasUnsaved() || rules.hasUnsaved()) && event.preventDefault());

// While a file is dragged, the frame of a review lets it through to this page.
const dragging = on => document.body.classList.toggle('dragging', on);
addEventListener('dragover', event => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  dragging(true);
});
addEventListener('dragleave', event => dragging(Boolean(event.relatedTarget)));
addEventListener('drop', event => {
  dragging(false);
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  switchTo('review');
  review.take(event.dataTransfer.files[0]);
});

await enter(Object.keys(VIEWS).find(name => location.hash === `#${name}`) ?? 'devices');
