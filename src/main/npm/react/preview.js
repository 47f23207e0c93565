// The view hears of new props only after React has rendered them. So that a row never renders with the old props and
// the new context, this works out during the render what each element will show.

/** @import { Props, Slot } from './binding.js' */
/** @import { Shown } from './portals.js' */

/** @type {(props: Props, item: any) => unknown} */
export const keyOf = ({ itemKey }, item) =>
  (itemKey == null ? item : typeof itemKey === 'function' ? itemKey(item) : item?.[itemKey]) ?? item;

/**
 * Finds the rows' keys in the new items. They have mostly stayed or shifted together, so it seldom has to scan.
 * @param {Shown[]} rows
 * @param {Props} old
 * @param {Props} props
 */
function findRows(rows, old, props) {
  const { items } = props;
  /** @type {Map<unknown, number>} */
  const indexes = new Map();
  const growth = items.length - (old.items?.length ?? 0);
  let missing = 0;
  for (const { key, index } of rows) {
    if (indexes.has(key)) continue;
    const found = [index, index + growth].find((guess) => guess in items && Object.is(keyOf(props, items[guess]), key));
    indexes.set(key, found ?? -1);
    if (found === undefined) missing++;
  }
  for (let index = 0; missing > 0 && index < items.length; index++) {
    const key = keyOf(props, items[index]);
    if (indexes.get(key) !== -1) continue;
    indexes.set(key, index);
    missing--;
  }
  return indexes;
}

/**
 * Returns what is left of `shown` under `props`, with the items and the render functions of those.
 * @param {Shown[]} shown
 * @param {Props} old The props that the view has.
 * @param {Props} props
 * @returns {Shown[]}
 */
export function preview(shown, old, props) {
  if (old === props) return shown;
  const slotOf = (/** @type {Shown} */ { slot }) => /** @type {Slot | undefined} */ (slot);
  const replaced = props.items !== old.items || props.count !== old.count || props.source !== old.source;
  const oldRows = shown.filter((one) => slotOf(one)?.kind === 'row');
  const indexes = replaced && props.items ? findRows(oldRows, old, props) : undefined;
  const rows = new Map(
    oldRows.map((row) => {
      if (!indexes) return [row, !replaced || (old.count !== undefined && row.index < props.count) ? row : undefined];
      const index = indexes.get(row.key) ?? -1;
      // A table may sort its items, so their places in the props say nothing of its rows.
      return [
        row,
        index < 0
          ? undefined
          : { ...row, item: props.items[index], index: Array.isArray(props.columns) ? row.index : index },
      ];
    }),
  );
  const hasGroup = (/** @type {any} */ group) =>
    props.groups?.by
      ? !replaced ||
        rows.size === 0 ||
        [...rows.values()].some((row) => row && Object.is(props.groups.by(row.item, row.index), group))
      : group < props.groups?.counts?.length;

  return shown.flatMap((one) => {
    const slot = slotOf(one);
    if (!slot) return { ...one, item: props[/** @type {string} */ (one.key)] };
    const kept = slot.kind === 'row' ? rows.get(one) : slot.kind === 'group' && !hasGroup(one.item) ? undefined : one;
    const render = kept && slot.renderer(props);
    return kept && render ? { ...kept, render } : [];
  });
}
