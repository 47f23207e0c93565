import {
  createElement,
  forwardRef,
  memo,
  useEffect,
  useImperativeHandle,
  useReducer,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { flushSync } from 'react-dom';
import { looksSame, NO_PROPS } from '../binding/markup.js';
import { useCommitEffect, useUnmount } from './effects.js';
import { addRelay, relay, spacerProps } from './events.js';
import { holdPrintingUntil } from './print.js';

/** @import { Ref, SyntheticEvent } from 'react' */
/** @import { Bind, Props } from '../binding/binding.js' */
/** @import { Nodes, Part } from '../binding/markup.js' */

const Memoised = /* @__PURE__ */ memo((/** @type {Part} */ { render, item, index }) => render(item, index), looksSame);

/** @type {(own: Props, given: Props) => Props} */
const merged = (own, given) => ({
  ...own,
  ...given,
  key: own.key,
  className: [own.className, given.className].filter(Boolean).join(' ') || undefined,
  style: own.style ? { ...own.style, ...given.style } : given.style,
});

/** @type {Nodes} */
const nodes = {
  element: (type, own, children, given = NO_PROPS) =>
    createElement(type, given === NO_PROPS ? own : merged(own, given), .../** @type {any[]} */ (children)),
  part: (key, render, item, index) =>
    createElement(Memoised, { key: /** @type {string} */ (key), render, item, index }),
  spacerProps,
};

/** As the host's first child, it has its effect before those of the rows. */
function FirstEffect(/** @type {{ effect: () => void }} */ { effect }) {
  useCommitEffect(effect);
  return null;
}

const neverChanges = () => () => {};
const increment = (/** @type {number} */ count) => count + 1;

/**
 * @param {Bind} bind
 * @param {Props} props
 * @param {Ref<unknown>} ref
 */
function useView(bind, props, ref) {
  const host = useRef(/** @type {HTMLDivElement} */ (/** @type {unknown} */ (null)));
  const commits = useRef(0);
  const isServerRendered = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const [, renderSoon] = useReducer(increment, 0);
  const [updates, requestUpdate] = useReducer(increment, 0);
  const [binding] = useState(() =>
    bind({ nodes, renderSoon, renderNow: () => flushSync(renderSoon), requestUpdate }, props, isServerRendered),
  );
  const scene = binding.sceneFor(props);

  useCommitEffect(() => {
    commits.current++;
    if (!binding.view) addRelay(host.current, 'keydown');
    binding.commit(host.current, scene);
  });
  useCommitEffect(() => binding.update(props), [props, updates]);
  useCommitEffect(() => binding.place());
  useCommitEffect(
    () =>
      holdPrintingUntil(() => {
        // A view that scrolls by itself prints what it shows.
        if (host.current.scrollHeight > host.current.clientHeight + 1) return true;
        const before = commits.current;
        binding.framework.renderNow();
        return commits.current > before;
      }),
    [],
  );
  // Activity undoes such an effect, and Suspense does not.
  useEffect(() => () => binding.leave(), [binding]);
  useUnmount(
    () => binding.destroy(),
    () => host.current,
  );
  useImperativeHandle(ref, () => binding.view, [binding]);

  const [attributes, style] = binding.hostProps(scene, props);
  const onKeyDown = (/** @type {SyntheticEvent} */ event) => {
    attributes.onKeyDown?.(event);
    relay(event);
  };
  return createElement(
    'div',
    { ...attributes, onKeyDown, ref: host, style: style ? { ...style, ...props.style } : props.style },
    createElement(FirstEffect, { effect: () => binding.beforeEffects(scene) }),
    /** @type {any} */ (binding.render(scene, props)),
  );
}

/** @type {(displayName: string, bind: Bind) => unknown} */
export const defineView = (displayName, bind) =>
  Object.assign(
    forwardRef((props, ref) => useView(bind, props, ref)),
    { displayName },
  );
