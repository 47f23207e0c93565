// The view hears of props only after the framework has rendered them. So a render with new ones works out its own rows:
// the first from the estimates, and later ones by following the rows' keys. The view then corrects what is wrong.
import { readerOf } from '../all.js';
import { isParked, newEntry, withItem } from './scene.js';

/** @import { Props } from './binding.js' */
/** @import { Entry, Scene } from './scene.js' */

export const ESTIMATE = 50;
const OVERSCAN = 200;
const MOST_FIRST_ROWS = 100;

/** @type {(props: Props) => (item: any) => unknown} */
export function keyReader({ itemKey }) {
  const read = itemKey == null || typeof itemKey === 'function' ? itemKey : readerOf(itemKey);
  return (item) => read?.(item) ?? item;
}

/** @type {(props: Props) => number} */
export const countOf = ({ items, count }) => (Array.isArray(items) ? items.length : (count ?? 0));

/** @type {(props: Props, index: number) => unknown} */
const itemAt = ({ items }, index) => (items ? items[index] : index);

/** @type {(a: Entry, b: Entry) => number} */
const byIndex = (a, b) => a.index - b.index;

/** @type {(props: Props, from: number, to: number) => Entry[]} */
function rowsBetween(props, from, to) {
  const keyOf = keyReader(props);
  const first = Math.max(0, from);
  return Array.from({ length: Math.min(to, countOf(props)) - first }, (_, i) => {
    const item = itemAt(props, first + i);
    return newEntry('row', keyOf(item), item, first + i);
  });
}

/**
 * About how many rows fill the viewport and the overscan after it.
 * @param {Props} props
 */
export function screenful({ style, horizontal, itemSize, rowHeight, estimateSize, overscan, columns }) {
  /** @type {(...values: unknown[]) => number} */
  const firstNumber = (...values) => Number(values.find((value) => typeof value === 'number' && value > 0));
  const length = horizontal
    ? firstNumber(style?.width, innerWidth)
    : firstNumber(style?.height, style?.maxHeight, innerHeight);
  const lines =
    (length + ([overscan].flat().at(-1) ?? OVERSCAN)) / firstNumber(itemSize, rowHeight, estimateSize, ESTIMATE);
  return Math.min(MOST_FIRST_ROWS, Math.ceil(lines) * firstNumber(columns, 1));
}

/**
 * The row that `initial` names by its index or its key, or 0 with none. Undefined for any other place.
 * @param {Props} props
 * @returns {number | undefined}
 */
export function initialIndex(props) {
  const { initial, items } = props;
  if (!initial) return 0;
  if (initial.version || initial.key == null || !items) return initial.version ? undefined : initial.index;
  const keyOf = keyReader(props);
  return Math.max(
    0,
    items.findIndex((/** @type {unknown} */ item) => keyOf(item) === initial.key),
  );
}

/**
 * The first rows, with their groups' headers. There are none where the view alone knows which they are.
 * @param {Props} props
 * @param {number} count
 * @param {boolean} isServerRendered
 */
export function firstItems(props, count, isServerRendered) {
  const { initial, groups, sort, onSort } = props;
  const first = initial === 'end' && !isServerRendered ? countOf(props) - count : initialIndex(props);
  if (first === undefined || groups?.counts || (sort?.length > 0 && !onSort)) return [];
  const groupAt = (/** @type {number} */ index) => groups.by(itemAt(props, index), index);
  return rowsBetween(props, first, first + count).flatMap((row) => {
    const group = groups?.by && groupAt(row.index);
    const startsGroup = groups?.by && (row.index === 0 || group !== groupAt(row.index - 1));
    return startsGroup ? [newEntry('group', group, group, 0), row] : [row];
  });
}

/**
 * Finds where the rows' keys are in new data, or -1. They have mostly stayed or shifted together, so it seldom has to scan.
 * @param {readonly { key: unknown, index: number }[]} rows
 * @param {number} oldCount
 * @param {number} count
 * @param {(index: number) => unknown} keyAt
 */
export function findKeys(rows, oldCount, count, keyAt) {
  const taken = new Set();
  /** @type {Map<unknown, number>} The place among the rows of each key that is not where it was guessed to be. */
  const missing = new Map();
  const indexes = rows.map(({ key, index }, place) => {
    const fits = (/** @type {number} */ guess) =>
      guess >= 0 && guess < count && !taken.has(guess) && Object.is(keyAt(guess), key);
    const found = [index, index + count - oldCount].find(fits) ?? -1;
    if (found < 0) missing.set(key, place);
    taken.add(found);
    return found;
  });
  for (let index = 0; missing.size > 0 && index < count; index++) {
    const key = keyAt(index);
    const place = missing.get(key);
    if (place === undefined || taken.has(index)) continue;
    indexes[place] = index;
    missing.delete(key);
  }
  return indexes;
}

/**
 * The scene's rows under new props: without those whose items have gone, in their new order, and with what has come
 * between them.
 * @param {Scene} scene
 * @param {Props} old
 * @param {Props} props
 * @param {boolean} keepsOrder The view sorts the items, so their places in the props say nothing of its rows.
 * @param {number} perLine
 * @returns {Entry[]}
 */
export function followItems({ entries, room }, old, props, keepsOrder, perLine = 1) {
  const keepsRows = props.source && (props.keepRows || props.source.keepRows);
  if (keepsRows || (props.items === old.items && props.count === old.count && props.source === old.source)) {
    const { by, counts } = props.groups ?? {};
    return entries.filter(({ type, item }) => type !== 'group' || by || item < counts?.length);
  }
  // A source's rows are found by their keys only when their pages come, so the edited ones must stay until then.
  if (props.source) return entries.filter(({ node }) => node?.hasAttribute('data-edited'));
  const all = entries.filter(({ type }) => type === 'row');
  const before = all.filter((row) => !isParked(row));
  const [keyOf, oldCount] = [keyReader(props), countOf(old)];
  const keyAt = (/** @type {number} */ index) => keyOf(itemAt(props, index));
  // A count's items are their indexes, and there may be billions of them.
  const indexes = props.items
    ? findKeys(all, oldCount, countOf(props), keyAt)
    : all.map(({ index }) => (!old.items && index < countOf(props) ? index : -1));
  let rows = all.flatMap((row, i) =>
    indexes[i] < 0 ? [] : withItem(row, itemAt(props, indexes[i]), keepsOrder ? row.index : indexes[i]),
  );
  if (!keepsOrder) {
    const parked = new Map(rows.filter(isParked).map((row) => [row.index, row]));
    rows = rows.filter((row) => !isParked(row)).sort(byIndex);
    const from = before[0]?.index ?? 0;
    rows =
      rows.length > 0
        ? filled(rows, props, {
            room,
            perLine,
            atStart: from === 0,
            atEnd: Number(before.at(-1)?.index) >= oldCount - 1,
          })
        : rowsBetween(props, from, from + (props.initial ? 0 : before.length || screenful(props)));
    rows = [...rows.filter(({ index }) => !parked.has(index)), ...parked.values()].sort(byIndex);
  }
  return withHeaders(rows, entries, props);
}

/**
 * Adds the rows that have come between these, those that start a grid's line, and those beyond them at an edge of the data
 * that was in the page.
 * @param {Entry[]} rows
 * @param {Props} props
 * @param {{ room: number, perLine: number, atStart: boolean, atEnd: boolean }} how
 */
function filled(rows, props, { room, perLine, atStart, atEnd }) {
  let left = room;
  /** @type {(from: number, to: number) => Entry[]} */
  const take = (from, to) => {
    const added = to - from > left ? [] : rowsBetween(props, from, to);
    left -= added.length;
    return added;
  };
  const inside = rows.flatMap((row, i) => {
    const { index } = row;
    const from = i > 0 ? rows[i - 1].index + 1 : -Infinity;
    return [...take(index - from <= left ? from : index - (index % perLine), index), row];
  });
  const [first, next] = [inside[0].index, rows[rows.length - 1].index + 1];
  const after = atEnd ? take(next, next + left) : [];
  return [...(atStart ? take(first - left, first) : []), ...inside, ...after];
}

/**
 * Puts each of the old headers before the first of these rows that is in its group.
 * @param {Entry[]} rows
 * @param {Entry[]} old
 * @param {Props} props
 */
function withHeaders(rows, old, { groups }) {
  const headers = old.filter(({ type }) => type === 'group');
  if (!groups || headers.length === 0) return rows;
  /** @param {Entry} row */
  const groupOf = ({ item, index }) => {
    let end = 0;
    return groups.by
      ? groups.by(item, index)
      : groups.counts.findIndex((/** @type {number} */ count) => {
          end += count;
          return index < end;
        });
  };
  return rows.flatMap((row) => {
    const group = groupOf(row);
    const place = isParked(row) ? -1 : headers.findIndex(({ key }) => Object.is(key, group));
    return place < 0 ? row : [...headers.splice(place, 1), row];
  });
}
