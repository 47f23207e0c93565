import type { Key } from '../index.js';

/** The keys of a model that nothing has set. They must not replace those of a saved state. */
export const UNBOUND: readonly Key[] = /* @__PURE__ */ Object.freeze([]);

export const bound = <V>(keys: V) => (keys === UNBOUND ? undefined : keys);
