// The inputs of one device: its fields, its markets and its grid of transmitters.

import {byId, dialog, fill, h, mark, options, refill} from './dom.js';
import {Grid} from './grid.js';
import {
  DEVICE, DEVICE_ORDER, EXHIBIT, POSITION, TRANSMITTER, USUAL, get, isMap, listOf, same, set, withUnit,
} from './keys.js';
import {showTogether} from './together.js';

const DEFAULT_MARKET = 'fcc';

/** A table's first row is its header if it has no figure and a later row has. */
function hasHeader(cells) {
  const hasFigure = line => line.some(cell => /^\s*[-−<≥]?\d[\d.,\s–~±-]*([a-zµ%/]{2,6})?\s*$/i.test(cell));
  return cells.some(line => line.length > 1) && !hasFigure(cells[0]) && cells.some(hasFigure);
}

export class Form {
  #added = [];
  #columns = [];
  #markets = [];
  #marked = [];
  #openPositions = null;

  /** The owner has packs(), changed(cell), redrawn(), pasted(text), why(row, result) and asText(). */
  constructor(owner) {
    this.owner = owner;
    this.grid = new Grid(byId('transmitters'), {
      order: TRANSMITTER.map(column => column.name),
      changed: (rows, cell) => this.#rowsChanged(rows, cell),
      open: (row, name) => (name === 'measurements' ? this.#positions(row) : owner.asText()),
      pasted: (text, cells) => hasHeader(cells) && owner.pasted(text),
      chosen: (row, result) => owner.why(row, result),
    });
    byId('add-column').addEventListener('change', event => {
      this.#added.push(event.target.value);
      this.#showGrid();
      owner.redrawn();
    });
  }

  get rows() {
    return listOf(get(this.model, 'transmitters'));
  }

  show(model, anew) {
    this.model = model;
    if (anew) [this.#added, this.#markets] = [[], []];
    this.#showFields();
    this.#showGrid();
    this.#showTogether();
  }

  #set(name, value, cell) {
    set(this.model, name, value, DEVICE_ORDER);
    this.owner.changed(cell);
  }

  #rowsChanged(rows, cell) {
    this.#set('transmitters', rows, cell);
    this.#showTogether();
  }

  #showTogether() {
    showTogether(this.rows, get(this.model, 'simultaneous'), groups => {
      this.#set('simultaneous', groups);
      this.#showTogether();
    });
  }

  #field({name, label, unit, width, choices, usual}, value, change) {
    const text = typeof value === 'string' ? value : '';
    const control = choices
      ? h('select', {'data-key': name, onchange: () => change(control.value)}, options(choices, text === usual ? '' : text))
      : h(name === 'notes' || name === 'address' ? 'textarea' : 'input', {
        'data-key': name,
        rows: 1,
        autocomplete: 'off',
        oninput: () => change(withUnit(control.value, unit), name),
        onchange: () => (control.value = withUnit(control.value, unit)),
      });
    if (!choices) control.value = text;
    if (width) control.style.width = `${width}px`;
    return h('label', {}, h('span', {}, label, unit && ` (${unit})`), control);
  }

  #showFields() {
    const field = key => this.#field(key, get(this.model, key.name), (text, cell) => this.#set(key.name, text, cell));
    const named = listOf(get(this.model, 'markets')).map(String);
    const chosen = named.length ? named : [DEFAULT_MARKET];
    const packs = this.owner.packs().filter(pack => pack.market);
    const declared = packs.filter(pack => chosen.includes(pack.id) || chosen.includes('all'))
      .flatMap(pack => pack.properties);
    const properties = [...new Map(declared.map(property => [property.name, property])).values()];
    refill(byId('fields'), DEVICE.map(field), properties.map(property => this.#property(property)));
    refill(byId('more-fields'), EXHIBIT.map(field));
    const chip = id => h('label', {title: packs.find(pack => pack.id === id)?.title},
      h('input', {type: 'checkbox', 'data-key': id, checked: chosen.includes(id), onchange: () => {
        const now = chosen.includes(id) ? chosen.filter(other => other !== id) : [...chosen, id];
        this.#set('markets', now.length ? now : '');
        this.#showFields();
      }}), id);
    refill(byId('markets'), h('span', {}, 'Markets'), [...new Set([...packs.map(pack => pack.id), ...chosen])].map(chip));
  }

  #property({name, meaning, unit, choices}) {
    const key = {name, label: meaning, unit, width: 150, choices: choices.length ? [['', 'Not given'], ...choices] : null};
    return this.#field(key, get(get(this.model, 'properties'), name), (text, cell) => {
      const before = get(this.model, 'properties');
      const all = isMap(before) ? before : {};
      set(all, name, text);
      this.#set('properties', Object.keys(all).length ? all : '', cell);
    });
  }

  /** A key that rfcheck does not know gets a column too, where its mistake can be shown and cleared. */
  #showGrid() {
    const used = [...new Set(this.rows.filter(isMap).flatMap(Object.keys))];
    const shown = ({name}) => [...USUAL, ...this.#added, ...used].some(other => same(name, other));
    const strange = used.filter(name => !TRANSMITTER.some(column => same(column.name, name)));
    this.#columns = [...TRANSMITTER.filter(shown), ...strange.map(name => ({name, label: name, width: 96}))];
    this.grid.show(this.rows, this.#columns, this.#resultHeadings());
    const others = TRANSMITTER.filter(column => !shown(column)).map(({name, label}) => [name, label]);
    fill(byId('add-column'), options([['', 'Add a column'], ...others], ''));
  }

  #resultHeadings() {
    return this.#markets.length ? [['EIRP', 'mW'], ...this.#markets.map(id => [id, 'share'])] : [];
  }

  /** Each transmitter's share in each market. With no markets the figures are wiped. */
  showResults(markets) {
    const ids = markets.map(market => market.id);
    if (ids.length && String(ids) !== String(this.#markets)) {
      this.#markets = ids;
      this.grid.showResults(this.#resultHeadings());
    }
    const put = (button, text, verdict = '', says = '') => {
      if (button.textContent === text && button.className === verdict && button.title === says) return;
      Object.assign(button, {textContent: text, className: verdict, title: says});
    };
    for (let row = 0; this.#markets.length && this.grid.result(row, 0); row++) {
      put(this.grid.result(row, 0), markets[0]?.rows[row]?.eirp ?? '');
      this.#markets.forEach((id, number) => {
        const found = markets[number]?.rows[row];
        put(this.grid.result(row, number + 1), found?.share ?? '', found?.verdict, found && `${found.verdict}. ${found.says}`);
      });
    }
  }

  /** Marks the control of each problem, and gives those controls in the same order. */
  showProblems(problems) {
    this.#marked.forEach(control => mark(control));
    const controls = problems.map(problem => this.#controlOf(problem));
    this.#marked = controls.filter(Boolean);
    controls.forEach((control, at) => control && mark(control, problems[at].message));
    return controls;
  }

  /** A key that is missing has no place of its own, so the problem names it. */
  #controlOf({path = [], missing}) {
    const [top, row, name, position, quantity] = path;
    if (position != null && row === this.#openPositions?.row) {
      return this.#openPositions.grid.control(position, Math.max(0, POSITION.findIndex(key => same(key.name, quantity))));
    }
    if (same(top, 'transmitters') && row != null) {
      const key = name ?? missing;
      const column = this.#columns.findIndex(each => same(each.name, key));
      if (column >= 0 || missing !== 'distance') return this.grid.control(row, Math.max(0, column));
    }
    const key = same(top, 'properties') ? row : !top || same(top, 'transmitters') ? missing : top;
    return [...byId('form').querySelectorAll('.fields [data-key]')].find(control => same(control.dataset.key, key));
  }

  async #positions(row) {
    const sheet = h('div', {class: 'sheet'});
    const grid = new Grid(sheet, {
      order: POSITION.map(column => column.name),
      open: () => {},
      changed: (positions, cell) => {
        const rows = this.rows;
        for (let at = 0; at <= row; at++) rows[at] ??= {};
        set(rows[row], 'measurements', positions.length ? positions : '');
        this.#rowsChanged(rows, cell && `positions ${cell}`);
      },
    });
    grid.show(listOf(get(this.rows[row], 'measurements')), POSITION);
    const hint = h('p', {class: 'faint'}, 'The highest E and the highest H count. H may also be given in uT.');
    this.#openPositions = {row, grid};
    this.owner.redrawn();
    await dialog({title: `Fields measured for row ${row + 1}`, body: [hint, sheet], buttons: ['Done'], primary: 'Done'});
    this.#openPositions = null;
    this.#showGrid();
    this.owner.redrawn();
  }
}
