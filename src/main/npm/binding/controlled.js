/** @import { Key } from '../index.js' */

/** @type {(a: readonly Key[], b: readonly Key[]) => boolean} */
function sameKeys(a, b) {
  if (a === b) return true;
  const keys = new Set(a);
  return keys.size === new Set(b).size && b.every((key) => keys.has(key));
}

/**
 * Keys that the user changes and a prop dictates, such as a selection. With a listener, the prop always has the last
 * word. Without one, it counts only when it changes.
 */
export class ControlledKeys {
  /** @type {readonly Key[]} What the view has. */
  keys = [];
  /** @type {readonly Key[] | undefined} */
  #given;
  #imposing = false;
  #impose;

  /** @param {(keys: readonly Key[]) => void} impose */
  constructor(impose) {
    this.#impose = impose;
  }

  /** Whether the view is being given the prop, so that what it reports is no news to the parent. */
  get isImposing() {
    return this.#imposing;
  }

  /**
   * @param {readonly Key[] | undefined} given
   * @param {boolean} isListenedTo
   * @param {boolean} [again] For new data, in which keys may have come to mean something.
   */
  update(given, isListenedTo, again = false) {
    const counts = given && (isListenedTo || !this.#given || !sameKeys(given, this.#given));
    // A copy, as a reactive array may be changed in place.
    this.#given = given && [...given];
    if (!this.#given || !counts || (!again && sameKeys(this.#given, this.keys))) return;
    this.keys = this.#given;
    this.#imposing = true;
    try {
      this.#impose(this.keys);
    } finally {
      this.#imposing = false;
    }
  }
}
