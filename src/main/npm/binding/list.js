// The list and the grid, as components render them.
import { lengthOf, px, rowElement, standInParts, widgetAttributes } from './markup.js';
import { fillingOf } from './options.js';
import { firstItems, followItems } from './preview.js';

/** @import { Props, ViewType } from './binding.js' */

const HEADING = { 'data-part': 'heading', role: 'heading', 'aria-level': 2 };

/** @type {(item: unknown) => string} */
const asText = (item) => String(item);

/** @type {(props: Props) => string} */
const itemTagOf = ({ tag, itemTag }) => itemTag ?? (/^[ou]l$/.test(tag) ? 'li' : 'div');

/** @type {(props: Props) => boolean} */
export const givesRoles = ({ role, itemRole }) => (role ?? itemRole) != null;

/** With no role, an element of a list must not count as one. */
const noRole = (/** @type {string} */ tag) => (/^([ou]l|li)$/.test(tag) ? 'none' : undefined);

/** @type {(props: Props, isHeader?: boolean) => string | undefined} */
const itemRoleOf = (props, isHeader) =>
  givesRoles(props) ? ((isHeader ? null : props.itemRole) ?? noRole(itemTagOf(props))) : 'listitem';

/**
 * @param {string} name
 * @param {(props: Props) => Props} flowOf
 * @param {(props: Props, item: unknown) => Props} serverStyleOf
 * @param {(props: Props) => boolean} isServable
 * @returns {ViewType}
 */
const itemsType = (name, flowOf, serverStyleOf, isServable) => ({
  hostHasRole: givesRoles,
  optionsOf: (props) => ({ role: props.role, ...fillingOf(props, props.renderItem) }),
  firstEntries: (props, count, isServerRendered) =>
    isServerRendered && !isServable(props) ? [] : firstItems(props, count, isServerRendered),
  follow: (scene, old, props, { view }) => followItems(scene, old, props, false, view?.columnCount || 1),
  flowOf: (props) => ({ marginBlock: 0, paddingBlock: 0, ...flowOf(props) }),

  widget(rows, { nodes, props, flow }) {
    const { tag, horizontal, masonry, role, itemRole } = props;
    const attributes = givesRoles(props)
      ? { role: noRole(tag), 'data-tealist': name }
      : widgetAttributes(props, name, 'list');
    // The view needs a new element whenever one of these changes.
    const key = [tag ?? 'div', !horizontal, !masonry, role, itemRole].join();
    return nodes.element(tag ?? 'div', { ...attributes, key, style: flow.rows }, rows);
  },

  row(entry, context) {
    const { nodes, props, isServerRendered } = context;
    const render = props.renderItem ?? (props.render ? undefined : asText);
    const attributes = {
      role: itemRoleOf(props),
      style: isServerRendered ? serverStyleOf(props, entry.item) : undefined,
    };
    const content = render ? [nodes.part('content', render, entry.item, entry.index)] : [];
    return rowElement(entry, context, itemTagOf(props), attributes, content);
  },

  standIn(entry, context) {
    const { nodes, props, isServerRendered } = context;
    const [attributes, content] = standInParts(entry, context);
    const style = isServerRendered ? { listStyle: 'none', gridColumn: '1/-1' } : undefined;
    const isPlainHeader = entry.type === 'group' && !(props.renderGroup ?? props.groups?.render) && !givesRoles(props);
    return nodes.element(
      itemTagOf(props),
      { ...attributes, role: itemRoleOf(props, entry.type === 'group'), style },
      isPlainHeader ? [nodes.element('span', HEADING, content)] : content,
    );
  },
});

/**
 * Where the first frame depends on measuring, a server's rows would jump, and none are better.
 * @param {Props} props
 */
export const startsAtRow = ({ initial }) => !initial || /^(index|key)$/.test(Object.keys(initial).join());

export const LIST = /* @__PURE__ */ itemsType(
  'list',
  (props) => ({
    display: 'flex',
    gap: px(props.gap),
    ...(props.horizontal
      ? { width: 'max-content', height: '100%', minWidth: lengthOf(props, props.itemSize) }
      : { flexDirection: 'column', minHeight: lengthOf(props, props.itemSize) }),
  }),
  ({ itemSize, horizontal }) =>
    px(itemSize) ? { [horizontal ? 'width' : 'height']: px(itemSize), boxSizing: 'border-box' } : {},
  startsAtRow,
);

export const GRID = /* @__PURE__ */ itemsType(
  'grid',
  (props) => {
    const { columns, minColumnWidth, gap = 0, rowHeight } = props;
    const isCounted = typeof columns === 'number';
    const tracks = isCounted ? `${columns}, minmax(0, 1fr)` : `auto-fill, minmax(min(${minColumnWidth}px, 100%), 1fr)`;
    return {
      display: 'grid',
      alignContent: 'start',
      minHeight: isCounted ? lengthOf(props, rowHeight, columns) : undefined,
      gridTemplateColumns: `repeat(${tracks})`,
      gap: [gap].flat().map(px).join(' '),
    };
  },
  ({ rowHeight, aspectRatio }, item) => ({
    boxSizing: 'border-box',
    height: px(rowHeight),
    aspectRatio: typeof aspectRatio === 'function' ? aspectRatio(item) : aspectRatio,
  }),
  ({ columns, initial, masonry }) => typeof columns !== 'function' && !initial && !masonry,
);
