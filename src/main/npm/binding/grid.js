// The grid, as components render it.
import { itemsType } from './list.js';
import { lengthOf, px } from './markup.js';
import { firstItems, firstPlace, followItems } from './preview.js';

/** @import { ViewType } from './binding.js' */

const CELLS = /* @__PURE__ */ itemsType(
  'grid',
  (props, rest) => {
    const { columns, minColumnWidth, gap = 0, rowHeight } = props;
    const isCounted = typeof columns === 'number';
    const tracks = isCounted ? `${columns}, minmax(0, 1fr)` : `auto-fill, minmax(min(${minColumnWidth}px, 100%), 1fr)`;
    return {
      display: 'grid',
      alignContent: props.initial === 'end' ? 'end' : 'start',
      minHeight: isCounted ? lengthOf(props, rowHeight, rest, columns) : undefined,
      gridTemplateColumns: `repeat(${tracks})`,
      gap: [gap].flat().map(px).join(' '),
    };
  },
  ({ rowHeight, aspectRatio }, item) => ({
    boxSizing: 'border-box',
    height: px(rowHeight),
    aspectRatio: typeof aspectRatio === 'function' ? aspectRatio(item) : aspectRatio,
  }),
);

/** @type {ViewType} */
export const GRID = /* @__PURE__ */ Object.assign(
  CELLS,
  /** @type {Partial<ViewType>} */ ({
    firstEntries(props, count, isServerRendered) {
      const { columns, initial, masonry } = props;
      const needsWidth = typeof columns === 'function' || masonry || (!columns && initial && !initial.version);
      const place = !(isServerRendered && needsWidth) && firstPlace(props, isServerRendered);
      return firstItems(props, count, place, Number(columns) || 1);
    },
    follow: (scene, old, props, { view }) => followItems(scene, old, props, false, view?.columnCount || 1),
  }),
);
