// React hears of an event only at its root, so a listener of the view's own on the spacer would come before a row's handlers.
// Called from React instead, the view comes after them, and heeds their preventDefault and stopPropagation.

/** @import { SyntheticEvent } from 'react' */

const RELAY = /* @__PURE__ */ Symbol.for('tealist.relay');

/**
 * Has the view give its listeners for these events to {@link relay}, and not to the element.
 * @param {any} element
 * @param {string[]} types
 */
export function addRelay(element, ...types) {
  const listeners = new Map(types.map((type) => [type, new Set()]));
  element[RELAY] ??= {
    listeners,
    addEventListener: (/** @type {string} */ type, /** @type {Function} */ listener, /** @type {object} */ options) =>
      listeners.get(type)?.add(listener) ?? element.addEventListener(type, listener, options),
    removeEventListener: (/** @type {string} */ type, /** @type {Function} */ listener) =>
      listeners.get(type)?.delete(listener) ?? element.removeEventListener(type, listener),
  };
}

/** @param {SyntheticEvent<any>} event */
export function relay(event) {
  const { currentTarget, nativeEvent } = event;
  // React also passes on what happens in a portal.
  if (!nativeEvent.composedPath().includes(currentTarget)) return;
  for (const listener of [...(currentTarget[RELAY]?.listeners.get(nativeEvent.type) ?? [])]) {
    if (!event.isPropagationStopped()) listener(nativeEvent);
    if (nativeEvent.cancelBubble) event.stopPropagation();
  }
}

export const spacerProps = {
  /** @param {HTMLElement | null} spacer */
  ref(spacer) {
    if (!spacer) return;
    addRelay(spacer, 'click', 'dblclick', 'mousedown', 'pointerdown', 'keydown');
    // React gives it an empty one, for which a screen reader would call every row clickable.
    spacer.onclick = null;
  },
  onClick: relay,
  onDoubleClick: relay,
  onMouseDown: relay,
  onPointerDown: relay,
  onKeyDown: relay,
};
