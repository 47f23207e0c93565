import { createElement, memo, useImperativeHandle, useReducer, useRef, useState, useSyncExternalStore } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { looksSame } from '../binding/contents.js';
import { hostProps } from '../binding/dom-props.js';
import { ServerHtml } from '../binding/server.js';
import { useCommitEffect, useUnmount } from './effects.js';

/** @import { Ref } from 'react' */
/** @import { Binding, Framework, Props } from '../binding/binding.js' */
/** @import { Look, Shown } from '../binding/contents.js' */
/** @import { Serve } from '../binding/server.js' */

const Item = /* @__PURE__ */ memo((/** @type {Look} */ { render, item, index }) => render(item, index), looksSame);

/** @param {Shown} shown */
const nodeOf = ({ render, item, index }) => createElement(Item, { render, item, index });

const neverChanges = () => () => {};
const no = () => false;
const yes = () => true;

/**
 * @param {(framework: Framework) => Binding} bind
 * @param {Serve} serve
 * @param {Props} props
 * @param {Ref<unknown>} ref
 */
export function useView(bind, serve, props, ref) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const isServed = useSyncExternalStore(neverChanges, no, yes);
  const [contents, show] = useState(/** @type {Shown[] | undefined} */ (undefined));
  const [updates, requestUpdate] = useReducer((count) => count + 1, 0);
  const [{ binding, html }] = useState(() => {
    const binding = bind({ show, showNow: (next) => flushSync(() => show(next)), requestUpdate });
    return { binding, html: isServed ? new ServerHtml(binding, serve) : undefined };
  });

  useCommitEffect(() => {
    const element = /** @type {HTMLDivElement} */ (host.current);
    // An ancestor's ref is set only after this effect. The microtask comes before the one that lays out the first rows.
    if (props.scroller?.current === null) queueMicrotask(() => binding.view && binding.update(element, binding.props));
    if (html && !binding.view) binding.hydrate(element, html.contents);
    binding.update(element, props);
  }, [props, updates]);
  useUnmount(
    () => binding.destroy(),
    () => host.current,
  );
  useImperativeHandle(ref, () => binding.view, [binding]);

  const shown = binding.preview(contents ?? html?.contents ?? [], props);
  const style = props.scroller === undefined ? { overflow: 'auto', ...props.style } : props.style;
  return createElement(
    'div',
    { ...hostProps(props), ref: host, style },
    html?.render(shown, createElement, nodeOf),
    shown.flatMap((one) => (one.served ? [] : createPortal(nodeOf(one), one.element, one.id))),
  );
}
