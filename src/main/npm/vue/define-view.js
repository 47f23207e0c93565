import {
  computed,
  getCurrentInstance,
  h,
  inject,
  mergeProps,
  nextTick,
  onUnmounted,
  shallowRef,
  ssrContextKey,
} from 'vue';
import { destroyOnceRemoved } from '../binding/binding.js';
import { contentOf, followItems, listenersOf, optionsOf } from './props.js';

/** @import { ComponentInternalInstance, FunctionalComponent, SetupContext, VNode } from 'vue' */
/** @import { Bind, Binding, Props } from '../binding/binding.js' */
/** @import { Nodes, Part } from '../binding/markup.js' */
/** @import { Scene } from '../binding/scene.js' */

/** @type {FunctionalComponent<Part>} */
const Memoised = /* @__PURE__ */ Object.assign((/** @type {Part} */ { render, item, index }) => render(item, index), {
  props: /** @type {(keyof Part)[]} */ (['render', 'item', 'index']),
});

/**
 * @param {{ value: Props | undefined }} scopes The attributes that the parent's `<style scoped>` selects by.
 * @returns {Nodes}
 */
const nodesIn = (scopes) => ({
  element(type, { className, style, ...own }, /** @type {any} */ children, given) {
    // With no style at all, Vue would remove the attribute, and with it what the view has written.
    const attributes = given
      ? mergeProps({ ...own, ...scopes.value, style: [style] }, className ? { class: className } : {}, given)
      : style
        ? { ...own, style }
        : own;
    return h(type, attributes, typeof type === 'string' ? children : () => children);
  },
  part: (key, render, item, index) => h(Memoised, { key: /** @type {string} */ (key), render, item, index }),
});

/**
 * Vue hands new items on only in its next flush, so a scroll that is made just before that is made again after it.
 * @param {Binding} binding
 */
function awaitingProps(binding) {
  const { view } = binding;
  for (const name of ['scrollToIndex', 'scrollToKey'].filter((one) => view[one])) {
    const scroll = view[name].bind(view);
    const dataNow = () => binding.props.items ?? binding.props.roots ?? binding.props.count;
    view[name] = (/** @type {unknown[]} */ ...args) => {
      const [before, arrival] = [dataNow(), scroll(...args)];
      return nextTick().then(() => (dataNow() === before ? arrival : scroll(...args)));
    };
  }
  return view;
}

/**
 * @param {Bind} bind
 * @param {'items' | 'roots'} data
 * @param {(props: Props) => unknown} follow Gives the data, as a new value whenever it has changed in place.
 * @param {Props} declared
 * @param {SetupContext} context
 */
function useView(bind, data, follow, declared, { attrs, slots, emit, expose }) {
  const instance = /** @type {ComponentInternalInstance} */ (getCurrentInstance());
  const view = shallowRef();
  const [updates, scenes, scopes] = [shallowRef(0), shallowRef(0), shallowRef()];
  // Not through `attrs`, a change to any of which would have the data copied again.
  const followed = computed(() => follow({ ...optionsOf(instance.attrs), [data]: declared[data] }));
  const options = computed(() => {
    // Reading one attribute subscribes to them all.
    void [attrs.id, updates.value];
    return { ...listenersOf(optionsOf(attrs), data === 'roots', emit), [data]: followed.value };
  });
  /** The render under way is for the view's rows, and not for the parent. */
  let rowsOnly = false;
  /** @type {Props} */
  let optionsSeen;
  let props = currentProps();
  /** @type {Scene | undefined} It has been rendered, and the binding has yet to be told. */
  let rendered;
  /** @type {HTMLElement | undefined} */
  let host;

  function currentProps() {
    optionsSeen = options.value;
    return { ...optionsSeen, ...contentOf(slots, optionsSeen) };
  }

  /** A copy and a print need their rows before the event is over, and `$forceUpdate` would wait for a microtask. */
  function renderNow() {
    rowsOnly = true;
    scenes.value++;
    instance.update();
    rowsOnly = false;
    commit();
  }

  function commit() {
    const scene = rendered;
    if (!scene || !host) return;
    rendered = undefined;
    binding.commit(host, scene);
    if (props !== binding.props || !binding.view) binding.update(props);
    if (binding.view && !view.value) view.value = awaitingProps(binding);
    binding.place();
  }

  // While it hydrates, the component's node has its element already.
  const isServerRendered = Boolean(instance.vnode.el || inject(ssrContextKey, null));
  const framework = { nodes: nodesIn(scopes), renderNow, requestUpdate: () => updates.value++ };
  const binding = bind(framework, props, isServerRendered);
  // Hooks of the host, not of the component: inside those, Vue warns when a slot is rendered.
  const hooks = {
    onVnodeMounted(/** @type {VNode} */ { el }) {
      host = /** @type {HTMLElement} */ (el);
      const names = host.getAttributeNames().filter((name) => name.startsWith('data-v-'));
      if (names.length > 0) scopes.value = Object.fromEntries(names.map((name) => [name, '']));
      commit();
    },
    onVnodeUpdated: commit,
  };
  onUnmounted(() => destroyOnceRemoved(binding, host));
  expose({ view });

  return () => {
    void scenes.value;
    if (options.value !== optionsSeen || (!rowsOnly && binding.view)) props = currentProps();
    rendered = binding.sceneFor(props);
    // While a Suspense around it is pending, Vue holds the hooks back.
    if (host && !rowsOnly) nextTick(commit);
    const [{ style, ...attributes }, ownStyle] = binding.hostProps(rendered, props);
    return h('div', { ...attributes, ...hooks, style: [ownStyle, style] }, [
      /** @type {VNode} */ (binding.render(rendered, props)),
    ]);
  };
}

/**
 * @param {string} name
 * @param {Bind} bind
 * @param {'items' | 'roots'} data
 * @param {(props: Props) => unknown} follow
 */
export const defineView = (name, bind, data = 'items', follow = followItems) => ({
  name,
  inheritAttrs: false,
  props: [data],
  setup: (/** @type {Props} */ props, /** @type {SetupContext} */ context) =>
    useView(bind, data, follow, props, context),
});
