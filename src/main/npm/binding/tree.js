import { createTree } from '../index.js';
import { Binding } from './binding.js';
import { ControlledKeys } from './controlled.js';
import { recycle } from './options.js';
import { keyOf } from './preview.js';

/** @import { Key } from '../index.js' */
/** @import { Framework, Props } from './binding.js' */
/** @import { Shown } from './contents.js' */

const STATE_PROPS = ['renderNode', 'getChildren', 'filter', 'expanded', 'selected', 'checked', 'onExpandedChange'];

/** @type {(props: Props, node: any) => readonly unknown[] | 'lazy' | null | undefined} */
export const childrenOf = ({ children, getChildren = children }, node) =>
  getChildren ? getChildren(node) : node?.children;

/**
 * Visits the nodes in reading order, each key once.
 * @param {Props} props
 * @param {(node: any, key: unknown, depth: number) => readonly unknown[] | 'lazy' | null | undefined} visit Returns the children to go on to.
 */
export function walk(props, visit) {
  const seen = new Set();
  const stack = [{ nodes: props.roots ?? [], next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next >= top.nodes.length) {
      stack.pop();
      continue;
    }
    const node = top.nodes[top.next++];
    const key = keyOf(props, node);
    const children = seen.has(key) ? null : visit(node, key, stack.length - 1);
    seen.add(key);
    if (Array.isArray(children)) stack.push({ nodes: children, next: 0 });
  }
}

/** Keeps a tree in step with a component's props, which may also dictate what is expanded, selected and checked. */
export class TreeBinding extends Binding {
  /** @type {Map<unknown, readonly unknown[]>} The children that have been loaded, by their parent's key. */
  #loaded = new Map();
  /** @type {Set<Key> | undefined} The expanded keys, while the parent has yet to be told of a change. */
  #toggled;
  #expanded = new ControlledKeys((keys) => this.view.setOptions({ expanded: keys }), this.framework.requestUpdate);
  #selected = new ControlledKeys((keys) => this.view.select(keys), this.framework.requestUpdate);
  #checked = new ControlledKeys((keys) => this.view.setChecked(keys), this.framework.requestUpdate);
  /** @type {Props} The props that `applyState` had last. */
  #applied = {};

  /**
   * @param {Framework} framework
   * @param {Props} props
   */
  constructor(framework, props) {
    super(createTree, framework, props);
  }

  /** @param {Props} props */
  optionsOf(props) {
    const options = super.optionsOf(props);
    for (const name of STATE_PROPS) delete options[name];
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
      ...(props.renderNode && { create: recycle, render: this.optionMaker.filler('renderNode') }),
    });
  }

  /**
   * @param {Shown[]} rows
   * @param {Props} props
   */
  follow(rows, props) {
    if (props.roots === this.props.roots) return rows;
    /** @type {Map<unknown, { item: unknown, index: number } | undefined>} */
    const found = new Map(rows.map(({ key }) => [key, undefined]));
    walk(props, (node, key, depth) => {
      if (found.has(key)) found.set(key, { item: node, index: depth });
      const children = childrenOf(props, node);
      return children === 'lazy' ? this.#loaded.get(key) : children;
    });
    return rows.map((row) => found.get(row.key) && { ...row, ...found.get(row.key) });
  }

  /** New roots render every row again, so none has to be looked up. */
  indexOf() {
    return -1;
  }

  /** @param {Props} props */
  applyState(props) {
    const { roots, filter, expanded, selected, checked, onExpand, onExpandedChange, onSelect, onCheck } = props;
    const old = this.#applied;
    this.#applied = props;
    if (!this.#toggled)
      this.#expanded.update(expanded === 'all' ? undefined : expanded, Boolean(onExpand || onExpandedChange));
    this.#selected.update(selected, Boolean(onSelect), roots !== old.roots);
    this.#checked.update(checked, Boolean(onCheck), roots !== old.roots);
    if (filter !== old.filter) this.view.filter(filter ?? null);
  }

  #children = (/** @type {unknown} */ node) => childrenOf(this.props, node);

  /** @type {(node: unknown, signal: AbortSignal) => Promise<unknown>} */
  #loadChildren = async (node, signal) => {
    const children = await this.props.loadChildren(node, signal);
    if (!signal.aborted) this.#loaded.set(keyOf(this.props, node), children);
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
