'use client';

import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { createGrid, createList, createTable } from './index.js';
import { Binding } from './react/binding.js';
import { hostProps } from './react/dom-props.js';
import { serveGrid, serveList, serveTable } from './react/server.js';

/** @import { ReactNode, Ref } from 'react' */
/** @import { Shown } from './react/portals.js' */
/** @import { Create, Props } from './react/binding.js' */

// React 18 warns of a layout effect on a server.
const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const neverChanges = () => () => {};

/**
 * @param {Create} create
 * @param {(props: Props) => ReactNode} serve The first rows, for a server's HTML and for hydrating it.
 * @param {Props} props
 * @param {Ref<unknown>} ref
 */
function useView(create, serve, props, ref) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [portals, setPortals] = useState(/** @type {Shown[]} */ ([]));
  const [binding] = useState(() => new Binding(create, setPortals));
  const isServed = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );

  // An ancestor's ref is set only after these effects. This microtask comes before the one that lays out the first rows.
  useCommitEffect(() => {
    if (props.scroller?.current === null) queueMicrotask(() => binding.findScroller());
  }, [props]);
  useCommitEffect(() => binding.update(/** @type {HTMLDivElement} */ (host.current), props), [props]);

  // Not in the effect above, which Suspense also undoes while it hides the view.
  useEffect(() => () => binding.destroy(), [binding]);
  useImperativeHandle(ref, () => binding.view, [binding]);

  const style = props.scroller === undefined ? { overflow: 'auto', ...props.style } : props.style;
  // The view takes this element out of the host. React only ever empties it, and so does not miss it.
  const served = createElement(
    'div',
    { 'data-tealist': 'served', style: { display: 'contents' } },
    isServed && serve(props),
  );
  return createElement('div', { ...hostProps(props), ref: host, style }, served, binding.render(portals, props));
}

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView(createList, serveList, props, ref);
});

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView(createGrid, serveGrid, props, ref);
});

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView(createTable, serveTable, props, ref);
});
