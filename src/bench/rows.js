// The rows that every library shows: a bold label and one to five lines, 29 to 109 px.

export const ESTIMATE = 50;
export const OVERSCAN = 200;

/** For libraries that count their overscan in rows, which average 69 px. */
export const OVERSCAN_ROWS = 3;

const LINE = 'The quick brown fox jumps over the lazy dog';
const TEXTS = [1, 2, 3, 4, 5].map((lines) => Array(lines).fill(LINE).join('\n'));

const extraLines = (id) => (Math.imul(id + 1, 2654435761) >>> 16) % 5;

export const heightOf = (id) => 29 + 20 * extraLines(id);
export const labelOf = (id) => `Row ${id} `;
export const textOf = (id) => TEXTS[extraLines(id)];
export const makeItems = (count, firstId = 0) => Array.from({ length: count }, (_, i) => ({ id: firstId + i }));

export function createRow(element) {
  element.className = 'row';
  const label = element.appendChild(document.createElement('b'));
  label.append('');
  element.append('');
}

export function fillRow(element, id) {
  element.firstChild.firstChild.data = labelOf(id);
  element.lastChild.data = textOf(id);
}

/** A grid's and a masonry wall's cells are the same rows, cut off at the column's edge. */
export const LANES = 3;
export const TILE_HEIGHT = 109;

export const TABLE = { rows: 1_000_000, columns: 1000, rowHeight: 29, columnWidth: 100 };
export const cellText = (row, column) => `${row}:${column}`;
