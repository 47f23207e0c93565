import {
  computed,
  getCurrentInstance,
  h,
  inject,
  isReactive,
  onBeforeUnmount,
  shallowRef,
  ssrContextKey,
  Teleport,
} from 'vue';
import { hostProps } from '../binding/dom-props.js';
import { ServerHtml } from '../binding/server.js';
import { contentOf, optionsOf } from './props.js';

/** @import { ComponentInternalInstance, FunctionalComponent, SetupContext } from 'vue' */
/** @import { Binding, Framework, Props } from '../binding/binding.js' */
/** @import { Look, Shown } from '../binding/contents.js' */
/** @import { Serve } from '../binding/server.js' */
/**
 * @typedef {object} ViewKind
 * @property {(framework: Framework, props: Props) => Binding} bind
 * @property {Serve} serve
 * @property {'items' | 'roots'} data
 * @property {(props: Props) => unknown} follow Gives the data, as a new value whenever it has changed in place.
 */

/** @type {FunctionalComponent<Look>} */
const Item = /* @__PURE__ */ Object.assign((/** @type {Look} */ { render, item, index }) => render(item, index), {
  props: /** @type {(keyof Look)[]} */ (['render', 'item', 'index']),
});

/** @param {Shown} shown */
const nodeOf = ({ render, item, index }) => h(Item, { render, item, index });

/**
 * @param {ViewKind} kind
 * @param {Props} declared
 * @param {SetupContext} context
 */
function useView({ bind, serve, data, follow }, declared, { attrs, slots, expose }) {
  const instance = /** @type {ComponentInternalInstance} */ (getCurrentInstance());
  const host = shallowRef();
  const view = shallowRef();
  const updates = shallowRef(0);
  // Not through `attrs`, a change to any of which would have the data copied again.
  const followed = computed(() => follow({ ...optionsOf(instance.attrs), [data]: declared[data] }));
  const options = computed(() => {
    // Reading one attribute subscribes to them all.
    void [attrs.id, updates.value];
    return { ...optionsOf(attrs), [data]: followed.value };
  });
  /** @type {Shown[]} */
  let contents = [];
  /** The render under way is for the view's rows, and not for the parent. */
  let rowsOnly = false;
  /** @type {Props} */
  let optionsSeen;
  let props = currentProps();

  function currentProps() {
    optionsSeen = options.value;
    return { ...optionsSeen, ...contentOf(slots, optionsSeen, isReactive(declared[data])) };
  }

  const binding = bind({ show: showNow, showNow, requestUpdate: () => updates.value++ }, props);

  /** @param {Shown[]} next */
  function showNow(next) {
    contents = next;
    rowsOnly = true;
    instance.update();
    rowsOnly = false;
  }

  // While it hydrates, the component's node has its element already.
  const isServed = Boolean(instance.vnode.el || inject(ssrContextKey, null));
  const html = isServed ? new ServerHtml(binding, serve) : undefined;
  contents = html?.contents ?? [];

  const update = () => {
    if (props !== binding.props || !binding.view) binding.update(host.value, props);
  };
  // Hooks of the host, not of the component: inside those, Vue warns when a slot is rendered.
  const hooks = {
    onVnodeMounted() {
      if (html) binding.hydrate(host.value, html.contents);
      update();
      view.value = binding.view;
    },
    onVnodeUpdated: update,
  };
  onBeforeUnmount(() => binding.destroy());
  expose({ view });

  return () => {
    if (options.value !== optionsSeen || (!rowsOnly && binding.view)) props = currentProps();
    const shown = binding.preview(contents, props);
    const { style, ...attributes } = hostProps(props);
    const teleports = shown.flatMap((one) =>
      one.served ? [] : h(Teleport, { key: one.id, to: one.element }, nodeOf(one)),
    );
    return h(
      'div',
      { ...attributes, ...hooks, ref: host, style: [props.scroller === undefined && { overflow: 'auto' }, style] },
      [html?.render(shown, h, nodeOf), teleports],
    );
  };
}

/**
 * @param {string} name
 * @param {ViewKind} kind
 */
export const defineView = (name, kind) => ({
  name,
  inheritAttrs: false,
  props: [kind.data],
  setup: (/** @type {Props} */ props, /** @type {SetupContext} */ context) => useView(kind, props, context),
});
