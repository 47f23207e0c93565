// The view hears of new props only after the framework has rendered them. So that a row never renders with the old props
// and the new context, this works out during the render what each element will show.

/** @import { Props } from './binding.js' */
/** @import { Shown } from './contents.js' */

/** @type {(props: Props, item: any) => unknown} */
export const keyOf = ({ itemKey }, item) =>
  (itemKey == null ? item : typeof itemKey === 'function' ? itemKey(item) : item?.[itemKey]) ?? item;

/**
 * Finds the rows' keys in new data, or -1. They have mostly stayed or shifted together, so it seldom has to scan.
 * @param {readonly { key: unknown, index: number }[]} rows
 * @param {number} oldCount
 * @param {number} count
 * @param {(index: number) => unknown} keyAt
 */
export function findKeys(rows, oldCount, count, keyAt) {
  /** @type {Map<unknown, number>} */
  const indexes = new Map();
  let missing = 0;
  for (const { key, index } of rows) {
    if (indexes.has(key)) continue;
    const guesses = [index, index + count - oldCount];
    const found = guesses.find((guess) => guess >= 0 && guess < count && Object.is(keyAt(guess), key));
    indexes.set(key, found ?? -1);
    if (found === undefined) missing++;
  }
  for (let index = 0; missing > 0 && index < count; index++) {
    const key = keyAt(index);
    if (indexes.get(key) !== -1) continue;
    indexes.set(key, index);
    missing--;
  }
  return indexes;
}

/** @type {(old: Props, props: Props) => boolean} */
const hasNewData = (old, props) =>
  props.items !== old.items || props.count !== old.count || props.source !== old.source;

/** @type {(rows: Shown[], old: Props, props: Props) => (Shown | undefined)[]} */
export function followItems(rows, old, props) {
  const { items } = props;
  if (!hasNewData(old, props)) return rows;
  if (!items) return rows.map((row) => (old.count !== undefined && row.index < props.count ? row : undefined));
  const indexes = findKeys(rows, old.items?.length ?? 0, items.length, (index) => keyOf(props, items[index]));
  return rows.map((row) => {
    const index = indexes.get(row.key) ?? -1;
    // A table may sort its items, so their places in the props say nothing of its rows.
    return index < 0
      ? undefined
      : { ...row, item: items[index], index: Array.isArray(props.columns) ? row.index : index };
  });
}

/**
 * Returns what is left of `shown` under `props`, with the items and the render functions of those.
 * @param {Shown[]} shown
 * @param {Props} old The props that the view has.
 * @param {Props} props
 * @param {(rows: Shown[]) => (Shown | undefined)[]} follow
 * @returns {Shown[]}
 */
export function preview(shown, old, props, follow) {
  const oldRows = shown.filter(({ slot }) => slot?.kind === 'row');
  const followed = follow(oldRows);
  const rows = new Map(oldRows.map((row, i) => [row, followed[i]]));
  const hasGroup = (/** @type {any} */ group) =>
    props.groups?.by
      ? !hasNewData(old, props) ||
        rows.size === 0 ||
        followed.some((row) => row && Object.is(props.groups.by(row.item, row.index), group))
      : group < props.groups?.counts?.length;

  return shown.flatMap((one) => {
    const { slot } = one;
    if (!slot) return { ...one, item: props[/** @type {string} */ (one.key)] };
    const kept = slot.kind === 'row' ? rows.get(one) : slot.kind === 'group' && !hasGroup(one.item) ? undefined : one;
    const render = kept && slot.renderer(props);
    return kept && render ? { ...kept, render } : [];
  });
}
