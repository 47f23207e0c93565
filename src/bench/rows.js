// The rows that every library shows: a bold label and one to five lines, 29 to 109 px, or else cards.
import { CARD_ESTIMATE, createCard, fillCard } from './cards.js';
import { hash } from './words.js';

/** The page says so, as a cold scene's library comes in a script of its own. */
export const showsCards = () => globalThis.bench.showsCards;

export const estimate = () => (showsCards() ? CARD_ESTIMATE : 50);
export const OVERSCAN = 200;

/** For libraries that count their overscan in rows. Plain ones average 69 px. */
export const overscanRows = () => (showsCards() ? 2 : 3);

const extraLines = (id) => hash(id) % 5;

export const heightOf = (id) => 29 + 20 * extraLines(id);
export const labelOf = (id) => `Row ${id} `;
export const textOf = (id) =>
  Array.from({ length: 1 + extraLines(id) }, (_, line) => `Leaf ${line + 1} from the garden of row ${id}`).join('\n');
export const makeItems = (count, firstId = 0) => Array.from({ length: count }, (_, i) => ({ id: firstId + i }));

export function createRow(element) {
  element.className = 'row';
  if (showsCards()) return createCard(element);
  const label = element.appendChild(document.createElement('b'));
  label.append('');
  element.append('');
}

export function fillRow(element, id) {
  if (showsCards()) return fillCard(element, id);
  element.firstChild.firstChild.data = labelOf(id);
  element.lastChild.data = textOf(id);
}

/** A grid's and a masonry wall's cells are the same rows, cut off at the column's edge. */
export const LANES = 3;
export const TILE_HEIGHT = 109;

export const TABLE = { rows: 1_000_000, columns: 1000, rowHeight: 29, columnWidth: 100 };
export const cellText = (row, column) => `${row}:${column}`;
