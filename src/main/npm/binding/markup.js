// The elements of a scene, for a server and a browser and for every framework. They get their roles and the application's
// own props here. The view writes the rest of their attributes, and the styles that place them.
import { propsOfKind } from './kinds.js';
import { countOf, ESTIMATE, initialIndex } from './preview.js';

/** @import { Props, ViewType } from './binding.js' */
/** @import { Entry, Scene } from './scene.js' */
/** @typedef {(item: any, index: any) => any} Render Returns the framework's own nodes. */
/**
 * @typedef {object} Nodes Makes a framework's nodes.
 * @property {(type: any, attributes: Props, children: unknown[], given?: Props) => any} element Only an element that is the application's to style has `given`, its own props for it.
 * @property {(key: unknown, render: Render, item: unknown, index?: unknown) => any} part Renders again only if {@link looksSame} is false.
 * @property {Props} [spacerProps]
 */
/**
 * @typedef {object} Context All that a row's element depends on, besides its entry.
 * @property {Nodes} nodes
 * @property {ViewType} type
 * @property {Props} props
 * @property {number[]} columns
 * @property {boolean} isServerRendered
 * @property {Props} flow The styles that a server has given the elements around the rows. They never change, so the framework leaves alone those that the view has put in their place.
 */
/** @typedef {{ render: Render, item: unknown, index: unknown }} Part */

export const SERVER_COUNT = 30;
const MAX_LENGTH = 7_000_000;
export const NO_PROPS = /* @__PURE__ */ Object.freeze({});

/** @type {Render} */
export const itself = (node) => node;

/**
 * A function that declares the item alone cannot be using the index.
 * @type {(a: Part, b: Part) => boolean}
 */
export const looksSame = (a, b) =>
  a.render === b.render && Object.is(a.item, b.item) && (a.index === b.index || a.render.length === 1);

/** @type {(size: unknown) => string | undefined} */
export const px = (size) => (typeof size === 'number' ? `${size}px` : undefined);

/** @type {(scene: Scene, context: Context) => unknown} */
export function markupOf({ entries, notice }, context) {
  const { nodes, type, props, flow, isServerRendered } = context;
  /** @type {(name: string, shows?: boolean) => unknown[]} */
  const slot = (name, shows = true) =>
    shows && props[name] != null ? [nodes.element('div', { key: name }, [nodes.part(name, itself, props[name])])] : [];
  const rows = entries.map((entry) => nodes.part(entry.id, elementOf, entry, context));
  return nodes.element('div', { 'data-tealist-root': '', style: flow.wrapper }, [
    // A server's rows start at the initial one, with no room before it.
    ...slot('header', !(isServerRendered && props.initial)),
    nodes.element('div', { key: 'spacer', style: flow.wrapper, ...nodes.spacerProps }, [type.widget(rows, context)]),
    ...slot(notice),
    ...slot('footer'),
  ]);
}

/** @type {(entry: Entry, context: Context) => unknown} */
const elementOf = (entry, context) => context.type[entry.type === 'row' ? 'row' : 'standIn'](entry, context);

/** @type {(props: Props, name: string, role: string) => Props} */
export const widgetAttributes = (props, name, role) => ({
  role,
  'aria-label': props.label,
  ...Object.fromEntries(Object.entries(propsOfKind(props, 'name')).filter(([, value]) => value != null)),
  'data-tealist': name,
});

/** @type {(entry: Entry, context: Context, tag: string, attributes: Props, children: unknown[]) => unknown} */
export const rowElement = ({ item, index }, { nodes, props }, tag, attributes, children) =>
  nodes.element(
    props.components?.Row ?? tag,
    { ...attributes, 'data-index': index, className: props.rowClass?.(item, index) || undefined },
    children,
    props.rowProps?.(item, index) || NO_PROPS,
  );

/**
 * The attributes and the content of a group's header or of a placeholder.
 * @type {(entry: Entry, context: Context) => [Props, unknown[]]}
 */
export function standInParts({ type, item, index }, { nodes, props }) {
  const { renderGroup = props.groups?.render ? undefined : String, renderPlaceholder } = props;
  const [attributes, render, subject] =
    type === 'group'
      ? [{ 'data-group': String(item) }, renderGroup, item]
      : [{ 'data-index': index, 'data-placeholder': '' }, renderPlaceholder, index];
  return [attributes, render ? [nodes.part('content', render, subject)] : []];
}

/**
 * The length of all rows from the first server-rendered one, so that the scrollbar is right before the script has come.
 * @param {Props} props
 * @param {unknown} size
 */
export function lengthOf(props, size, perLine = 1) {
  const [fixed, estimate] = [size, props.estimateSize].map((value) => (typeof value === 'number' ? value : undefined));
  const between = [props.gap ?? 0].flat()[0];
  const lines = Math.ceil((countOf(props) - (initialIndex(props) ?? 0)) / perLine);
  // With few rows of unknown size, a guess could be longer than they are.
  if (fixed === undefined && countOf(props) <= SERVER_COUNT) return undefined;
  return px(Math.max(0, Math.min(MAX_LENGTH, lines * ((fixed ?? estimate ?? ESTIMATE) + between) - between)));
}
