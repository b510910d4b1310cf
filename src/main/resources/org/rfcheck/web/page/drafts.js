// The device files that are open or unsaved. A draft is the file's text, and one device of it as a tree.

import {ask, attempt, kept} from './server.js';

const MOST_STEPS = 100;

/** What a new file's first edit is applied to. It gives the rows their form. */
const EMPTY_FILE = 'transmitters:\n  - id: first\n';

export const isUnsaved = draft =>
  !draft.version || draft.text !== draft.saved || JSON.stringify(draft.model) !== draft.parsed;

/** Reads the text again. If it has a mistake, there are problems and no tree. */
export async function parse(draft) {
  const {text} = draft;
  const {devices = [], problems = []} = await attempt('devices/parse', {path: draft.path, text});
  if (draft.text !== text) return draft;
  const index = draft.index < devices.length || !devices.length ? draft.index : 0;
  const model = devices[index] ?? null;
  const names = devices.map((device, at) => String(device.product ?? device.model ?? `Device ${at + 1}`));
  return Object.assign(draft, {index, model, names, problems, parsed: JSON.stringify(model)});
}

/** What the server needs to bring the text in step with the tree. */
export function edit({path, text, index, model, parsed, version}) {
  return {path, text, index, version, model: JSON.stringify(model) === parsed ? null : model};
}

export class Drafts {
  #steps = [];
  #before = '';
  #typing = null;

  constructor(folder) {
    [this.state, this.keep] = kept(`devices ${folder}`, {path: '', all: []});
    this.#remember();
  }

  get current() {
    return this.find(this.state.path);
  }

  find(path) {
    return this.state.all.find(draft => draft.path === path);
  }

  unsaved() {
    return this.state.all.filter(isUnsaved).map(draft => draft.path);
  }

  /** Unsaved work comes before what is on disk. Reading the open file again gives way to a file that is chosen meanwhile. */
  async open(path) {
    const known = this.find(path);
    if (known && isUnsaved(known)) return this.#use(known);
    const again = known && known === this.current;
    const {text, version} = await ask('devices/open', {path});
    const index = known?.index ?? 0;
    const fresh = known?.version === version ? known : await parse({path, text, saved: text, version, index});
    if (again && known !== this.current) return undefined;
    return this.#use(known && isUnsaved(known) ? known : fresh);
  }

  async create(path, text) {
    const draft = await parse({path, text: text ?? EMPTY_FILE, saved: '', version: '', index: 0});
    if (text == null) draft.model = {transmitters: []};
    return this.#use(draft);
  }

  #use(draft) {
    if (draft !== this.current) this.#steps = [];
    this.state.all = [draft, ...this.state.all.filter(other => other.path !== draft.path && isUnsaved(other))];
    this.state.path = draft.path;
    this.#remember();
    this.keep();
  }

  drop() {
    this.state.all = this.state.all.filter(draft => draft !== this.current);
    this.keep();
  }

  /** Whatever was typed since the text and the tree were sent stays, and is unsaved. */
  async saved(draft, path, {text, version}, sent) {
    const {names} = await parse({path, text, index: draft.index});
    if (this.state.path === draft.path) this.state.path = path;
    Object.assign(draft, {path, version, saved: text});
    if (draft.text === sent.text && draft.index === sent.index) {
      Object.assign(draft, {text, names}, !draft.asText && {parsed: sent.tree});
    }
    this.#remember();
    this.keep();
  }

  /** Notes an edit, for undoing. Edits in a row that name the same cell are one step. */
  changed(cell) {
    if (!cell || cell !== this.#typing) this.#steps = [...this.#steps.slice(-MOST_STEPS), this.#before];
    this.#remember();
    this.#typing = cell;
    this.keep();
  }

  /** The tree was read from a text anew, so earlier steps no longer fit it. */
  forget() {
    this.#steps = [];
    this.#remember();
    this.keep();
  }

  get canUndo() {
    return this.#steps.length > 0;
  }

  undo() {
    this.current.model = JSON.parse(this.#steps.pop());
    this.#remember();
    this.keep();
  }

  #remember() {
    this.#before = JSON.stringify(this.current?.model);
    this.#typing = null;
  }
}
