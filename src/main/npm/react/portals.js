import { createElement } from 'react';
import { createPortal } from 'react-dom';

/** @import { ReactNode } from 'react' */
/** @typedef {(item: any, index: number) => ReactNode} Render */
/**
 * @typedef {object} Content
 * @property {unknown} slot Which of the props renders it. The header, the footer and the notice have none, and always stay.
 * @property {unknown} key
 * @property {Render} render
 * @property {unknown} item
 * @property {number} index
 */

/** @param {Pick<Content, 'render' | 'item' | 'index'>} props */
const Item = ({ render, item, index }) => render(item, index);

/** What React shows in the view's elements. A portal stays the same object until it must render again. */
export class Portals {
  /** @type {Map<HTMLElement, Content & { id: string, portal: ReactNode }>} */
  shown = new Map();
  #nextId = 0;
  #changed = false;

  /**
   * @param {HTMLElement} element
   * @param {Content} content
   */
  show(element, { slot, key, render, item, index }) {
    const old = this.shown.get(element);
    const keepsState = old !== undefined && old.slot === slot && Object.is(old.key, key);
    if (keepsState && old.render === render && old.item === item && (old.index === index || render.length < 2)) return;
    if (!keepsState) this.shown.delete(element);
    const id = keepsState ? old.id : String(this.#nextId++);
    const portal = createPortal(createElement(Item, { render, item, index }), element, id);
    this.shown.set(element, { slot, key, render, item, index, id, portal });
    this.#changed = true;
  }

  /**
   * Drops those whose elements have left the host, and returns the rest if anything has changed.
   * @param {HTMLElement} host
   */
  takeChange(host) {
    for (const [element, { slot }] of this.shown) {
      if (slot && !host.contains(element)) this.#changed = this.shown.delete(element);
    }
    if (!this.#changed) return undefined;
    this.#changed = false;
    return Array.from(this.shown.values(), ({ portal }) => portal);
  }
}
