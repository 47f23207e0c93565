import { flushSync } from 'react-dom';
import { isDomProp, RoleAttributes } from './dom-props.js';
import { Portals, portalOf } from './portals.js';
import { keyOf, preview } from './preview.js';

/** @import { View, ViewState } from '../index.js' */
/** @import { Render, Shown } from './portals.js' */
/** @typedef {Record<string, any>} Props The view checks them, as it does its options. */
/** @typedef {(host: HTMLElement, options: any) => View<any, any>} Create */
/** @typedef {{ renderer: (props: Props) => Render | undefined, kind: 'row' | 'group' | 'other' }} Slot */

const PARTS = ['header', 'footer', 'empty'];
const NOT_OPTIONS = new Set([...PARTS, 'serverCount', 'itemKey', 'renderItem', 'renderGroup', 'renderPlaceholder']);
const IS_LISTENER = /^(on[A-Z]|load(After|Before)$)/;
const BY_IDENTITY = new Set(['items', 'source']);

/** Having it turns recycling on, which saves React from adding its listeners to each new row. */
const recycle = () => {};

/** @type {Render} */
const itself = (node) => node;

/** @type {(value: any) => boolean} */
const isPlain = (value) => Array.isArray(value) || value?.constructor === Object;

/** @type {(a: any, b: any) => boolean} */
const isAlike = (a, b) =>
  Object.is(a, b) ||
  (isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((name) => isAlike(a[name], b[name])));

/** False under jsdom and its like. It is the same test as the view's own. */
const hasLayout = () => String(document.constructor).includes('[native code]');

/** Keeps a view in step with a component's props. */
export class Binding {
  /** @type {View<any, any> | undefined} */
  view;
  /** @type {HTMLElement | undefined} */
  #host;
  /** @type {Props} */
  #props = {};
  /** @type {Props} */
  #options = {};
  /** @type {Map<string, any>} */
  #stable = new Map();
  /** @type {ViewState | undefined} Where the reader was, for when React brings the component back. */
  #place;
  #portals = new Portals();
  #role = new RoleAttributes();
  /** @type {WeakMap<HTMLElement, Node[]>} Copies of the content of rows that are about to fade out. */
  #leaving = new WeakMap();
  #updating = false;
  #create;
  #setPortals;

  /**
   * @param {Create} create
   * @param {(portals: Shown[]) => void} setPortals
   */
  constructor(create, setPortals) {
    this.#create = create;
    this.#setPortals = setPortals;
  }

  /**
   * The portals for a render with these props, which the view may not have yet.
   * @param {Shown[]} shown
   * @param {Props} props
   */
  render(shown, props) {
    const next = preview(shown, this.#props, props);
    if (props.animate && next.length < shown.length) {
      for (const { element } of shown.filter(({ id }) => !next.some((kept) => kept.id === id)))
        this.#leaving.set(
          element,
          Array.from(element.childNodes, (node) => node.cloneNode(true)),
        );
    }
    return next.map(portalOf);
  }

  /**
   * @param {HTMLElement} host
   * @param {Props} props
   */
  update(host, props) {
    const shown = [...this.#portals.shown.values()].filter(({ gone }) => !gone);
    const next = preview(shown, this.#props, props);
    this.#host = host;
    this.#props = props;
    const options = this.#optionsOf(props);
    if (this.view) {
      const changed = Object.keys({ ...this.#options, ...options }).filter((name) =>
        BY_IDENTITY.has(name)
          ? options[name] !== this.#options[name]
          : name !== 'initial' && !isAlike(options[name], this.#options[name]),
      );
      // The common case, which spares the view its setting up.
      if (changed.join() === 'items' && options.items) this.view.setItems(options.items);
      else if (changed.length > 0)
        this.view.setOptions(Object.fromEntries(changed.map((name) => [name, options[name]])));
    } else {
      this.view = this.#create(host, { ...options, initial: this.#place ?? options.initial });
    }
    this.#options = options;
    this.#keepAsRendered(shown, next, this.view);
    if (!hasLayout()) {
      // A unit test expects the rows at once. Reading a range lays them out, and this same effect renders them.
      this.#updating = true;
      void this.view.visibleRange;
      this.#updating = false;
    }
    this.#role.apply(host, props);
    const portals = this.#portals.takeChange(host);
    if (portals) this.#setPortals(portals);
  }

  /** For a ref object that had no element yet. */
  findScroller() {
    const scroller = this.#props.scroller?.current;
    if (!scroller || scroller === this.#options.scroller) return;
    this.#options = { ...this.#options, scroller };
    this.view?.setOptions({ scroller });
  }

  destroy() {
    if (this.view && this.view.visibleRange.last >= 0) this.#place = this.view.getState();
    this.view?.destroy();
    this.view = undefined;
  }

  #commit = () => {
    if (!this.view || !this.#host) return;
    // A header that seemed to have no rows left may have got others.
    for (const shown of this.#portals.shown.values()) {
      if (shown.gone && /** @type {Slot} */ (shown.slot).kind === 'group' && this.#host.contains(shown.element)) {
        shown.element.replaceChildren();
        this.#portals.setGone(shown, false);
      }
    }
    this.#role.apply(this.#host, this.#props);
    const portals = this.#updating ? undefined : this.#portals.takeChange(this.#host);
    if (portals) flushSync(() => this.#setPortals(portals));
  };

  /** A row that is animated out leaves between two batches. */
  #release = () => queueMicrotask(this.#commit);

  /**
   * Notes what the render has shown, so that the next does not bring a removed row back before the view has dropped it.
   * @param {Shown[]} before
   * @param {Shown[]} rendered
   * @param {View<any, any>} view
   */
  #keepAsRendered(before, rendered, view) {
    const kept = new Map(rendered.map((shown) => [shown.element, shown]));
    for (const old of before) {
      const shown = kept.get(old.element);
      const isRow = /** @type {Slot | undefined} */ (old.slot)?.kind === 'row';
      const index = isRow ? view.indexOfNode(old.element) : old.index;
      if (shown) {
        this.#portals.show(old.element, index < 0 ? shown : { ...shown, index });
      } else {
        this.#portals.setGone(old, true);
        if (index < 0) old.element.append(...(this.#leaving.get(old.element) ?? []));
        else if (isRow) view.refresh(index);
      }
    }
    for (const part of PARTS) {
      const content = { slot: undefined, key: part, render: itself, item: this.#props[part], index: 0 };
      if (this.#stable.has(part)) this.#portals.show(this.#stable.get(part), content);
    }
  }

  /** @type {(slot: Slot, element: HTMLElement, item: any, index: number) => void} */
  #show = (slot, element, item, index) => {
    const render = slot.renderer(this.#props);
    const key = slot.kind === 'row' ? keyOf(this.#props, item) : item;
    if (render) this.#portals.show(element, { slot, key, render, item, index });
  };

  /** @param {Props} props */
  #optionsOf(props) {
    /** @type {Props} */
    const options = { commit: this.#commit, key: props.itemKey };
    for (const [name, value] of Object.entries(props)) {
      const listens = IS_LISTENER.test(name) && typeof value === 'function';
      if (!NOT_OPTIONS.has(name) && !isDomProp(name)) options[name] = listens ? this.#listener(name) : value;
    }
    if (props.scroller === 'window') options.scroller = window;
    else if (props.scroller && 'current' in props.scroller) options.scroller = props.scroller.current;
    for (const part of PARTS)
      if (props[part] != null) options[part] = this.#once(part, () => document.createElement('div'));
    if (props.renderItem) {
      options.render = this.#filler('item', 'row', (now) => now.renderItem);
      Object.assign(options, { create: recycle, release: props.animate ? this.#release : undefined });
    }
    if (props.renderPlaceholder)
      options.placeholder = this.#filler('placeholder', 'other', (now) => now.renderPlaceholder);
    if (props.groups && props.renderGroup)
      options.groups = { ...props.groups, render: this.#filler('group', 'group', (now) => now.renderGroup) };
    if (Array.isArray(props.columns)) options.columns = props.columns.map(this.#columnOf);
    return options;
  }

  /** @type {(column: Props, place: number) => Props} */
  #columnOf = ({ renderCell, renderHeader, renderFooter, ...column }, place) => {
    const { field } = column;
    /** @type {(name: string) => Slot['renderer']} */
    const own = (name) => (now) =>
      (now.columns[place]?.field === field
        ? now.columns[place]
        : now.columns.find((/** @type {Props} */ other) => other.field === field))?.[name];
    // The table empties these cells, so React gets an element of its own in each, which is put back.
    const part = (/** @type {string} */ name) =>
      this.#once(`${name} ${field}`, () => {
        const element = Object.assign(document.createElement('span'), { style: 'display:contents' });
        const slot = { renderer: own(name), kind: /** @type {const} */ ('other') };
        return (/** @type {HTMLElement} */ cell) => this.#show(slot, cell.appendChild(element), undefined, 0);
      });
    return {
      ...column,
      ...(renderCell && { create: recycle, render: this.#filler(`${place} ${field}`, 'row', own('renderCell')) }),
      ...(renderHeader && { renderHeader: part('renderHeader') }),
      ...(renderFooter && { renderFooter: part('renderFooter') }),
    };
  };

  /** @type {(name: string, kind: Slot['kind'], renderer: Slot['renderer']) => unknown} */
  #filler = (name, kind, renderer) =>
    this.#once(name, () => {
      const slot = { renderer, kind };
      return (/** @type {HTMLElement} */ element, /** @type {unknown} */ item, /** @type {number} */ index) =>
        this.#show(slot, element, item, kind === 'row' ? index : 0);
    });

  /** @param {string} name */
  #listener(name) {
    return this.#once(
      name,
      () =>
        (/** @type {unknown[]} */ ...args) =>
          this.#props[name]?.(...args),
    );
  }

  /**
   * What the view is given must stay the same from one render to the next, or it would start over.
   * @param {string} name
   * @param {() => unknown} make
   */
  #once(name, make) {
    if (!this.#stable.has(name)) this.#stable.set(name, make());
    return this.#stable.get(name);
  }
}
