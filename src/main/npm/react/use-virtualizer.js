import { useReducer, useState } from 'react';
import { flushSync } from 'react-dom';
import { findKeys } from '../all.js';
import { changedOptions, estimatesAlike, scrollerOf } from '../binding/options.js';
import { createVirtualizer } from '../index.js';
import { useCommitEffect, useUnmount } from './effects.js';

/** @import { VirtualItem, Virtualizer } from '../index.js' */
/** @import { Props } from '../binding/binding.js' */
/** @typedef {VirtualItem & { key: unknown }} KeyedItem */

/**
 * @typedef {object} Measured
 * @property {(element: HTMLElement | null) => void} ref
 * @property {HTMLElement} [element]
 * @property {HTMLElement} [observed]
 * @property {() => void} [stop]
 */

/** Any other option that changes needs a new virtualizer. */
const CHANGEABLE = ['itemSize', 'estimateSize', 'overscan', 'gap', 'scrollPadding', 'keepMounted', 'keepFocused'];

/** Keeps a virtualizer in step with the options of a component's renders. */
class VirtualizerBinding {
  /** @type {Virtualizer} Until there is a scroller, as on a server, it is one with no page. */
  engine;
  /** @type {Props} The options that the engine has. */
  #applied;
  /** @type {Props} */
  #options;
  #render;
  #isDestroyed = false;
  #isMounted = false;
  #isRangeRead = false;
  /** @type {{ of: readonly VirtualItem[], count: number, items: KeyedItem[] } | undefined} */
  #listed;
  /** @type {Map<number, Measured>} */
  #measured = new Map();

  /**
   * @param {Props} options
   * @param {() => void} render
   */
  constructor(options, render) {
    this.#options = options;
    this.#render = render;
    this.#applied = this.#engineOptions(null);
    this.engine = createVirtualizer(/** @type {any} */ (this.#applied));
    this.#list();
  }

  /** @param {Props} options */
  update(options) {
    this.#isMounted = true;
    const hasOtherEstimates = !estimatesAlike(this.#options, options);
    if (hasOtherEstimates) this.#estimateAt = (index) => this.#options.estimateSize(index);
    this.#options = options;
    const hasOtherKeys = !this.#hasSameKeys();
    const next = this.#engineOptions(scrollerOf(options.scroller));
    const changed = changedOptions(this.#applied, next).filter((name) => name !== 'count');
    if (this.#isDestroyed || changed.some((name) => !CHANGEABLE.includes(name))) {
      // First, so that the old one gives the scroller back its style before the new one changes it.
      this.engine.destroy();
      this.#isDestroyed = false;
      this.engine = createVirtualizer(/** @type {any} */ (next));
      for (const entry of this.#measured.values()) entry.stop = undefined;
    } else {
      // The keys may have changed although the count has not.
      if (next.count !== this.#applied.count || hasOtherKeys) this.engine.setCount(next.count);
      if (changed.length > 0) this.engine.setOptions(Object.fromEntries(changed.map((name) => [name, next[name]])));
    }
    this.#applied = next;
    this.#list();
    // The render followed the keys to their new indexes, which the virtualizer does not do at the very start.
    if (hasOtherKeys) this.#render();
    // Only now, because the indexes are those of the data that has just been rendered.
    for (const [index, entry] of this.#measured) {
      if (entry.element) entry.stop ??= this.engine.observe(entry.element, index);
      entry.observed = entry.element;
    }
  }

  /** Fast Refresh undoes every effect and runs it again, so an update may still follow. */
  destroy() {
    this.engine.destroy();
    this.#isDestroyed = true;
  }

  /**
   * The items for a render with these options, which the virtualizer may not have yet. None is outside the data, and
   * each key is at its new index, so that its row keeps its state.
   * @param {Props} options
   */
  itemsFor({ count, key }) {
    const { items, count: oldCount } = /** @type {{ items: KeyedItem[], count: number }} */ (this.#listed);
    if (items.every((item) => item.index < count && (!key || key(item.index) === item.key))) return items;
    if (!key) return items.filter(({ index }) => index < count);
    const indexes = findKeys(items, oldCount, count, key);
    return items.map((item, i) => ({ ...item, index: indexes[i] })).filter(({ index }) => index >= 0);
  }

  /** @param {number} index */
  measure = (index) => {
    const known = this.#measured.get(index);
    if (known) return known.ref;
    /** @type {Measured} */
    const entry = {
      ref: (element) => {
        entry.stop?.();
        entry.element = element ?? undefined;
        // StrictMode takes an element away and gives it back after `update` has run.
        entry.stop = element && element === entry.observed ? this.engine.observe(element, index) : undefined;
        if (element) this.#measured.set(index, entry);
        else if (this.#measured.get(index) === entry) this.#measured.delete(index);
      },
    };
    this.#measured.set(index, entry);
    return entry.ref;
  };

  /** @type {Virtualizer['scrollToIndex']} */
  scrollToIndex = (index, options) => this.engine.scrollToIndex(index, options);

  /** @type {Virtualizer['scrollToOffset']} */
  scrollToOffset = (offset, options) => this.engine.scrollToOffset(offset, options);

  #hasSameKeys() {
    return this.itemsFor(this.#options) === this.#listed?.items;
  }

  #list() {
    const { count, key } = this.#options;
    const of = this.engine.items;
    if (of === this.#listed?.of && this.#hasSameKeys()) return;
    this.#listed = { of, count, items: of.map((item) => ({ ...item, key: key ? key(item.index) : item.index })) };
  }

  /**
   * @param {HTMLElement | Window | null} scroller
   * @returns {Props}
   */
  #engineOptions(scroller) {
    const { key, estimateSize } = this.#options;
    return {
      ...this.#options,
      scroller,
      key: key && this.#keyAt,
      estimateSize: typeof estimateSize === 'function' ? this.#estimateAt : estimateSize,
      onChange: this.#onChange,
      onRangeChange: this.#onRangeChange,
    };
  }

  #keyAt = (/** @type {number} */ index) => this.#options.key(index);

  #estimateAt = (/** @type {number} */ index) => this.#options.estimateSize(index);

  #onRangeChange = (/** @type {unknown} */ range) => {
    if (this.#isRangeRead && this.#isMounted) this.#render();
    this.#options.onRangeChange?.(range);
  };

  /** Only a component that reads it renders when it changes. */
  get visibleRange() {
    this.#isRangeRead = true;
    return this.engine.visibleRange;
  }

  #onChange = () => {
    this.#list();
    flushSync(this.#render);
  };
}

/** @param {Props} options */
export function useVirtualizer(options) {
  const [, render] = useReducer((count) => count + 1, 0);
  const [binding] = useState(() => new VirtualizerBinding(options, render));
  useCommitEffect(() => {
    // An ancestor's ref is set only after this effect.
    if (options.scroller?.current === null) queueMicrotask(() => options.scroller.current && binding.update(options));
    binding.update(options);
  });
  useUnmount(
    () => binding.destroy(),
    () => options.scroller?.current,
  );
  const { engine, measure, scrollToIndex, scrollToOffset } = binding;
  return {
    items: binding.itemsFor(options),
    scrollSize: engine.scrollSize,
    scrolling: engine.scrolling,
    get scrollOffset() {
      return binding.engine.scrollOffset;
    },
    get visibleRange() {
      return binding.visibleRange;
    },
    measure,
    scrollToIndex,
    scrollToOffset,
  };
}
