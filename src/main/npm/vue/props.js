// Turns a Vue component's attributes and slots into the props that the binding takes.
import { camelize, h, isReactive } from 'vue';
import { kindOf } from '../binding/kinds.js';

/** @import { Slot, Slots } from 'vue' */
/** @import { Props } from '../binding/binding.js' */
/** @import { Render } from '../binding/markup.js' */

/** The options that are true when a template gives them no value. */
const FLAGS = /^(horizontal|follow|followStart|animate|autoLoad|masonry|checkboxes|keepRows)$/;

/** The events of a tree's `v-model`s, by the listeners that they stand for. */
const MODELS = /** @type {Record<string, string>} */ ({
  'onUpdate:expanded': 'onExpandedChange',
  'onUpdate:selected': 'onSelect',
  'onUpdate:checked': 'onCheck',
});

/** @type {WeakMap<object, Render>} */
const renderers = /* @__PURE__ */ new WeakMap();

/**
 * A row renders again when its function is another, so each slot keeps one.
 * @param {Slot | undefined} slot
 * @param {(item: any, index: number) => object} scopeOf
 */
function rendererOf(slot, scopeOf = (item, index) => ({ item, index })) {
  if (slot && !renderers.has(slot)) renderers.set(slot, (item, index) => slot(scopeOf(item, index)));
  return slot && renderers.get(slot);
}

/**
 * A copy of a reactive array. Making it subscribes to the array, so a change in place gives a new one.
 * @param {Props} props
 */
export const followItems = ({ items }) => (isReactive(items) ? [...items] : items);

/** @param {Record<string, unknown>} attributes */
export function optionsOf(attributes) {
  /** @type {Props} */
  const props = {};
  for (const [attribute, value] of Object.entries(attributes)) {
    const name = /^(data|aria)-/.test(attribute) ? attribute : camelize(attribute);
    props[name] = value === '' && FLAGS.test(name) ? true : copyOf(name, value);
  }
  return props;
}

/**
 * Replaces the view's listeners among the props by ones that emit their events, so that Vue calls the handlers.
 * @param {Props} given
 * @param {boolean} isTree
 * @param {(event: string, ...args: unknown[]) => void} emit
 */
export function listenersOf(given, isTree, emit) {
  const props = { ...given };
  /** @type {Record<string, Set<string>>} */
  const events = {};
  for (const [attribute, handler] of Object.entries(given)) {
    const plain = attribute.replace(/Once$/, '');
    const name = MODELS[plain] ?? plain;
    const isEvent = /^on[A-Z]/.test(name) && kindOf(name, { roots: isTree }) !== 'dom';
    // An event has no answer, and `onMove` may refuse.
    if (!isEvent || !handler || (attribute === 'onMove' && typeof handler === 'function')) continue;
    delete props[attribute];
    events[name] ??= new Set();
    events[name].add(plain[2].toLowerCase() + plain.slice(3));
  }
  for (const [name, names] of Object.entries(events)) {
    props[name] = (/** @type {unknown[]} */ ...args) => {
      for (const event of names) emit(event, ...args);
    };
  }
  return props;
}

/**
 * Reading all of a reactive option subscribes to it, and the copy shows later what has changed in place.
 * @type {(name: string, value: any) => unknown}
 */
function copyOf(name, value) {
  if (!isReactive(value) || name === 'source' || name === 'components' || name === 'plugins') return value;
  return Array.isArray(value)
    ? value.map((one) => copyOf(name, one))
    : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, copyOf(key, one)]));
}

/**
 * @param {Slots} slots
 * @param {Props} props
 */
export function contentOf(slots, props) {
  /** @type {Props} */
  const content = props.roots
    ? { renderNode: rendererOf(slots.default, (node, depth) => ({ node, depth })) }
    : {
        renderGroup: rendererOf(slots.group, (group) => ({ group })),
        renderPlaceholder: rendererOf(slots.placeholder, (index) => ({ index })),
      };
  if (Array.isArray(props.columns)) {
    content.renderDetail = rendererOf(slots.detail);
    content.columns = props.columns.map((column) => ({
      renderCell: rendererOf(slots[`cell-${column.field}`]),
      renderHeader: rendererOf(slots[`header-${column.field}`]),
      renderFooter: rendererOf(slots[`footer-${column.field}`]),
      ...column,
    }));
  } else if (!props.roots) {
    content.renderItem = rendererOf(slots.default);
  }
  for (const part of ['header', 'footer', 'empty', 'error']) {
    const slot = slots[part];
    if (slot) content[part] = h(Part, { slot });
  }
  return content;
}

/** A slot is called in a component of its own, so that it follows what it reads. */
const Part = { props: ['slot'], setup: (/** @type {{ slot: Slot }} */ props) => () => props.slot() };
