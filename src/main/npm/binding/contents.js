/** @typedef {(item: any, index: number) => any} Render Returns the framework's own nodes. */
/**
 * @typedef {object} Slot One of the places that a framework fills.
 * @property {'row' | 'group' | 'other'} kind
 * @property {(props: Record<string, any>) => Render | undefined} renderer Finds its render function in the props.
 */
/**
 * @typedef {object} Content
 * @property {Slot | undefined} slot The header, the footer and the notice have none, and always stay.
 * @property {unknown} key
 * @property {Render} render
 * @property {unknown} item
 * @property {number} index
 */
/**
 * @typedef {object} Placement
 * @property {HTMLElement} element
 * @property {string} id Its state lasts as long as this is the same.
 * @property {boolean} [served] The element is from the server's HTML, and the content has been there from the start.
 * @property {boolean} [gone] Its item has left the props, and the view has yet to drop the element.
 */
/** @typedef {Content & Placement} Shown */
/** @typedef {Pick<Content, 'render' | 'item' | 'index'>} Look */

/** @type {(a: Look, b: Look) => boolean} */
export const looksSame = (a, b) =>
  a.render === b.render && a.item === b.item && (a.index === b.index || a.render.length < 2);

/** What the framework shows in each of the view's elements. */
export class Contents {
  /** @type {Map<HTMLElement, Shown>} */
  shown = new Map();
  #nextId = 0;
  #changed = false;

  get current() {
    return [...this.shown.values()].filter(({ gone }) => !gone);
  }

  /**
   * @param {HTMLElement} element
   * @param {Content} content
   */
  show(element, { slot, key, render, item, index }) {
    const old = this.shown.get(element);
    const keepsState = old !== undefined && !old.gone && old.slot === slot && Object.is(old.key, key);
    if (keepsState && looksSame(old, { render, item, index })) {
      old.index = index;
      return;
    }
    // The framework has emptied it, but for the copy that was left to fade out.
    if (old?.gone) element.replaceChildren();
    if (!keepsState) this.shown.delete(element);
    const id = keepsState ? old.id : String(this.#nextId++);
    this.add({ slot, key, render, item, index, element, id, served: keepsState && old.served });
  }

  /** @param {Shown} shown */
  add(shown) {
    this.shown.set(shown.element, shown);
    this.#changed = true;
  }

  /**
   * Drops those whose elements have left the host, and returns the rest if anything has changed.
   * @param {HTMLElement} host
   */
  takeChange(host) {
    for (const [element, { slot, gone }] of this.shown) {
      if (!slot || host.contains(element)) continue;
      if (gone) element.replaceChildren();
      this.#changed = this.shown.delete(element);
    }
    if (!this.#changed) return undefined;
    this.#changed = false;
    return this.current;
  }
}
