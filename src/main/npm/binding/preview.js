// The view hears of props only after the framework has rendered them, so a render asks the engine's model for its rows.
import { groupsPlugin, modelOf } from '../all.js';
import { entriesOf } from './scene.js';

/** @import { Props, ViewType } from './binding.js' */
/** @import { Entry, Scene } from './scene.js' */

export const ESTIMATE = 50;
const OVERSCAN = 200;
const MOST_FIRST_ROWS = 100;
const START = { index: 0 };

/** @type {(props: Props) => number} */
export const countOf = ({ items, count }) => (Array.isArray(items) ? items.length : (count ?? 0));

/** @type {(props: Props) => Props} */
export const dataOf = ({ items, count, itemKey, groups, pinnedCount, plugins }) => ({
  items,
  count,
  key: itemKey,
  groups,
  pinnedCount,
  plugins,
});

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
 * Where the first rows are, or undefined if only measuring can tell. A server has no saved state, so what hydrates its HTML
 * starts where that does.
 * @param {Props} props
 * @param {boolean} isServerRendered
 */
export function firstPlace({ initial, scroller }, isServerRendered) {
  if (!initial || initial.version) return initial && !isServerRendered ? undefined : START;
  const needsLayout =
    initial === 'end' ? scroller !== undefined : initial.offset || (initial.align ?? 'start') !== 'start';
  return isServerRendered && needsLayout ? undefined : initial;
}

/** @type {(props: Props, count: number, place: unknown, perLine?: number, model?: any) => Entry[]} */
export const firstItems = (props, count, place, perLine = 1, model = modelOf(dataOf(props))) =>
  place ? entriesOf([], model.first(place, count, perLine)) : [];

/**
 * The scene's rows under new props.
 * @param {Scene} scene
 * @param {Props} old
 * @param {Props} props
 * @param {boolean} [keepsOrder] The view sorts the items, so their places in the props say nothing of its rows.
 * @returns {Entry[]}
 */
export function followItems({ entries, room }, old, props, keepsOrder = false, perLine = 1) {
  const keepsRows = props.source && (props.keepRows || props.source.keepRows);
  if (keepsRows || (props.items === old.items && props.count === old.count && props.source === old.source)) {
    const { by, counts } = props.groups ?? {};
    return entries.filter(({ type, item }) => type !== 'group' || by || item < counts?.length);
  }
  // A source's rows are found by their keys only when their pages come, so the edited ones must stay until then.
  if (props.source) return entries.filter(({ node }) => node?.hasAttribute('data-edited'));
  for (const [place, entry] of entries.entries()) entry.hasHeader = entries[place - 1]?.type === 'group';
  const rows = entries.filter(({ type }) => type === 'row' && (props.items || !old.items));
  const wanted = modelOf(dataOf(props)).follow(rows, countOf(old), room, perLine, keepsOrder);
  if (wanted.length > 0 || keepsOrder || props.initial) return entriesOf(entries, wanted);
  return firstItems(props, rows.length || screenful(props), rows[0] ? { index: rows[0].index } : START, perLine);
}

/**
 * For a component that has every plugin, and so is not told of that for groups.
 * @param {ViewType} type
 * @returns {ViewType}
 */
export function withGroups(type) {
  const full = (/** @type {Props} */ props) => ({ ...props, plugins: [groupsPlugin()] });
  return {
    ...type,
    firstEntries: (props, ...rest) => type.firstEntries(full(props), ...rest),
    follow: (scene, old, props, binding) => type.follow(scene, old, full(props), binding),
  };
}
