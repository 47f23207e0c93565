import { followTree, previewTree, readerOf } from '../all.js';
import { createTree } from '../index.js';
import { Binding } from './binding.js';
import { ControlledKeys } from './controlled.js';
import { lengthOf, px, rowElement, widgetAttributes } from './markup.js';
import { fillingOf } from './options.js';
import { firstPlace } from './preview.js';
import { newEntry, withItem } from './scene.js';

/** @import { Key } from '../index.js' */
/** @import { Bind, Props, ViewType } from './binding.js' */
/** @import { Context } from './markup.js' */
/** @import { Entry } from './scene.js' */

/** @type {(props: Props, node: any) => readonly unknown[] | 'lazy' | null | undefined} */
const childrenOf = ({ getChildren }, node) => (getChildren ? getChildren(node) : node?.children);

/** @type {(props: Props) => (item: any) => unknown} */
const keyReader = ({ itemKey }) => (typeof itemKey === 'function' ? itemKey : readerOf(itemKey));

/**
 * These rows' nodes among the props' roots, in reading order.
 * @param {Props} props
 * @param {Pick<Entry, 'key'>[]} rows
 * @param {TreeBinding['loaded']} [loaded]
 */
export function findNodesOf(props, rows, loaded) {
  const key = keyReader(props);
  const children = (/** @type {unknown} */ node) => {
    const own = childrenOf(props, node);
    return own === 'lazy' ? loaded?.get(key(node)) : own;
  };
  return followTree({ roots: props.roots ?? [], key, children }, rows);
}

/**
 * What a server's row has until the view gives it its own state, toggle and checkbox.
 * @type {(entry: Entry, context: Context) => [attributes: Props, controls: unknown[]]}
 */
function serverParts({ key, depth, isExpanded, checked }, { nodes, props }) {
  const paddingInlineStart = `calc(${depth} * var(--tealist-indent, 1.25em))`;
  const attributes = {
    'aria-level': depth + 1,
    'aria-expanded': isExpanded,
    'aria-selected': props.select && Boolean(props.selected?.includes(key)),
    'aria-checked': props.checkboxes ? checked : undefined,
    style: {
      display: 'flex',
      alignItems: 'center',
      boxSizing: 'border-box',
      height: px(props.rowHeight),
      paddingInlineStart,
    },
  };
  const toggle = { key: 'toggle', 'data-part': 'toggle', style: { flex: 'none', width: '1.25em', height: '1.25em' } };
  const checkbox = { key: 'checkbox', 'data-part': 'checkbox', style: { flex: 'none', display: 'flex' } };
  const mark = nodes.element(
    'input',
    { type: 'checkbox', disabled: true, checked: checked === true, 'aria-hidden': true, 'data-part': 'mark' },
    [],
  );
  const isCheckable = props.checkboxes && checked !== undefined;
  return [
    attributes,
    [nodes.element('span', toggle, []), ...(isCheckable ? [nodes.element('span', checkbox, [mark])] : [])],
  ];
}

/** @type {ViewType} */
const TREE = {
  optionsOf: (props) => fillingOf(props, props.renderNode),

  firstEntries(props, count, isServerRendered) {
    const { roots = [], itemKey, text, expanded, checked, checkable, filter, initial } = props;
    const place = firstPlace(props, isServerRendered);
    const isPlain = !filter && !initial;
    if (!place || place === 'end' || place.index > 0 || !(isServerRendered || isPlain)) return [];
    // A browser needs no length, so it spares the nodes that cannot be among the first.
    const some = (/** @type {any} */ nodes) =>
      isServerRendered || !Array.isArray(nodes) ? nodes : nodes.slice(0, count);
    const children = (/** @type {unknown} */ node) => some(childrenOf(props, node));
    const options = { roots: some(roots), key: itemKey, children, text, expanded, checked, checkable };
    const { rows, length } = previewTree(options, filter, place.key, count);
    return Object.assign(
      rows.map((row) => ({ ...row, ...newEntry('row', row.key, row.item, row.index, row.depth) })),
      { rest: length },
    );
  },

  /** Only the view knows the rows' indexes, but their order is that of the new roots. */
  follow({ entries }, old, props, /** @type {TreeBinding} */ { loaded }) {
    if (props.roots === old.roots) return entries;
    return findNodesOf(props, entries, loaded).map(({ old, item, depth }) => withItem(old, item, old.index, depth));
  },

  flowOf: (props, rest) => ({ minHeight: lengthOf(props, props.rowHeight, rest) }),

  widget: (rows, { nodes, props, flow }) =>
    nodes.element('div', { ...widgetAttributes(props, 'tree', 'tree'), style: flow.rows }, rows),

  row(entry, context) {
    const { nodes, props, isServerRendered } = context;
    const [attributes, controls] = isServerRendered ? serverParts(entry, context) : [{}, []];
    const content = props.renderNode
      ? [nodes.part('content', props.renderNode, entry.item, entry.depth)]
      : props.render
        ? []
        : [String(props.text(entry.item) ?? '')];
    const style = isServerRendered ? { flex: 1, minWidth: 0 } : undefined;
    const part = nodes.element('div', { key: 'content', 'data-part': 'content', style }, content);
    return rowElement(entry, context, 'div', { ...attributes, role: 'treeitem' }, [...controls, part]);
  },

  standIn: () => null,
};

/** Keeps a tree in step with a component's props, which may also dictate what is expanded, selected and checked. */
class TreeBinding extends Binding {
  /** @type {Map<unknown, readonly unknown[]>} The children that have been loaded, by their parent's key. */
  loaded = new Map();
  /** @type {Set<Key> | undefined} The expanded keys, while the parent has yet to be told of a change. */
  #toggled;
  #expanded = new ControlledKeys((keys) => this.view.setOptions({ expanded: keys }), this.framework.requestUpdate);
  #selected = new ControlledKeys((keys) => this.view.select(keys), this.framework.requestUpdate);
  #checked = new ControlledKeys((keys) => this.view.setChecked(keys), this.framework.requestUpdate);
  /** @type {Props} The props that `applyState` had last. */
  #applied = {};

  /**
   * @param {Props} props
   * @param {Props} old
   */
  optionsOf(props, old) {
    const options = super.optionsOf(props, old);
    // A new function for any of these would have every node read again, and they are mostly written inline.
    return Object.assign(options, {
      key: this.optionMaker.latestOf('itemKey'),
      children: this.#children,
      canDrop: this.optionMaker.latestOf('canDrop'),
      loadChildren: props.loadChildren && this.#loadChildren,
      expanded: props.expanded === 'all' ? 'all' : undefined,
      onExpand: this.#onExpand,
      onSelect: this.#onSelect,
      onCheck: this.#onCheck,
    });
  }

  /** @param {Props} props */
  applyState(props) {
    const { roots, filter, expanded, selected, checked, onExpand, onExpandedChange, onSelect, onCheck } = props;
    const old = this.#applied;
    this.#applied = props;
    const isListenedTo = Boolean(onExpand || onExpandedChange);
    const clearsFilter = old.filter && !filter;
    if (clearsFilter) this.view.filter(null);
    if (!this.#toggled) this.#expanded.update(expanded === 'all' ? undefined : expanded, isListenedTo);
    this.#selected.update(selected, Boolean(onSelect), roots !== old.roots);
    this.#checked.update(checked, Boolean(onCheck), roots !== old.roots);
    if (filter && filter !== old.filter) this.view.filter(filter);
    if (
      isListenedTo &&
      Array.isArray(expanded) &&
      (clearsFilter || (filter && (filter !== old.filter || roots !== old.roots)))
    )
      this.#reportFiltering();
  }

  /** A filter opens nodes and its end closes them. Unless the parent hears of that, its `expanded` is not what shows. */
  #reportFiltering() {
    const [told, open] = [new Set(this.#toggled ?? this.#expanded.keys), new Set(this.view.expandedKeys)];
    for (const key of new Set([...told, ...open]))
      if (told.has(key) !== open.has(key)) this.#onExpand(key, open.has(key));
  }

  #children = (/** @type {unknown} */ node) => childrenOf(this.props, node);

  /** @type {(node: unknown, signal: AbortSignal) => Promise<unknown>} */
  #loadChildren = async (node, signal) => {
    const children = await this.props.loadChildren(node, signal);
    if (!signal.aborted) this.loaded.set(keyReader(this.props)(node), children);
    return children;
  };

  /** @type {(key: Key, expanded: boolean) => void} */
  #onExpand = (key, expanded) => {
    // One call for all the nodes of an `expandAll`.
    if (!this.#toggled) queueMicrotask(() => this.#reportExpansion());
    this.#toggled ??= new Set(Array.isArray(this.props.expanded) ? this.#expanded.keys : this.view.expandedKeys);
    this.#toggled[expanded ? 'add' : 'delete'](key);
    this.props.onExpand?.(key, expanded);
  };

  #reportExpansion() {
    this.#expanded.keys = [...(this.#toggled ?? [])];
    this.#toggled = undefined;
    if (!this.view) return;
    this.props.onExpandedChange?.([...this.#expanded.keys]);
    if (this.props.expanded) this.framework.requestUpdate();
  }

  #onSelect = (/** @type {Key[]} */ keys) => this.#selected.report(() => [...keys], this.props.onSelect, keys);

  #onCheck = (/** @type {Key[]} */ keys) => this.#checked.report(() => [...keys], this.props.onCheck, keys);
}

/** @type {Bind} */
export const bindTree = (...rest) => new TreeBinding(createTree, TREE, ...rest);
