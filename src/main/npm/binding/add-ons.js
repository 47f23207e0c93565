// The add-ons as values for the prop `addOns`. Each is an import of its own, so only those that are used are bundled.
import { addFind, addReorder, addSelection } from '../index.js';
import { ControlledKeys } from './controlled.js';

/** @import { AddOn, RowSelection } from '../index.js' */
/** @import { Framework, Props } from './binding.js' */
/**
 * @typedef {object} Attached
 * @property {(options: Props) => boolean} fits False if it has to be made anew for these options.
 * @property {(options: Props) => void} update
 * @property {() => void} destroy
 */
/** @typedef {{ attach: (view: any, options: Props, framework: Framework) => Attached, options: Props }} AddOnProp */

/** @type {(value: unknown) => unknown} */
const shapeOf = (value) => (typeof value === 'function' ? Function : value);

/**
 * Makes an add-on that always calls the functions of the latest options.
 * @param {(options: any) => AddOn} add
 * @param {Props} first
 * @returns {Attached}
 */
function following(add, first) {
  let latest = first;
  const forwarded = Object.entries(first).map(([name, value]) => [
    name,
    typeof value === 'function' ? (/** @type {unknown[]} */ ...args) => latest[name](...args) : value,
  ]);
  const addOn = add(Object.fromEntries(forwarded));
  return {
    fits: (options) =>
      Object.keys({ ...first, ...options }).every((name) => shapeOf(first[name]) === shapeOf(options[name])),
    update(options) {
      latest = options;
    },
    destroy: () => addOn.destroy(),
  };
}

/** @type {AddOnProp['attach']} */
function attachSelection(view, first, framework) {
  /** @type {RowSelection} */
  let selection;
  const controlled = new ControlledKeys((keys) => selection.set(keys), framework.requestUpdate);
  /** @type {(options: Props) => Props} */
  const plain = ({ selected, onChange, ...options }) => ({
    ...options,
    onChange: () => controlled.report(() => selection.keys(), onChange, selection),
  });
  const attached = following((options) => {
    selection = addSelection(view, options);
    return selection;
  }, plain(first));
  return {
    ...attached,
    fits: (options) => attached.fits(plain(options)),
    update(options) {
      attached.update(plain(options));
      controlled.update(options.selected, Boolean(options.onChange));
    },
  };
}

/** @type {AddOnProp['attach']} */
const attachReorder = (view, first) => following((options) => addReorder(view, options), first);

/** @type {AddOnProp['attach']} */
const attachFind = (view, first) => following((options) => addFind(view, options), first);

/** @type {(options?: Props) => AddOnProp} */
export const withSelection = (options = {}) => ({ attach: attachSelection, options });

/** @type {(options?: Props) => AddOnProp} */
export const withReorder = (options = {}) => ({ attach: attachReorder, options });

/** @type {(options: Props) => AddOnProp} */
export const withFind = (options) => ({ attach: attachFind, options: options ?? {} });
