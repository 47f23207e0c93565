// The elements of a scene, for a server and a browser and for every framework. They get their roles and the application's
// own props here. The view writes the rest of their attributes, and the styles that place them.
import { propsOfKind } from './kinds.js';
import { ESTIMATE } from './preview.js';

/** @import { ServerSelection } from './add-ons.js' */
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
const NO_BOX = { display: 'contents' };
const MAX_LENGTH = 7_000_000;
/** @type {Props} */
export const NO_PROPS = {};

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
  /** @type {(name: string, shows?: boolean, style?: Props) => unknown[]} */
  const slot = (name, shows = true, style = undefined) =>
    shows && props[name] != null
      ? [nodes.element('div', { key: name, style }, [nodes.part(name, itself, props[name])])]
      : [];
  const rows = entries.map((entry) => nodes.part(entry.id, elementOf, entry, context));
  return nodes.element('div', { 'data-tealist-root': '', style: flow.root }, [
    // A server's rows start at the initial one, with no room before it.
    ...slot(
      'header',
      !(isServerRendered && (props.initial?.index ?? props.initial?.key) != null && !props.initial.version),
    ),
    nodes.element('div', { key: 'spacer', style: flow.wrapper, ...nodes.spacerProps }, [type.widget(rows, context)]),
    // So that the notice can take its height from the host.
    ...slot(notice, true, NO_BOX),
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
 * What an add-on adds to a server's HTML, so that nothing moves when the view adds it.
 * @type {(context: Context) => ServerSelection | undefined}
 */
export const serverSelectionOf = ({ props, nodes, isServerRendered }) =>
  isServerRendered ? props.addOns?.find((/** @type {any} */ addOn) => addOn?.onServer)?.onServer(nodes) : undefined;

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
 * @param {number} rest
 */
export function lengthOf(props, size, rest, perLine = 1) {
  const [fixed, estimate] = [size, props.estimateSize].map((value) => (typeof value === 'number' ? value : undefined));
  const between = [props.gap ?? 0].flat()[0];
  const lines = Math.ceil(rest / perLine);
  // With few rows of unknown size, a guess could be longer than they are.
  if (fixed === undefined && rest <= (props.serverCount ?? SERVER_COUNT)) return undefined;
  return px(Math.max(0, Math.min(MAX_LENGTH, lines * ((fixed ?? estimate ?? ESTIMATE) + between) - between)));
}
