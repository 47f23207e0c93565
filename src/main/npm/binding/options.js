import { isDomProp } from './dom-props.js';

/** @import { Props } from './binding.js' */
/** @import { Render, Slot } from './contents.js' */
/** @typedef {(slot: Slot, element: HTMLElement, item: any, index: number) => void} Fill */

export const PARTS = ['header', 'footer', 'empty'];
const NOT_OPTIONS = new Set([
  ...PARTS,
  'addOns',
  'serverCount',
  'itemKey',
  'renderItem',
  'renderGroup',
  'renderPlaceholder',
]);
const IS_LISTENER = /^(on[A-Z]|load(After|Before)$)/;
const BY_IDENTITY = new Set(['items', 'source', 'roots']);

/** Having it turns recycling on, which saves a framework from setting up each new row as a container. */
export const recycle = () => {};

/** @type {(value: any) => boolean} */
const isPlain = (value) => Array.isArray(value) || value?.constructor === Object;

/** @type {(a: any, b: any) => boolean} */
export const isAlike = (a, b) =>
  Object.is(a, b) ||
  (isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((name) => isAlike(a[name], b[name])));

/** @type {(old: Props, options: Props) => string[]} */
export const changedOptions = (old, options) =>
  Object.keys({ ...old, ...options }).filter((name) =>
    BY_IDENTITY.has(name) ? options[name] !== old[name] : name !== 'initial' && !isAlike(options[name], old[name]),
  );

/** Turns props into a view's options. The functions and elements in those stay the same, or the view would start over. */
export class OptionMaker {
  /** @type {Map<string, any>} */
  #made = new Map();
  /** @type {Map<string, HTMLElement>} The elements of the header, the footer and the notice. */
  parts = new Map();
  #latest;
  #fill;

  /**
   * @param {() => Props} latest
   * @param {Fill} fill Called when the view wants an element filled.
   */
  constructor(latest, fill) {
    this.#latest = latest;
    this.#fill = fill;
  }

  /** @param {Props} props */
  optionsOf(props) {
    /** @type {Props} */
    const options = { key: props.itemKey };
    for (const [name, value] of Object.entries(props)) {
      if (!NOT_OPTIONS.has(name) && !isDomProp(name))
        options[name] = IS_LISTENER.test(name) ? this.latestOf(name) : value;
    }
    if (props.scroller === 'window') options.scroller = window;
    else if (props.scroller && 'current' in props.scroller) options.scroller = props.scroller.current;
    for (const part of PARTS.filter((name) => props[name] != null)) {
      if (!this.parts.has(part)) this.parts.set(part, document.createElement('div'));
      options[part] = this.parts.get(part);
    }
    if (props.renderItem) Object.assign(options, { create: recycle, render: this.filler('renderItem') });
    if (props.renderPlaceholder) options.placeholder = this.filler('renderPlaceholder');
    if (props.groups && props.renderGroup) options.groups = { ...props.groups, render: this.filler('renderGroup') };
    if (Array.isArray(props.columns)) options.columns = props.columns.map(this.#columnOf);
    return options;
  }

  /**
   * If the prop is a function, one that stays the same and calls whichever is the prop by then.
   * @param {string} name
   */
  latestOf(name) {
    const value = this.#latest()[name];
    const forward = (/** @type {unknown[]} */ ...args) => this.#latest()[name]?.(...args);
    return typeof value === 'function' ? this.#once(name, () => forward) : value;
  }

  /**
   * @param {string} name The prop that renders it, or with a field the property of a column.
   * @param {string} [field]
   * @param {number} [place] Tells apart the columns that have one field.
   * @returns {Slot}
   */
  slot(name, field, place = 0) {
    /** @type {(props: Props) => Props | undefined} */
    const owner = (props) =>
      field === undefined
        ? props
        : [props.columns[place], ...props.columns].find((/** @type {Props} */ column) => column?.field === field);
    return this.#once(`slot ${name} ${place} ${field}`, () => ({
      kind: name === 'renderGroup' ? 'group' : /Item|Cell|Node/.test(name) ? 'row' : 'other',
      renderer: (/** @type {Props} */ props) => owner(props)?.[name],
    }));
  }

  /**
   * @param {string} name
   * @param {string} [field]
   * @param {number} [place]
   */
  filler(name, field, place) {
    const slot = this.slot(name, field, place);
    /** @type {(element: HTMLElement, item: unknown, index: number) => void} */
    const fill = (element, item, index) => this.#fill(slot, element, item, slot.kind === 'row' ? index : 0);
    return this.#once(`fill ${name} ${place} ${field}`, () => fill);
  }

  /** @type {(column: Props, place: number, columns: Props[]) => Props} */
  #columnOf = ({ renderCell, renderHeader, renderFooter, ...column }, place) => {
    const { field } = column;
    // The table empties these cells, so the framework gets an element of its own in each, which is put back.
    const inOwnElement = (/** @type {string} */ name) =>
      this.#once(`${name} ${field}`, () => {
        const element = document.createElement('span');
        element.style.display = 'contents';
        const slot = this.slot(name, field, place);
        return (/** @type {HTMLElement} */ cell) => this.#fill(slot, cell.appendChild(element), undefined, 0);
      });
    return {
      ...column,
      ...(renderCell && { create: recycle, render: this.filler('renderCell', field, place) }),
      ...(renderHeader && { renderHeader: inOwnElement('renderHeader') }),
      ...(renderFooter && { renderFooter: inOwnElement('renderFooter') }),
    };
  };

  /**
   * @param {string} name
   * @param {() => unknown} make
   */
  #once(name, make) {
    if (!this.#made.has(name)) this.#made.set(name, make());
    return this.#made.get(name);
  }
}
