// A list of records that is typed into like a spreadsheet. Its last row is always empty.

import {counted, dialog, fill, h} from './dom.js';
import {get, inCell, isMap, set, withUnit} from './keys.js';

const NUMBER_WIDTH = 30;
const RESULT_WIDTH = 64;
const REMOVE_WIDTH = 22;

const isTyped = control => control instanceof HTMLInputElement;

/** Rows and cells of what a spreadsheet copies. A cell with a line break comes in quotes. */
export function cellsOf(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, '\n').replace(/\n+$/, '').matchAll(cell)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"').replaceAll('\n', ' '));
    if (!end) break;
    if (end === '\n') rows.push([]);
  }
  return rows;
}

export class Grid {
  #rows = [];
  #columns = [];
  #results = [];
  #head = h('thead');
  #body = h('tbody');
  #entered = '';
  #tabbedFrom = null;
  #current = null;

  /**
   * The owner has:
   * order, the keys in the order of a file;
   * changed(rows, cell), for each edit, where the cell names a run of typing;
   * open(row, key), for a value that is more than text;
   * and perhaps pasted(text, cells), which says whether it took the text, and chosen(row, result).
   */
  constructor(element, owner) {
    this.element = element;
    this.owner = owner;
    fill(element, h('table', {}, this.#head, this.#body));
    this.#body.addEventListener('focusin', event => this.#enter(event.target));
    this.#body.addEventListener('focusout', event => this.#leave(event.target));
    this.#body.addEventListener('input', event => this.#typed(event.target));
    this.#body.addEventListener('keydown', event => this.#key(event));
    this.#body.addEventListener('paste', event => this.#paste(event));
    this.#body.addEventListener('click', event => this.#click(event.target.closest('button')));
    this.#body.addEventListener('mousedown', () => (this.#tabbedFrom = null));
  }

  /** The results are the headings of further columns, which the owner fills. */
  show(rows, columns, results = []) {
    const focus = this.#body.contains(document.activeElement) && this.#place(document.activeElement);
    const {scrollTop, scrollLeft} = this.element;
    if (focus) document.activeElement.blur();
    [this.#rows, this.#columns, this.#results] = [rows, columns, results];
    fill(this.#body, [...rows, {}].map((row, index) => this.#line(row, index)));
    this.#showHead();
    this.element.scrollTo(scrollLeft, scrollTop);
    this.#makeCurrent(this.#body.rows[0]);
    if (focus) this.focus(Math.min(focus[0], rows.length), focus[1]);
  }

  /** Changes the further columns, and does not disturb someone who is typing. */
  showResults(results) {
    this.#results = results;
    for (const line of this.#body.rows) {
      line.querySelectorAll('.result').forEach(cell => cell.remove());
      line.lastChild.before(...this.#resultCells());
    }
    this.#showHead();
    this.#makeCurrent(this.#current);
  }

  #showHead() {
    const inputs = this.#columns.map(column => column.width);
    const pinned = [...this.#results.map(() => RESULT_WIDTH), REMOVE_WIDTH];
    const tracks = [`${NUMBER_WIDTH}px`, ...inputs.map(width => `${width}fr`), ...pinned.map(width => `${width}px`)];
    const heading = (label, unit, kind) => h('th', {scope: 'col', class: kind, title: label}, label, h('small', {}, unit));
    this.element.style.setProperty('--columns', tracks.join(' '));
    fill(this.#head, h('tr', {}, h('td'),
      this.#columns.map(({label, unit}) => heading(label, unit)),
      this.#pinned(this.#results.map(([label, unit]) => heading(label, unit, 'result'))), h('td', {class: 'remove'})));
    this.element.style.scrollPaddingRight = `${this.#results.length * RESULT_WIDTH + REMOVE_WIDTH}px`;
    this.element.firstChild.style.minWidth = `${[...inputs, ...pinned].reduce((sum, width) => sum + width, NUMBER_WIDTH)}px`;
  }

  #resultCells() {
    return this.#pinned(this.#results.map(() => h('td', {class: 'result'}, h('button', {tabindex: -1}))));
  }

  /** The results stay in view while the inputs scroll sideways. */
  #pinned(cells) {
    cells.forEach((cell, at) => (cell.style.right = `${(cells.length - at - 1) * RESULT_WIDTH + REMOVE_WIDTH}px`));
    return cells;
  }

  #line(row, index) {
    const control = ({name, label, unit}) => {
      const value = get(row, name) ?? '';
      const shared = {tabindex: -1, 'aria-label': `${label}, row ${index + 1}`};
      if (typeof value === 'string' && name !== 'measurements') {
        return h('input', {...shared, value: inCell(value, unit), spellcheck: 'false', autocomplete: 'off'});
      }
      const text = name !== 'measurements' ? 'In the text' : value ? counted(value.length, 'position') : 'Add';
      return h('button', {...shared, class: 'link'}, text);
    };
    return h('tr', {}, h('th', {scope: 'row'}, index + 1),
      this.#columns.map(column => h('td', {}, control(column))),
      this.#resultCells(),
      h('td', {class: 'remove'}, h('button', {tabindex: -1, 'aria-label': `Remove row ${index + 1}`}, '×')));
  }

  control(row, column) {
    return this.#body.rows[row]?.cells[column + 1]?.firstChild;
  }

  result(row, number) {
    return this.control(row, this.#columns.length + number);
  }

  focus(row, column) {
    this.control(row, column)?.focus();
  }

  #place(control) {
    const cell = control.closest('td');
    return [cell.parentNode.sectionRowIndex, cell.cellIndex - 1];
  }

  /** Tab visits one row only, so that it leaves a long grid as quickly as a short one. */
  #makeCurrent(line) {
    for (const [each, order] of [[this.#current, -1], [line, 0]]) {
      each?.querySelectorAll('input, button').forEach(control => (control.tabIndex = order));
    }
    this.#current = line;
  }

  #enter(control) {
    this.#makeCurrent(control.closest('tr'));
    if (isTyped(control)) {
      this.#entered = this.#held(control);
      control.select();
    }
  }

  #leave(control) {
    if (isTyped(control)) this.#showHeld(control);
  }

  #held(control) {
    const [row, column] = this.#place(control);
    return get(this.#rows[row], this.#columns[column].name) ?? '';
  }

  #showHeld(control) {
    control.value = inCell(this.#held(control), this.#columns[this.#place(control)[1]].unit);
  }

  #put(row, column, text) {
    const {name, unit} = this.#columns[column];
    if (!isMap(this.#rows[row])) this.#rows[row] = {};
    set(this.#rows[row], name, withUnit(text, unit), this.owner.order);
  }

  /** Rows at the end that hold nothing are no records. */
  #changed(cell) {
    while (this.#rows.length && Object.keys(this.#rows.at(-1) ?? {}).length === 0) this.#rows.pop();
    for (let row = 0; row < this.#rows.length; row++) this.#rows[row] ??= {};
    if (this.#body.rows.length === this.#rows.length) this.#body.append(this.#line({}, this.#rows.length));
    this.owner.changed(this.#rows, cell);
  }

  #typed(control) {
    const [row, column] = this.#place(control);
    this.#put(row, column, control.value);
    this.#changed(`${row} ${column}`);
  }

  #click(button) {
    if (!button) return;
    const [row, column] = this.#place(button);
    const result = column - this.#columns.length;
    if (result < 0) {
      this.owner.open(row, this.#columns[column].name);
    } else if (result < this.#results.length) {
      this.owner.chosen(row, result);
    } else {
      this.#rows.splice(row, 1);
      this.#changed();
      this.show(this.#rows, this.#columns, this.#results);
    }
  }

  #key(event) {
    const control = event.target;
    const [row, column] = this.#place(control);
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Tab') this.#tabbedFrom ??= column;
    const target = this.#target(event, row, column);
    if (target) {
      this.#tabbedFrom = null;
      this.focus(...target);
    } else if (isTyped(control) && event.key === 'F2') {
      control.setSelectionRange(control.value.length, control.value.length);
    } else if (isTyped(control) && event.key === 'Escape' && this.#held(control) !== this.#entered) {
      set(this.#rows[row] ??= {}, this.#columns[column].name, this.#entered, this.owner.order);
      this.#showHeld(control);
      control.select();
      this.#changed();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** Left and right move within a text until the caret is at its edge. */
  #target({key, shiftKey, target: control}, row, column) {
    const typed = isTyped(control);
    const last = this.#body.rows.length - 1;
    if (key === 'Enter' && typed) return shiftKey ? [row - 1, column] : [row + 1, this.#tabbedFrom ?? column];
    if (shiftKey) return null;
    return {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      PageUp: [Math.max(0, row - 12), column],
      PageDown: [Math.min(last, row + 12), column],
      ArrowLeft: column > 0 && (!typed || control.selectionStart === 0) && [row, column - 1],
      ArrowRight: (!typed || control.selectionEnd === control.value.length) && [row, column + 1],
    }[key];
  }

  #paste(event) {
    const text = event.clipboardData.getData('text/plain');
    const cells = cellsOf(text);
    if (cells.length === 1 && cells[0].length === 1) return;
    event.preventDefault();
    if (this.owner.pasted?.(text, cells)) return;
    const [top, left] = this.#place(event.target);
    const fits = (cell, right) => !cell.trim() || isTyped(this.control(top, left + right));
    const isHeader = (cell, right) => this.#columns[left + right]?.unit && /^\s*(?!unknown)\p{L}{2}/iu.test(cell);
    let advice = '';
    if (!cells.every(line => line.every(fits))) {
      advice = 'It is wider than the columns from here on. Add columns first, or copy its headers too.';
    } else if (cells.length > 1 && cells[0].some(isHeader)) {
      advice = `“${cells[0].find(isHeader)}” would land where a figure belongs. Copy a whole table with its headers, `
        + 'or only cells that fit the columns from here on and their units.';
    }
    if (advice) {
      dialog({title: 'Nothing was pasted', body: h('p', {}, advice)});
      return;
    }
    cells.forEach((line, down) => line.forEach((cell, right) => {
      if (isTyped(this.control(top, left + right))) this.#put(top + down, left + right, cell);
    }));
    this.#changed();
    this.show(this.#rows, this.#columns, this.#results);
  }
}
