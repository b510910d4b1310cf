// The figures of a rule file as tables. Typing in a cell rewrites that one figure in the file's text.

import {h, mark} from './dom.js';

function mistake(piece, text) {
  if (piece.formula) return /^[^"\\]+$/.test(text) ? '' : 'give a number or a formula in f, with no quotes';
  return /^(?!0\d)\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text) ? '' : 'give a plain number with a decimal point and no leading zero, such as 1.6';
}

/** The editor has readOnly, replace(start, end, text) and goTo(line). */
export function limitTables(tables, editor) {
  const figures = tables.flatMap(table => table.rows).flatMap(row => row.cells.flat()).filter(piece => piece.end);

  const write = (piece, text) => {
    const {start, end} = piece;
    const longer = text.length - (end - start);
    editor.replace(start, end, text);
    for (const other of figures) {
      if (other.start > start) other.start += longer;
      if (other.end >= end) other.end += longer;
    }
  };

  // While a cell holds a mistake, the file keeps the figure that the cell had before.
  const figure = (piece, label) => {
    let entered = piece.text;
    const typed = () => {
      const text = input.value.trim();
      input.size = Math.max(2, text.length);
      mark(input, mistake(piece, text));
      write(piece, mistake(piece, text) ? entered : text);
    };
    const input = h('input', {
      value: piece.text,
      size: Math.max(2, piece.text.length),
      'aria-label': label,
      readonly: editor.readOnly,
      spellcheck: 'false',
      oninput: typed,
      onfocus: () => {
        if (!input.matches('[aria-invalid]')) entered = input.value.trim();
        input.select();
      },
      onkeydown: event => {
        if (event.key !== 'Escape' || editor.readOnly) return;
        input.value = entered;
        typed();
      },
    });
    return input;
  };

  const line = (row, columns) => h('tr', {onfocusin: () => editor.goTo(row.line)},
    row.cells.map((pieces, at) => h('td', {},
      pieces.map(piece => (piece.end ? figure(piece, `${row.rule}: ${columns[at]}`) : piece)))),
    h('td', {class: `faint ${row.evidence}`}, row.evidence));

  return tables.map(({title, clauses, columns, rows}) => h('section', {},
    h('h2', {}, title), h('p', {class: 'faint'}, clauses),
    h('table', {class: 'limits'},
      h('thead', {}, h('tr', {}, [...columns, 'Evidence'].map(column => h('th', {scope: 'col'}, column)))),
      h('tbody', {}, rows.map(row => line(row, columns))))));
}
