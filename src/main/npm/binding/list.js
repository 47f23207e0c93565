// The list, as components render it, and what a grid shares with that.
import { lengthOf, px, rowElement, serverSelectionOf, standInParts, widgetAttributes } from './markup.js';
import { fillingOf } from './options.js';
import { firstItems, firstPlace, followItems } from './preview.js';

/** @import { Props, ViewType } from './binding.js' */
/** @import { Context } from './markup.js' */

const HEADING = { 'data-part': 'heading', role: 'heading', 'aria-level': 2 };

/** @type {(props: Props) => string} */
const itemTagOf = ({ tag, itemTag }) => itemTag ?? (/^[ou]l$/.test(tag) ? 'li' : 'div');

/** @type {(props: Props) => boolean} */
export const givesRoles = ({ role, itemRole }) => (role ?? itemRole) != null;

/** @type {(context: Context) => boolean} */
const isListBox = (context) => !givesRoles(context.props) && Boolean(serverSelectionOf(context));

/** With no role, an element of a list must not count as one. */
const noRole = (/** @type {string} */ tag) => (/^([ou]l|li)$/.test(tag) ? 'none' : undefined);

/** @type {(props: Props, isHeader?: boolean) => string | undefined} */
const itemRoleOf = (props, isHeader) =>
  givesRoles(props) ? ((isHeader ? null : props.itemRole) ?? noRole(itemTagOf(props))) : 'listitem';

/**
 * @param {string} name
 * @param {ViewType['flowOf']} flowOf
 * @param {(props: Props, item: unknown) => Props} serverStyleOf
 * @returns {ViewType}
 */
export const itemsType = (name, flowOf, serverStyleOf) => ({
  hostHasRole: givesRoles,
  optionsOf: (props) => ({ role: props.role, ...fillingOf(props, props.renderItem) }),
  firstEntries: (props, count, isServerRendered) => firstItems(props, count, firstPlace(props, isServerRendered)),
  follow: (scene, old, props) => followItems(scene, old, props),
  flowOf: (props, rest) => ({ marginBlock: 0, paddingBlock: 0, ...flowOf(props, rest) }),

  widget(rows, context) {
    const { nodes, props, flow } = context;
    const { tag, role, itemRole } = props;
    const attributes = givesRoles(props)
      ? { role: noRole(tag), 'data-tealist': name }
      : widgetAttributes(props, name, isListBox(context) ? 'listbox' : 'list');
    // The view needs a new element whenever one of these changes.
    const key = [tag ?? 'div', role, itemRole].join();
    return nodes.element(tag ?? 'div', { ...attributes, key, style: flow.rows }, rows);
  },

  row(entry, context) {
    const { nodes, props, isServerRendered } = context;
    const render = props.renderItem ?? (props.render ? undefined : String);
    const selection = serverSelectionOf(context);
    const attributes = {
      role: isListBox(context) ? 'option' : itemRoleOf(props),
      ...selection?.attributesOf(entry),
      style: isServerRendered ? { ...serverStyleOf(props, entry.item), ...selection?.room } : undefined,
    };
    const content = render ? [nodes.part('content', render, entry.item, entry.index)] : [];
    return rowElement(entry, context, itemTagOf(props), attributes, [
      ...content,
      ...(selection?.checkboxOf(entry) ?? []),
    ]);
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

export const LIST = /* @__PURE__ */ itemsType(
  'list',
  (props, rest) => ({
    display: 'flex',
    justifyContent: props.initial === 'end' ? 'flex-end' : undefined,
    gap: px(props.gap),
    ...(props.horizontal
      ? { width: 'max-content', height: '100%', minWidth: lengthOf(props, props.itemSize, rest) }
      : { flexDirection: 'column', minHeight: lengthOf(props, props.itemSize, rest) }),
  }),
  ({ itemSize, horizontal }) =>
    px(itemSize) ? { [horizontal ? 'width' : 'height']: px(itemSize), boxSizing: 'border-box' } : {},
);
