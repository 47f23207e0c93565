// What the components for React, Vue and Angular share. The view decides which rows there are and where they go, and the
// framework renders them. For each of its renders, a component calls `sceneFor` and `render`, and once that is in the
// page `commit`, then `update` if the props are others, and then `place`.
import { differsFromDefault, frameworkPlugin } from '../all.js';
import { propsOfKind } from './kinds.js';
import { markupOf, SERVER_COUNT } from './markup.js';
import { guardFocusIn } from './moves.js';
import { changedOptions, isAlike, OptionMaker } from './options.js';
import { countOf, screenful } from './preview.js';
import { findNodes, hasSame, ROOM, sceneOf } from './scene.js';

/** @import { AddOnProp, Attached } from './add-ons.js' */
/** @import { Context, Nodes } from './markup.js' */
/** @import { Entry, Notice, Scene, Wanted } from './scene.js' */
/** @typedef {Record<string, any>} Props The view checks them, as it does its options. */
/** @typedef {(host: HTMLElement, options: any) => any} Create */
/** @typedef {(framework: Framework, props: Props, isServerRendered: boolean) => Binding} Bind */
/**
 * @typedef {object} Framework
 * @property {Nodes} nodes
 * @property {() => void} renderNow Renders the component before it returns, if it can.
 * @property {() => void} [renderSoon] Only for a framework that cannot render from inside its effects. It renders before the next paint.
 * @property {() => void} requestUpdate Renders and has `update` called again, after the parent has dealt with an event.
 * @property {() => void} [rowsRequested] Called whenever the view asks for rows, as it does after a sort.
 * @property {(listener: Function) => Function} [listening] Has an add-on's listener called as the framework calls its own.
 */
/**
 * @typedef {object} ViewType What differs between a list, a grid, a table and a tree.
 * @property {(props: Props) => Props} optionsOf
 * @property {(props: Props) => boolean} [hostHasRole]
 * @property {(props: Props, count: number, isServerRendered: boolean) => Entry[] & { rest?: number }} firstEntries
 * @property {(props: Props) => number[]} [firstColumns]
 * @property {(table: HTMLTableElement) => Props} [partsOf] Its elements, by the names that the view asks for.
 * @property {(scene: Scene, old: Props, props: Props, binding: any) => Entry[]} follow
 * @property {(props: Props, rest: number) => Props} flowOf The styles that lay a server's rows out, of which so many are to come.
 * @property {(rows: unknown[], context: Context) => unknown} widget
 * @property {(entry: Entry, context: Context) => unknown} row
 * @property {(entry: Entry, context: Context) => unknown} standIn A group's header or a placeholder.
 */

/**
 * @typedef {object} ViewSide What a binding calls in the view, apart from its handle.
 * @property {(how: { hasOtherRows: boolean, now: boolean }) => void} rendered The framework has rendered by itself.
 * @property {(entries: Entry[]) => void} [placeEarly] The rows that the view asked for are in the page, and their effects come next.
 * @property {() => void} [beforeOtherItems] The page still shows the old ones.
 * @property {() => void} leave The framework has hidden the component, as a router does a page.
 * @property {() => void} reopen Opens the view anew at its start.
 */

/** A layout that needs more renders than this is left to the view's own pass, as React limits nested ones. */
const MOST_RENDERS_IN_A_ROW = 8;

/** @type {(root: Element) => HTMLInputElement[]} */
export const fieldsOf = (root) => Array.from(root.querySelectorAll('input,textarea,select'));

/** Keeps a view in step with a component's props, and the component's rows with the view. */
export class Binding {
  /** @type {any} */
  view;
  /** @type {Props} Those that the view has. */
  props;
  framework;
  optionMaker;
  /** @type {Element[]} The fields that the user changed before hydration, when nothing was listening. */
  editedEarly = [];
  #create;
  #type;
  #flow;
  /** @type {HTMLElement} */
  #host = /** @type {any} */ (undefined);
  /** @type {Props} */
  #options = {};
  /** @type {Map<AddOnProp['attach'], Attached>} */
  #addOns = new Map();
  /** @type {Context | undefined} The same for as long as it can be, so that rows do not render again. */
  #context;
  /** @type {Scene} What the next render shows, unless it has new props. */
  #wanted;
  /** @type {Scene} What is in the page. */
  #shown;
  /** @type {ViewSide} It has its functions once there is a view. */
  #viewSide = /** @type {any} */ ({});
  #hasOtherRows = true;
  /** @type {'idle' | 'rendering' | 'deferring' | 'ended' | 'unmounted'} While deferring, a render waits for the framework. */
  #state = 'idle';
  #rendersInARow = 0;
  /** @type {Props | undefined} The props whose `scroller` has been given a render in which to get its element. */
  #awaitedRef;

  /**
   * @param {Create} create
   * @param {ViewType} type
   * @param {Framework} framework
   * @param {Props} props
   * @param {boolean} isServerRendered It renders on a server, or hydrates what one has rendered.
   */
  constructor(create, type, framework, props, isServerRendered) {
    this.#create = create;
    this.#type = type;
    this.framework = framework;
    this.props = props;
    this.optionMaker = new OptionMaker(() => this.props);

    const entries = type.firstEntries(
      props,
      isServerRendered ? (props.serverCount ?? SERVER_COUNT) : screenful(props),
      isServerRendered,
    );
    const opensAtEnd = props.initial === 'end';
    const first = opensAtEnd
      ? 0
      : (entries.find(({ type, index }) => type === 'row' && !(index < props.pinnedCount))?.index ?? 0);
    const rows = type.flowOf(props, entries.rest ?? countOf(props) - first);
    const wrapper = { display: 'contents' };
    const root = opensAtEnd
      ? { flex: 'none', [props.horizontal ? 'marginInlineEnd' : 'marginBottom']: props.gravity === 'end' ? 0 : 'auto' }
      : wrapper;
    this.#flow = isServerRendered ? { root, wrapper, rows } : {};
    this.#wanted = {
      entries,
      columns: type.firstColumns?.(props) ?? [],
      notice: noticeOf(props),
      room: ROOM,
      isServerRendered,
    };
    this.#shown = this.#wanted;
  }

  /**
   * What a render with these props shows. The view may not have them yet.
   * @param {Props} props
   * @returns {Scene}
   */
  sceneFor(props) {
    const scene = this.#wanted;
    if (props === this.props) return scene;
    const entries = this.#type.follow(scene, this.props, props, this);
    if (hasSame(entries, scene.entries)) return scene;
    this.#viewSide.beforeOtherItems?.();
    const room = Math.max(0, scene.room - Math.max(0, entries.length - scene.entries.length));
    return { ...scene, entries, room, notice: entries.length === 0 ? noticeOf(props) : '' };
  }

  /**
   * The framework's nodes for the host's content.
   * @param {Scene} scene
   * @param {Props} props
   */
  render(scene, props) {
    if (this.#state === 'ended') return null;
    const { columns, isServerRendered = false } = scene;
    const old = this.#context;
    const isSame = old?.props === props && old.columns === columns && old.isServerRendered === isServerRendered;
    this.#context = isSame
      ? old
      : { nodes: this.framework.nodes, type: this.#type, props, columns, isServerRendered, flow: this.#flow };
    return markupOf(scene, this.#context);
  }

  /**
   * The props that the host takes. Until the view has opened, a server's HTML must scroll by itself.
   * @param {Scene} scene
   * @param {Props} props
   * @returns {[attributes: Props, style: Props | undefined]}
   */
  hostProps(scene, props) {
    const attributes = propsOfKind(props, 'dom', this.#type.hostHasRole?.(props) ? 'name' : '');
    // A reversed flex box starts out scrolled to its end.
    const atEnd = props.initial === 'end' && {
      display: 'flex',
      flexDirection: props.horizontal ? 'row-reverse' : 'column-reverse',
    };
    return [
      attributes,
      scene.isServerRendered && props.scroller === undefined ? { overflow: 'auto', ...atEnd } : undefined,
    ];
  }

  /**
   * For a framework whose effects run inside a render. The scene is in the page, and no row's effect has run yet.
   * @param {Scene} scene
   */
  beforeEffects(scene) {
    if (scene === this.#wanted && scene !== this.#shown && !this.#isOver)
      this.#viewSide.placeEarly?.(findNodes(scene.entries, this.#part('window')));
  }

  /**
   * The scene is in the page.
   * @param {HTMLElement} host
   * @param {Scene} scene
   */
  commit(host, scene) {
    if (!this.#host && scene.isServerRendered) this.editedEarly = fieldsOf(host).filter(differsFromDefault);
    this.#host = host;
    this.#hasOtherRows ||= scene !== this.#shown;
    this.#shown = scene;
    if (this.#state === 'deferring') this.#state = 'idle';
  }

  /**
   * Gives the view the props that have been rendered.
   * @param {Props} props
   */
  update(props) {
    if (this.#isOver) return;
    const old = this.props;
    if (props !== old) this.#wanted = this.#shown;
    this.#hasOtherRows ||= !isAlike(props.components, old.components);
    this.props = props;
    this.#applyOptions(this.optionsOf(props, old));
    this.applyState(props);
    if (Object.is(props.resetKey, old.resetKey)) return;
    if (props.initial) this.view.setOptions({ initial: props.initial });
    else this.#viewSide.reopen();
  }

  /** Has the view measure and place the rows that have been rendered, and renders any others that it then needs. */
  place() {
    if (this.#state !== 'idle' || !this.view) return;
    const { renderSoon, requestUpdate } = this.framework;
    // An ancestor's ref is set only after this component's effects.
    const lacksScroller = this.props.scroller?.current === null && this.#awaitedRef !== this.props;
    this.#awaitedRef = this.props;
    if (this.#shown.isServerRendered || lacksScroller) {
      this.#wanted = { ...this.#shown, isServerRendered: false };
      if (renderSoon) return this.#defer(requestUpdate);
      this.#renderNow();
      this.update(this.props);
    }
    const how = { hasOtherRows: this.#hasOtherRows, now: this.#rendersInARow++ < MOST_RENDERS_IN_A_ROW };
    this.#hasOtherRows = false;
    if (renderSoon) this.#defer(() => this.#viewSide.rendered(how));
    else this.#viewSide.rendered(how);
    if (this.#wanted !== this.#shown) return renderSoon?.();
    this.#rendersInARow = 0;
    if (!this.#isOver) this.#state = 'idle';
    for (const field of this.editedEarly.splice(0)) field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** The framework has put the component away, and may show it again. */
  leave() {
    this.#viewSide.leave?.();
  }

  /** The component has gone. */
  destroy() {
    this.freeze();
    for (const attached of this.#addOns.values()) attached.destroy();
    this.view?.destroy();
    this.view = undefined;
    this.#host?.removeEventListener('focusin', this.#guardFocus);
    this.#addOns.clear();
  }

  /** The component has gone, but its rows stay as they are until {@link destroy}. */
  freeze() {
    this.#state = 'unmounted';
  }

  /**
   * @param {Props} props
   * @param {Props} old
   */
  optionsOf(props, old) {
    const options = { ...this.optionMaker.optionsOf(old), ...this.#type.optionsOf(props) };
    // The user has scrolled among a server's rows, and stays there.
    if (this.#shown.isServerRendered && this.#host.scrollTop + this.#host.scrollLeft !== 0) options.initial = undefined;
    const spacer = (props.header ?? props.footer) == null ? null : this.#part('spacer');
    options.header = props.header == null ? undefined : spacer.previousElementSibling;
    options.footer = props.footer == null ? undefined : spacer.parentElement.lastElementChild;
    return options;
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
      attached.update(options, this.#options.items);
    }
  }

  #guardFocus = () => guardFocusIn(this.#host);

  get #isOver() {
    return this.#state === 'ended' || this.#state === 'unmounted';
  }

  /** @param {Props} options */
  #applyOptions(options) {
    const { view } = this;
    // A sort that the table has told of, and that comes back as a prop, is not done again.
    const changed = view
      ? changedOptions(this.#options, options).filter((name) => name !== 'sort' || !isAlike(view.sort, options.sort))
      : [];
    if (!view) {
      this.#host.addEventListener('focusin', this.#guardFocus);
      this.#guardFocus();
    }
    this.view ??= this.#create(this.#host, { ...options, plugins: [...(options.plugins ?? []), this.#plugin()] });
    // The common case, which spares the view its setting up.
    if (changed.join() === 'items' && options.items) view.setItems(options.items);
    else if (changed.length > 0) view.setOptions(Object.fromEntries(changed.map((name) => [name, options[name]])));
    this.#options = options;
  }

  /** The view's side of this is dev.tealist.plugin.framework.Framework. */
  #plugin() {
    return frameworkPlugin({
      part: (/** @type {string} */ name) => this.#part(name),
      serverRenderedRows: () =>
        this.#shown.isServerRendered ? [...this.#part('window').querySelectorAll(':scope>[data-index]')] : [],
      connect: (/** @type {string} */ name, /** @type {Function} */ call) =>
        Object.assign(this.#viewSide, { [name]: call }),
      show: this.#show,
      entries: () => findNodes(this.#shown.entries, this.#part('window')),
      end: () => {
        if (this.#isOver) return;
        this.#state = 'ended';
        this.framework.requestUpdate();
      },
    });
  }

  /** @type {(wanted: Wanted[], columns: number[], notice: Notice) => boolean} */
  #show = (wanted, columns, notice) => {
    const scene = sceneOf(this.#shown, wanted, columns, notice);
    scene.room = ROOM;
    this.framework.rowsRequested?.();
    this.#wanted = scene;
    if (scene !== this.#shown && this.#state === 'idle') this.#renderNow();
    return scene === this.#shown;
  };

  #renderNow() {
    this.#state = 'rendering';
    try {
      this.framework.renderNow();
    } finally {
      this.#hasOtherRows = false;
      if (this.#state === 'rendering') this.#state = 'idle';
    }
  }

  /** @param {() => void} action */
  #defer(action) {
    this.#state = 'deferring';
    action();
  }

  /** @type {(name: string) => any} */
  #part(name) {
    const root = /** @type {Element} */ (this.#host.querySelector('[data-tealist-root]'));
    const widget = /** @type {HTMLTableElement} */ (root.querySelector(':scope>*>[data-tealist]'));
    return (
      { root, spacer: widget.parentElement }[name] ?? (this.#type.partsOf ? this.#type.partsOf(widget)[name] : widget)
    );
  }
}

/**
 * For a framework that may leave the host in the page to animate its leaving.
 * @param {Binding} binding
 * @param {HTMLElement | undefined} host
 * @param {() => void} [then]
 */
export function destroyOnceRemoved(binding, host, then) {
  binding.freeze();
  const destroyIfRemoved = () => {
    if (host?.isConnected && host.offsetHeight > 0) return false;
    binding.destroy();
    then?.();
    return true;
  };
  if (destroyIfRemoved() || !host) return;
  const observer = new ResizeObserver(() => destroyIfRemoved() && observer.disconnect());
  observer.observe(host);
}

/**
 * The notice, as far as that is known without the view.
 * @param {Props} props
 * @returns {Notice}
 */
function noticeOf(props) {
  const loads = props.source ?? props.loadAfter ?? props.loadBefore ?? (props.hasMore?.start || props.hasMore?.end);
  return (props.roots?.length ?? countOf(props)) === 0 && !loads ? 'empty' : '';
}
