import { kindOf } from './kinds.js';

/** @import { Props } from './binding.js' */

/** How many answers of a new `estimateSize` are compared with the old one's. */
const SAMPLES = 64;
/** @type {unknown[]} */
const NO_ITEMS = [];

/** For an option that the view must have, although the framework does its work. */
export const nothing = () => {};

/**
 * A window has a property for each element with an id, so `current` alone does not tell a ref.
 * @type {(scroller: any) => HTMLElement | Window | null}
 */
export const scrollerOf = (scroller) =>
  scroller === 'window'
    ? window
    : scroller && !scroller.addEventListener && 'current' in scroller
      ? scroller.current
      : (scroller ?? null);

/** @type {(value: any) => boolean} */
const isPlain = (value) => Array.isArray(value) || value?.constructor === Object;

/** @type {(a: any, b: any) => boolean} */
export const isAlike = (a, b) =>
  Object.is(a, b) ||
  (isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((name) => isAlike(a[name], b[name])));

/** @type {(old: Props, options: Props) => string[]} */
export const changedOptions = (old, options) =>
  Object.keys({ ...old, ...options }).filter((name) =>
    kindOf(name) === 'data' ? options[name] !== old[name] : name !== 'initial' && !isAlike(options[name], old[name]),
  );

/** @type {WeakMap<Function, Function>} */
const fillers = /* @__PURE__ */ new WeakMap();

/**
 * The options that fill a row or a cell. The framework does that, unless it has been given a function of the DOM instead.
 * @param {Props} owner The props, or a column.
 * @param {unknown} ownRender
 */
export function fillingOf({ render, create }, ownRender) {
  if (ownRender || !render) return { create: nothing, render: nothing };
  if (!fillers.has(render)) {
    const fill = (/** @type {HTMLElement} */ element, /** @type {unknown[]} */ ...args) => {
      element.replaceChildren();
      create?.(element);
      render(element, ...args);
    };
    // The length tells the view whether it declares the index.
    fillers.set(render, Object.defineProperty(fill, 'length', { value: render.length }));
  }
  return { create: nothing, render: fillers.get(render) };
}

/** Turns props into a view's options. The functions in those stay the same, or the view would start over. */
export class OptionMaker {
  /** @type {Map<string, Function>} */
  #forwarders = new Map();
  #latest;

  /** @param {() => Props} latest */
  constructor(latest) {
    this.#latest = latest;
  }

  /** @param {Props} old The props before the latest. */
  optionsOf(old) {
    const props = this.#latest();
    /** @type {Props} */
    const options = { key: props.itemKey };
    for (const [name, value] of Object.entries(props)) {
      const kind = kindOf(name, props);
      if (kind === 'listener') options[name] = this.latestOf(name);
      else if (!/own|name|dom/.test(kind)) options[name] = value;
    }
    if ((props.items ?? props.count ?? props.source ?? props.roots) == null) options.items = NO_ITEMS;
    if (props.scroller) options.scroller = scrollerOf(props.scroller);

    if (props.groups && props.renderGroup) options.groups = { ...props.groups, render: nothing };
    if (!estimatesAlike(old, props)) this.#forwarders.delete('estimateSize');
    if (props.estimateSize) options.estimateSize = this.latestOf('estimateSize');
    return options;
  }

  /**
   * If the prop is a function, one that stays the same and calls whichever is the prop by then.
   * @param {string} name
   */
  latestOf(name) {
    const value = this.#latest()[name];
    if (typeof value !== 'function') return value;
    if (!this.#forwarders.has(name))
      this.#forwarders.set(name, (/** @type {unknown[]} */ ...args) => this.#latest()[name]?.(...args));
    return this.#forwarders.get(name);
  }
}

/**
 * A function that is written inline is another in each render. For a mere hint, a sample of its answers is enough to tell
 * whether every row must be asked about again.
 * @type {(old: Props, props: Props) => boolean}
 */
export function estimatesAlike(
  { estimateSize: before, items: oldItems, count: oldCount },
  { estimateSize, items, count },
) {
  const areFunctions = typeof before === 'function' && typeof estimateSize === 'function';
  if (before === estimateSize || !areFunctions || items !== oldItems || count !== oldCount) return true;
  const length = items?.length ?? count ?? 0;
  const stride = Math.floor(length / SAMPLES) || 1;
  for (let index = 0; index < length; index += stride + (index % 2)) {
    if (before(index) !== estimateSize(index)) return false;
  }
  return true;
}
