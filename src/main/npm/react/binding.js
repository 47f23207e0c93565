import { flushSync } from 'react-dom';
import { Portals } from './portals.js';

/** @import { ReactNode } from 'react' */
/** @import { View, ViewState } from '../index.js' */
/** @import { Render } from './portals.js' */
/** @typedef {Record<string, any>} Props The view checks them, as it does its options. */
/** @typedef {(host: HTMLElement, options: any) => View<any, any>} Create */
/** @typedef {{ renderer: (props: Props) => Render | undefined, isRow: boolean }} Slot */

const PARTS = ['header', 'footer', 'empty'];
const NOT_OPTIONS = new Set([
  ...PARTS,
  'id',
  'className',
  'style',
  'serverCount',
  'itemKey',
  'renderItem',
  'renderGroup',
  'renderPlaceholder',
]);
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
  #create;
  #setPortals;

  /**
   * @param {Create} create
   * @param {(portals: ReactNode[]) => void} setPortals
   */
  constructor(create, setPortals) {
    this.#create = create;
    this.#setPortals = setPortals;
  }

  /**
   * @param {HTMLElement} host
   * @param {Props} props
   */
  update(host, props) {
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
    this.#renderAgain(this.view);
    const portals = this.#portals.takeChange(host);
    if (portals) this.#setPortals(portals);
  }

  destroy() {
    if (this.view && this.view.visibleRange.last >= 0) this.#place = this.view.getState();
    this.view?.destroy();
    this.view = undefined;
  }

  #commit = () => {
    const portals = this.view && this.#host && this.#portals.takeChange(this.#host);
    if (portals) flushSync(() => this.#setPortals(portals));
  };

  /** A row that is animated out leaves between two batches. */
  #release = () => queueMicrotask(this.#commit);

  /**
   * The rows take their new items in this same commit, or a controlled input in one would lose its caret.
   * @param {View<any, any>} view
   */
  #renderAgain(view) {
    for (const [element, old] of [...this.#portals.shown]) {
      const slot = /** @type {Slot | undefined} */ (old.slot);
      const index = slot?.isRow ? view.indexOfNode(element) : old.index;
      const item = slot?.isRow && index >= 0 ? view.itemAt(index) : old.item;
      if (slot && index >= 0 && item !== undefined) this.#show(slot, element, item, index);
    }
    for (const part of PARTS) {
      const content = { slot: undefined, key: part, render: itself, item: this.#props[part], index: 0 };
      if (this.#stable.has(part)) this.#portals.show(this.#stable.get(part), content);
    }
  }

  /** @type {(slot: Slot, element: HTMLElement, item: any, index: number) => void} */
  #show = (slot, element, item, index) => {
    const { itemKey } = this.#props;
    const render = slot.renderer(this.#props);
    const key = !slot.isRow || itemKey == null ? item : typeof itemKey === 'function' ? itemKey(item) : item?.[itemKey];
    if (render) this.#portals.show(element, { slot, key, render, item, index });
  };

  /** @param {Props} props */
  #optionsOf(props) {
    /** @type {Props} */
    const options = { commit: this.#commit, key: props.itemKey };
    for (const [name, value] of Object.entries(props)) {
      const listens = IS_LISTENER.test(name) && typeof value === 'function';
      if (!NOT_OPTIONS.has(name)) options[name] = listens ? this.#listener(name) : value;
    }
    if (props.scroller === 'window') options.scroller = window;
    for (const part of PARTS)
      if (props[part] != null) options[part] = this.#once(part, () => document.createElement('div'));
    if (props.renderItem) {
      options.render = this.#filler('item', true, (now) => now.renderItem);
      Object.assign(options, { create: recycle, release: props.animate ? this.#release : undefined });
    }
    if (props.renderPlaceholder)
      options.placeholder = this.#filler('placeholder', false, (now) => now.renderPlaceholder);
    if (props.groups && props.renderGroup)
      options.groups = { ...props.groups, render: this.#filler('group', false, (now) => now.renderGroup) };
    if (Array.isArray(props.columns)) options.columns = props.columns.map(this.#columnOf);
    return options;
  }

  /** @type {(column: Props, place: number) => Props} */
  #columnOf = ({ renderCell, ...column }, place) => {
    if (!renderCell) return column;
    const { field } = column;
    const renderer = (/** @type {Props} */ now) =>
      now.columns[place]?.field === field ? now.columns[place].renderCell : undefined;
    return { ...column, create: recycle, render: this.#filler(`${place} ${field}`, true, renderer) };
  };

  /** @type {(name: string, isRow: boolean, renderer: Slot['renderer']) => unknown} */
  #filler = (name, isRow, renderer) =>
    this.#once(name, () => {
      const slot = { renderer, isRow };
      return (/** @type {HTMLElement} */ element, /** @type {unknown} */ item, /** @type {number} */ index) =>
        this.#show(slot, element, item, isRow ? index : 0);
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
