import { createElement, memo } from 'react';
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
/** @typedef {Content & { element: HTMLElement, id: string, gone?: boolean }} Shown `gone`: its item has left the props. */

/** @type {(a: Pick<Content, 'render' | 'item' | 'index'>, b: Pick<Content, 'render' | 'item' | 'index'>) => boolean} */
const looksSame = (a, b) => a.render === b.render && a.item === b.item && (a.index === b.index || a.render.length < 2);

const Item = memo(
  (/** @type {Pick<Content, 'render' | 'item' | 'index'>} */ { render, item, index }) => render(item, index),
  looksSame,
);

/** @param {Shown} shown */
export const portalOf = ({ element, id, render, item, index }) =>
  createPortal(createElement(Item, { render, item, index }), element, id);

/** What React shows in the view's elements. */
export class Portals {
  /** @type {Map<HTMLElement, Shown>} */
  shown = new Map();
  #nextId = 0;
  #changed = false;

  /**
   * @param {HTMLElement} element
   * @param {Content} content
   */
  show(element, content) {
    const old = this.shown.get(element);
    const keepsState = old !== undefined && !old.gone && old.slot === content.slot && Object.is(old.key, content.key);
    if (keepsState && looksSame(old, content)) return;
    // React has emptied it, but for the copy that was left to fade out.
    if (old?.gone) element.replaceChildren();
    if (!keepsState) this.shown.delete(element);
    this.shown.set(element, { ...content, element, id: keepsState ? old.id : String(this.#nextId++) });
    this.#changed = true;
  }

  /**
   * @param {Shown} shown
   * @param {boolean} gone
   */
  setGone(shown, gone) {
    this.shown.set(shown.element, { ...shown, gone });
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
    return [...this.shown.values()].filter(({ gone }) => !gone);
  }
}
