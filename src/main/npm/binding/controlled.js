/** @import { SelectionValue } from '../index.js' */

/** @type {(value: SelectionValue) => SelectionValue} */
const copyOf = (value) => ('except' in value ? { except: [...value.except] } : [...value]);

/** @type {(a: SelectionValue, b: SelectionValue) => boolean} */
function sameKeys(a, b) {
  if ('except' in a || 'except' in b) return 'except' in a && 'except' in b && sameKeys(a.except, b.except);
  if (a === b) return true;
  const keys = new Set(a);
  return keys.size === new Set(b).size && b.every((key) => keys.has(key));
}

/**
 * Keys that the user changes and a prop dictates, such as a selection. With a listener, the prop always has the last
 * word. Without one, it counts only when it changes.
 * @template {SelectionValue} [V=import('../index.js').Key[]]
 */
export class ControlledKeys {
  /** @type {V | undefined} What the view has. It is not kept track of while there is no prop. */
  keys = /** @type {any} */ ([]);
  /** @type {V | undefined} */
  #given;
  /** The view is being given the prop, so what it reports is no news to the parent. */
  #writing = false;
  #write;
  #requestUpdate;

  /**
   * @param {(keys: V) => void} write Gives the view these keys.
   * @param {() => void} requestUpdate
   */
  constructor(write, requestUpdate) {
    this.#write = write;
    this.#requestUpdate = requestUpdate;
  }

  /**
   * Call it when the view reports a change. Unless the parent answers with a new prop, the next update undoes it.
   * @template Told
   * @param {() => V} read
   * @param {((value: Told) => void) | undefined} listener
   * @param {Told} value
   */
  report(read, listener, value) {
    if (this.#writing) return;
    this.keys = this.#given && read();
    listener?.(value);
    if (this.#given && listener) this.#requestUpdate();
  }

  /**
   * @param {V | undefined} given
   * @param {boolean} isListenedTo
   * @param {boolean} [again] For new data, in which keys may have come to mean something.
   */
  update(given, isListenedTo, again = false) {
    const counts = given && (isListenedTo || !this.#given || !sameKeys(given, this.#given));
    // A copy, as a reactive array may be changed in place.
    this.#given = given && /** @type {V} */ (copyOf(given));
    if (!this.#given || !counts || (!again && this.keys && sameKeys(this.#given, this.keys))) return;
    this.keys = this.#given;
    this.#writing = true;
    try {
      this.#write(this.keys);
    } finally {
      this.#writing = false;
    }
  }
}
