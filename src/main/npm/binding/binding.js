// What the components for React, Vue and Angular share. The view owns the rows' elements, and says what belongs in each.
// A framework only renders that list of contents, each into its element.
import { Contents } from './contents.js';
import { RoleAttributes } from './dom-props.js';
import { changedOptions, OptionMaker, PARTS } from './options.js';
import { followItems, keyOf, preview } from './preview.js';

/** @import { Render, Shown } from './contents.js' */
/** @import { Fill } from './options.js' */
/** @import { AddOnProp, Attached } from './add-ons.js' */
/** @typedef {Record<string, any>} Props The view checks them, as it does its options. */
/** @typedef {(host: HTMLElement, options: any) => any} Create */
/**
 * @typedef {object} Framework
 * @property {(contents: Shown[]) => void} show Renders these before the next paint.
 * @property {(contents: Shown[]) => void} showNow Renders these before it returns.
 * @property {() => void} requestUpdate Has `update` called again, after the parent has dealt with an event.
 */

/** @type {Render} */
export const itself = (node) => node;

/** False under jsdom and its like. It is the same test as the view's own. */
const hasLayout = () => String(document.constructor).includes('[native code]');

/** Keeps a view in step with a component's props. */
export class Binding {
  /** @type {any} */
  view;
  /** @type {Props} Those that the view has. */
  props;
  framework;
  optionMaker;
  #create;
  /** @type {HTMLElement | undefined} */
  #host;
  /** @type {Props} */
  #options = {};
  #contents = new Contents();
  #role = new RoleAttributes();
  /** @type {Map<AddOnProp['attach'], Attached>} */
  #addOns = new Map();
  /** @type {WeakMap<HTMLElement, Node[]>} Copies of the content of rows that are about to fade out. */
  #leaving = new WeakMap();
  #updating = false;
  #hydrating = false;

  /**
   * @param {Create} create
   * @param {Framework} framework
   * @param {Props} props
   */
  constructor(create, framework, props) {
    this.#create = create;
    this.framework = framework;
    this.props = props;
    this.optionMaker = new OptionMaker(() => this.props, this.#fill);
  }

  /**
   * The contents for a render with these props, which the view may not have yet.
   * @param {Shown[]} shown
   * @param {Props} props
   */
  preview(shown, props) {
    if (props === this.props) return shown;
    const next = preview(shown, this.props, props, (rows) => this.follow(rows, props));
    if (props.animate && next.length < shown.length) {
      const leaving = shown.filter(({ id }) => !next.some((kept) => kept.id === id));
      for (const { element } of leaving.filter(({ element }) => element?.hasChildNodes()))
        this.#leaving.set(
          element,
          Array.from(element.childNodes, (node) => node.cloneNode(true)),
        );
    }
    return next;
  }

  /**
   * Takes charge of the contents that have been hydrated. Call it before the first `update`.
   * @param {HTMLElement} host
   * @param {Shown[]} served
   */
  hydrate(host, served) {
    const wrapper = host.querySelector(':scope > [data-tealist=served]');
    for (const element of /** @type {NodeListOf<HTMLElement>} */ (host.querySelectorAll('[data-served]'))) {
      const shown = served[Number(element.dataset.served)];
      if (element.closest('[data-tealist=served]') !== wrapper) continue;
      this.#contents.add({ ...shown, element });
      if (!shown.slot) this.optionMaker.parts.set(String(shown.key), element);
    }
    this.#hydrating = true;
  }

  /**
   * @param {HTMLElement} host
   * @param {Props} props
   */
  update(host, props) {
    const before = this.#contents.current;
    const rendered = this.preview(before, props);
    this.#host = host;
    this.props = props;
    this.#applyOptions(host, this.optionsOf(props));
    this.#keepAsRendered(before, rendered);
    this.applyState(props);
    if (!hasLayout()) {
      // A unit test expects the rows at once. Reading this lays them out, and this same update renders them.
      this.#updating = true;
      void this.view.scrolling;
      this.#updating = false;
    }
    this.#role.apply(host, props);
    const contents = this.#contents.takeChange(host);
    if (contents) this.framework.show(contents);
  }

  destroy() {
    this.view?.destroy();
    this.view = undefined;
    this.#addOns.clear();
  }

  /** @param {Props} props */
  optionsOf(props) {
    const options = this.optionMaker.optionsOf(props);
    options.commit = this.#commit;
    if (props.animate) options.release = this.#commitSoon;
    return options;
  }

  /**
   * Where each of these rows is under the new props. It returns nothing for one whose item has gone.
   * @param {Shown[]} rows
   * @param {Props} props
   * @returns {(Shown | undefined)[]}
   */
  follow(rows, props) {
    return followItems(rows, this.props, props);
  }

  /**
   * The index of the row that holds this content, by the view's data, or -1.
   * @param {Shown} shown
   * @returns {number}
   */
  indexOf(shown) {
    return this.view.indexOfNode(shown.element);
  }

  /**
   * Applies the props that are not options.
   * @param {Props} props
   */
  applyState(props) {
    /** @type {AddOnProp[]} */
    const wanted = (props.addOns ?? []).filter(Boolean);
    if (!wanted.every(({ attach }) => typeof attach === 'function'))
      throw new TypeError('tealist: each of addOns must come from withSelection, withReorder or withFind');
    for (const [attach, attached] of this.#addOns) {
      if (wanted.some((addOn) => addOn.attach === attach && attached.fits(addOn.options))) continue;
      attached.destroy();
      this.#addOns.delete(attach);
    }
    for (const { attach, options } of wanted) {
      const attached = this.#addOns.get(attach) ?? attach(this.view, options, this.framework);
      this.#addOns.set(attach, attached);
      attached.update(options);
    }
  }

  /**
   * @param {HTMLElement} host
   * @param {Props} options
   */
  #applyOptions(host, options) {
    const changed = this.view ? changedOptions(this.#options, options) : [];
    this.view ??= this.#create(host, options);
    // The common case, which spares the view its setting up.
    if (changed.join() === 'items' && options.items) this.view.setItems(options.items);
    else if (changed.length > 0) this.view.setOptions(Object.fromEntries(changed.map((name) => [name, options[name]])));
    this.#options = options;
  }

  #commit = () => {
    if (!this.view || !this.#host) return;
    // What the view has not taken of the server's HTML leaves the host when this pass ends.
    if (this.#hydrating) this.#commitSoon();
    this.#hydrating = false;
    // A header that seemed to have no rows left may have got others.
    for (const shown of this.#contents.shown.values()) {
      if (shown.gone && shown.slot?.kind === 'group' && this.#host.contains(shown.element)) {
        shown.element.replaceChildren();
        this.#contents.add({ ...shown, gone: false });
      }
    }
    this.#role.apply(this.#host, this.props);
    const contents = this.#updating ? undefined : this.#contents.takeChange(this.#host);
    if (contents) this.framework.showNow(contents);
  };

  /** For elements that leave between two batches, as a row that is animated out does. */
  #commitSoon = () => queueMicrotask(this.#commit);

  /**
   * Notes what the render has shown, so that the next does not bring a removed row back before the view has dropped it.
   * @param {Shown[]} before
   * @param {Shown[]} rendered
   */
  #keepAsRendered(before, rendered) {
    const kept = new Map(rendered.map((shown) => [shown.element, shown]));
    for (const old of rendered === before ? [] : before) {
      const shown = kept.get(old.element);
      const index = old.slot?.kind === 'row' ? this.indexOf(old) : -1;
      if (shown) {
        this.#contents.show(old.element, index < 0 ? shown : { ...shown, index });
      } else {
        this.#contents.add({ ...old, gone: true });
        if (index >= 0) this.view.refresh(index);
        else old.element.append(...(this.#leaving.get(old.element) ?? []));
      }
    }
    for (const part of PARTS) {
      const element = this.optionMaker.parts.get(part);
      if (element)
        this.#contents.show(element, { slot: undefined, key: part, render: itself, item: this.props[part], index: 0 });
    }
  }

  /** @type {Fill} */
  #fill = (slot, element, item, index) => {
    const render = slot.renderer(this.props);
    const key = slot.kind === 'row' ? keyOf(this.props, item) : item;
    if (render) this.#contents.show(element, { slot, key, render, item, index });
  };
}
