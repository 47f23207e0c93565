// Turns a Vue component's attributes and slots into the props that the binding takes.
import { camelize, h, isReactive } from 'vue';
import { cellText } from '../binding/server.js';
import { childrenOf, walk } from '../binding/tree.js';

/** @import { Slot, Slots } from 'vue' */
/** @import { Props } from '../binding/binding.js' */
/** @import { Render } from '../binding/contents.js' */

/** Written with no value, these are true. */
const IS_FLAG = /^(horizontal|follow|followStart|animate|autoLoad|masonry|checkboxes)$/;
/** The listeners that a tree's `v-model`s stand for. */
const MODELS = /** @type {Record<string, string>} */ ({
  'onUpdate:expanded': 'onExpandedChange',
  'onUpdate:selected': 'onSelect',
  'onUpdate:checked': 'onCheck',
});

/** @type {WeakMap<object, Render>} */
const renderers = /* @__PURE__ */ new WeakMap();

/**
 * A row renders again when its function is another, so each slot keeps one.
 * @type {(owner: object | undefined, render: Render) => Render | undefined}
 */
function keptFor(owner, render) {
  if (owner && !renderers.has(owner)) renderers.set(owner, render);
  return owner && renderers.get(owner);
}

/** @type {(slot: Slot | undefined, scopeOf?: (item: any, index: number) => object) => Render | undefined} */
const rendererOf = (slot, scopeOf = (item, index) => ({ item, index })) =>
  keptFor(slot, (item, index) => slot?.(scopeOf(item, index)));

/** @type {(listeners: Function[]) => Function} */
const inTurn =
  (listeners) =>
  (/** @type {unknown[]} */ ...args) =>
    listeners.map((listener) => listener(...args)).at(-1);

/**
 * A copy of a reactive array. Making it subscribes to the array, so a change in place gives a new one.
 * @param {Props} props
 */
export const followItems = ({ items }) => (isReactive(items) ? [...items] : items);

/** @param {Props} props */
export function followRoots(props) {
  if (!isReactive(props.roots)) return props.roots;
  walk(props, (node) => childrenOf(props, node));
  return [...props.roots];
}

/** @param {Record<string, unknown>} attributes */
export function optionsOf(attributes) {
  /** @type {Props} */
  const props = {};
  for (const [attribute, value] of Object.entries(attributes)) {
    const name = MODELS[attribute] ?? (/^(data|aria)-/.test(attribute) ? attribute : camelize(attribute));
    const listeners = /^on[A-Z]/.test(name) ? [props[name] ?? [], value ?? []].flat() : [];
    props[name] =
      listeners.length > 1 ? inTurn(listeners) : value === '' && IS_FLAG.test(name) ? true : copyOf(name, value);
  }
  return props;
}

/**
 * Reading all of a reactive option subscribes to it, and the copy shows later what has changed in place.
 * @type {(name: string, value: any) => unknown}
 */
function copyOf(name, value) {
  if (!isReactive(value) || name === 'source') return value;
  return Array.isArray(value)
    ? value.map((one) => copyOf(name, one))
    : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copyOf(key, one)]));
}

/**
 * @param {Slots} slots
 * @param {Props} props
 * @param {boolean} isLive Whether the items are reactive. Vue then renders plain cells too, so that they follow.
 */
export function contentOf(slots, props, isLive) {
  /** @type {Props} */
  const content = props.roots
    ? { renderNode: rendererOf(slots.default, (node, depth) => ({ node, depth })) }
    : {
        renderGroup: rendererOf(slots.group, (group) => ({ group })),
        renderPlaceholder: rendererOf(slots.placeholder, (index) => ({ index })),
      };
  if (props.roots && isLive) content.renderNode ??= keptFor(props.text, (node) => props.text(node));
  if (Array.isArray(props.columns)) {
    content.columns = props.columns.map((column) => ({
      renderCell:
        rendererOf(slots[`cell-${column.field}`]) ??
        (isLive && !column.render ? keptFor(column, (item) => cellText(column, item)) : undefined),
      renderHeader: rendererOf(slots[`header-${column.field}`]),
      renderFooter: rendererOf(slots[`footer-${column.field}`]),
      ...column,
    }));
  } else if (!props.roots) {
    content.renderItem = rendererOf(slots.default);
  }
  for (const part of ['header', 'footer', 'empty']) {
    const slot = slots[part];
    if (slot) content[part] = h(Part, { slot });
  }
  return content;
}

/** A slot is called in a component of its own, so that it follows what it reads. */
const Part = { props: ['slot'], setup: (/** @type {{ slot: Slot }} */ props) => () => props.slot() };
