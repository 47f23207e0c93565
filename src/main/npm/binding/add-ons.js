// The add-ons as values for the prop `addOns`. Each is an import of its own, so only those that are used are bundled.
import { setSelectionOptions } from '../all.js';
import { addFind, addReorder, addSelection } from '../index.js';
import { ControlledKeys } from './controlled.js';

/** @import { AddOn, RowSelection, SelectionValue } from '../index.js' */
/** @import { Framework, Props } from './binding.js' */
/** @import { Nodes } from './markup.js' */
/** @import { Entry } from './scene.js' */
/**
 * @typedef {object} Attached
 * @property {(options: Props) => boolean} fits False if it has to be made anew for these options.
 * @property {(options: Props, items?: unknown[]) => void} update
 * @property {() => void} destroy
 */
/** @typedef {{ attach: (view: any, options: Props, framework: Framework) => Attached, options: Props, selects?: boolean, onServer?: (nodes: Nodes) => ServerSelection }} AddOnProp */
/**
 * @typedef {object} ServerSelection
 * @property {(entry: Entry) => Props} attributesOf
 * @property {Props | undefined} room The style of the element that holds a checkbox.
 * @property {(entry?: Entry) => unknown[]} checkboxOf A row's, or with none the head's.
 */

/** @type {(value: unknown) => unknown} */
const shapeOf = (value) => (typeof value === 'function' ? Function : value);

/**
 * Makes an add-on that always calls the functions of the latest options.
 * @param {(options: any) => AddOn} add
 * @param {Props} first
 * @param {Framework} framework
 * @returns {Attached}
 */
function following(add, first, { listening }) {
  let latest = first;
  const forwarded = Object.entries(first).map(([name, value]) => {
    const forward = (/** @type {unknown[]} */ ...args) => latest[name](...args);
    return [
      name,
      typeof value !== 'function' ? value : listening && /^on[A-Z]/.test(name) ? listening(forward) : forward,
    ];
  });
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

/**
 * Sets React's kind of ref, Vue's, or a function.
 * @type {(ref: any, value: unknown) => void}
 */
function setRef(ref, value) {
  if (typeof ref === 'function') ref(value);
  else if (ref) ref['value' in ref ? 'value' : 'current'] = value;
}

/** @type {AddOnProp['attach']} */
function attachSelection(view, first, framework) {
  /** @type {RowSelection} */
  let selection;
  /** @type {ControlledKeys<SelectionValue>} */
  const controlled = new ControlledKeys((keys) => selection.set(keys), framework.requestUpdate);
  /** @type {(options: Props) => Props} */
  const plain = ({ selected, onChange, input, ref, ...options }) => ({
    ...options,
    input: input && 'current' in input ? input.current : input,
    onChange: () => controlled.report(() => selection.value, onChange, selection),
  });
  /** @type {(options: Props) => AddOn} */
  const configure = (options) => {
    if (selection) setSelectionOptions(view, selection, options);
    selection ??= addSelection(view, options);
    view.selection = selection;
    return selection;
  };
  let attached = following(configure, plain(first), framework);
  /** @type {Props | undefined} */
  let ref;
  return {
    destroy() {
      attached.destroy();
      view.selection = undefined;
      setRef(ref, null);
    },
    fits: () => true,
    update(options) {
      if (!attached.fits(plain(options))) attached = following(configure, plain(options), framework);
      attached.update(plain(options));
      if (options.ref !== ref) {
        setRef(ref, null);
        ref = options.ref;
        setRef(ref, selection);
      }
      controlled.update(options.selected, Boolean(options.onChange));
      // The ref of a field that comes after the view is set only after this.
      if (options.input?.current === null) queueMicrotask(() => options.input.current && framework.requestUpdate());
    },
  };
}

const CHECKBOX = {
  position: 'absolute',
  insetBlock: 0,
  insetInlineStart: '.75em',
  margin: 'auto 0',
  font: 'inherit',
  width: '1em',
  height: '1em',
  pointerEvents: 'none',
};
const CHECKBOX_ROOM = {
  position: 'relative',
  paddingInlineStart: 'var(--tealist-checkbox-room, 2.5em)',
  boxSizing: 'border-box',
};

/**
 * A checkbox takes no click until the view has replaced it by its own, as the tick would be lost.
 * @type {(options: Props, nodes: Nodes) => ServerSelection}
 */
function serverSelection({ selected = [], checkboxes, multiple = checkboxes }, nodes) {
  const has = (/** @type {Entry} */ { key }) =>
    selected.except ? !selected.except.includes(key) : selected.includes(key);
  const attributes = {
    key: 'checkbox',
    type: 'checkbox',
    tabIndex: -1,
    'aria-hidden': true,
    readOnly: true,
    style: CHECKBOX,
  };
  return {
    attributesOf: (entry) => ({ 'aria-selected': has(entry) }),
    room: checkboxes ? CHECKBOX_ROOM : undefined,
    checkboxOf: (entry) =>
      checkboxes && (entry || multiple)
        ? [nodes.element('input', { ...attributes, checked: Boolean(entry && has(entry)) }, [])]
        : [],
  };
}

/** @type {AddOnProp['attach']} */
function attachReorder(view, first, framework) {
  let hasMoved = false;
  /** @type {(options: Props) => Props} */
  const plain = (options) => ({
    ...options,
    onReorder:
      options.onReorder &&
      ((/** @type {number[]} */ ...move) => {
        hasMoved = true;
        framework.requestUpdate();
        return options.onReorder(...move);
      }),
  });
  const attached = following((options) => addReorder(view, options), plain(first), framework);
  return {
    ...attached,
    update(options, items) {
      attached.update(plain(options));
      // The items have the last word, also if they are those from before the move.
      if (hasMoved && items) view.setItems(items);
      hasMoved = false;
    },
  };
}

/** @type {AddOnProp['attach']} */
const attachFind = (view, first, framework) => following((options) => addFind(view, options), first, framework);

/** @type {(options?: Props) => AddOnProp} */
export const withSelection = (options = {}) => ({
  attach: attachSelection,
  options,
  selects: true,
  onServer: (nodes) => serverSelection(options, nodes),
});

/** @type {(options?: Props) => AddOnProp} */
export const withReorder = (options = {}) => ({ attach: attachReorder, options });

/** @type {(options: Props) => AddOnProp} */
export const withFind = (options) => ({ attach: attachFind, options: options ?? {} });
