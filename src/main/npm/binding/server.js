// A server's HTML: the first items in plain flow, with the attributes that the view takes them over by.
import { itself } from './binding.js';
import { keyOf } from './preview.js';
import { childrenOf, walk } from './tree.js';

/** @import { Binding, Props } from './binding.js' */
/** @import { Content, Shown } from './contents.js' */
/** @typedef {{ tag: string, attributes: object, children?: unknown, id?: string }} Tag With an id, it holds that content. */
/** @typedef {(html: ServerHtml, props: Props) => unknown[]} Serve */

const SERVER_COUNT = 30;
const SERVER_COLUMNS = 20;
const ESTIMATE = 50;
const MAX_LENGTH = 7_000_000;

/** @type {(size: unknown) => string | undefined} */
const px = (size) => (typeof size === 'number' ? `${size}px` : undefined);

/** @type {(item: any, field: string) => unknown} */
const fieldOf = (item, field) =>
  field in Object(item) ? item[field] : field.split('.').reduce((value, step) => value?.[step], item);

/** @type {(column: Props, item: unknown) => string} */
export const cellText = ({ field, value }, item) => String((value ? value(item) : fieldOf(item, field)) ?? '');

/** @type {(tag: string, attributes: object, children?: unknown) => Tag} */
const h = (tag, attributes, children) => ({ tag, attributes, children });

/**
 * The elements of a server's HTML. They never change, so the framework does not mind that the view moves some of them
 * and drops the rest. Only their contents change.
 */
export class ServerHtml {
  /** @type {Shown[]} They get their elements when they have been hydrated. */
  contents = [];
  #binding;
  #root;
  /** @type {unknown} The framework's nodes once all contents have gone, which it can then skip. */
  #emptied;

  /**
   * @param {Binding} binding
   * @param {Serve} serve
   */
  constructor(binding, serve) {
    this.#binding = binding;
    const { props } = binding;
    const { items = props.roots, count = items?.length, initial } = props;
    const part = (/** @type {string} */ key) =>
      props[key] != null &&
      this.#holding('div', { key }, { slot: undefined, key, render: itself, item: props[key], index: 0 });
    const tags = [!initial && part('header'), ...serve(this, props), count === 0 && part('empty')];
    this.#root = h('div', { 'data-tealist': 'served', style: { display: 'contents' } }, tags.filter(Boolean));
  }

  /**
   * @param {Shown[]} shown
   * @param {(tag: string, attributes: any, children: any) => any} createElement The framework's.
   * @param {(shown: Shown) => unknown} nodeOf
   * @returns {any}
   */
  render(shown, createElement, nodeOf) {
    const nodes = new Map(shown.filter(({ served }) => served).map((one) => [one.id, nodeOf(one)]));
    /** @type {(part: any) => unknown} */
    const convert = (part) =>
      Array.isArray(part)
        ? part.map(convert)
        : part?.tag
          ? createElement(part.tag, part.attributes, part.id ? nodes.get(part.id) : convert(part.children))
          : part;
    if (nodes.size > 0) return convert(this.#root);
    this.#emptied ??= convert(this.#root);
    return this.#emptied;
  }

  /**
   * An element that a render function fills, or else that has the text.
   * @param {string} tag
   * @param {object} attributes
   * @param {[name: string, field?: string, place?: number]} renderer
   * @param {() => string} text
   * @param {unknown} [item]
   */
  filled(tag, attributes, renderer, text, item, index = 0) {
    const { props, optionMaker } = this.#binding;
    const slot = optionMaker.slot(...renderer);
    const render = slot.renderer(props);
    const key = slot.kind === 'row' ? keyOf(props, item) : item;
    return render ? this.#holding(tag, attributes, { slot, key, render, item, index }) : h(tag, attributes, text());
  }

  /**
   * @param {unknown} item
   * @param {number} index
   */
  rowAttributes(item, index) {
    // The view gives the row these classes too, and takes them away when they no longer apply.
    return { key: index, 'data-index': index, className: this.#binding.props.rowClass?.(item, index) || undefined };
  }

  /**
   * @param {string} tag
   * @param {object} attributes
   * @param {Content} content
   */
  #holding(tag, attributes, content) {
    const number = this.contents.length;
    const id = `served ${number}`;
    this.contents.push(/** @type {Shown} */ ({ ...content, id, served: true }));
    return { tag, attributes: { ...attributes, 'data-served': number }, id };
  }
}

/**
 * Where the first frame depends on measuring or on the view's sorting, no rows are better than rows that jump.
 * @param {Props} props
 * @param {(item: any, index: number) => unknown} row
 * @param {(attributes: object, group: unknown) => unknown} header
 */
function rowsOf(props, row, header) {
  const {
    items,
    count = items?.length ?? 0,
    initial,
    serverCount = SERVER_COUNT,
    groups,
    masonry,
    sort,
    onSort,
  } = props;
  const startsPlainly = !initial || Object.keys(initial).join() === 'index';
  if (!startsPlainly || masonry || groups?.counts || (sort?.length > 0 && !onSort)) return [];
  const first = initial?.index ?? 0;
  const itemAt = (/** @type {number} */ index) => (items ? items[index] : index);
  const groupAt = (/** @type {number} */ index) => groups?.by(itemAt(index), index);
  return Array.from({ length: Math.min(serverCount, count - first) }, (_, i) => first + i).flatMap((index) => {
    const group = groupAt(index);
    if (!groups || (index > 0 && group === groupAt(index - 1))) return [row(itemAt(index), index)];
    return [header({ key: `before ${index}`, 'data-group': group }, group), row(itemAt(index), index)];
  });
}

/**
 * The length of all rows from the first that is served, so that the scrollbar is right before the script has come.
 * @param {Props} props
 * @param {unknown} size
 */
function lengthOf({ items, count = items?.length ?? 0, initial, estimateSize, gap }, size, perLine = 1) {
  const [given, estimate] = [size, estimateSize].map((value) => (typeof value === 'number' ? value : undefined));
  const between = [gap ?? 0].flat()[0];
  const lines = Math.ceil((count - (initial?.index ?? 0)) / perLine);
  // With few rows of unknown size, a guess could be longer than they are.
  if (given === undefined && count <= SERVER_COUNT) return undefined;
  return px(Math.max(0, Math.min(MAX_LENGTH, lines * ((given ?? estimate ?? ESTIMATE) + between) - between)));
}

/** @type {(props: Props, kind: string, role?: string) => object} */
const widgetAttributes = (props, kind, role) => ({
  key: 'rows',
  role: props.role ?? role,
  'aria-label': props['aria-label'] ?? props.label,
  'aria-labelledby': props['aria-labelledby'],
  'data-tealist': kind,
});

/**
 * @param {ServerHtml} html
 * @param {Props} props
 * @param {string} kind
 * @param {object} style
 * @param {(item: any) => object} styleOf
 */
function serveItems(html, props, kind, style, styleOf) {
  const { tag = 'div', itemTag = /^[ou]l$/.test(tag) ? 'li' : 'div' } = props;
  const headerStyle = { listStyle: 'none', gridColumn: '1/-1' };
  const rows = rowsOf(
    props,
    (item, index) => {
      const attributes = { ...html.rowAttributes(item, index), role: 'listitem', style: styleOf(item) };
      return html.filled(itemTag, attributes, ['renderItem'], () => String(item), item, index);
    },
    (attributes, group) =>
      html.filled(
        itemTag,
        { ...attributes, role: 'listitem', style: headerStyle },
        ['renderGroup'],
        () => String(group),
        group,
      ),
  );
  return [
    h(tag, { ...widgetAttributes(props, kind, 'list'), style: { marginBlock: 0, paddingBlock: 0, ...style } }, rows),
  ];
}

/** @type {Serve} */
export function serveList(html, props) {
  const { horizontal, gap, itemSize } = props;
  const sized = px(itemSize) ? { [horizontal ? 'width' : 'height']: px(itemSize), boxSizing: 'border-box' } : {};
  const flow = horizontal
    ? { width: 'max-content', height: '100%', minWidth: lengthOf(props, itemSize) }
    : { flexDirection: 'column', minHeight: lengthOf(props, itemSize) };
  return serveItems(html, props, 'list', { display: 'flex', gap: px(gap), ...flow }, () => sized);
}

/** @type {Serve} */
export function serveGrid(html, props) {
  const { columns, minColumnWidth, gap = 0, rowHeight, aspectRatio } = props;
  const tracks =
    typeof columns === 'number'
      ? `${columns}, minmax(0, 1fr)`
      : `auto-fill, minmax(min(${minColumnWidth}px, 100%), 1fr)`;
  const style = {
    display: 'grid',
    alignContent: 'start',
    minHeight: typeof columns === 'number' ? lengthOf(props, rowHeight, columns) : undefined,
    gridTemplateColumns: `repeat(${tracks})`,
    gap: [gap].flat().map(px).join(' '),
  };
  const served = typeof columns === 'function' || props.initial ? { ...props, serverCount: 0 } : props;
  return serveItems(html, served, 'grid', style, (item) => ({
    boxSizing: 'border-box',
    height: px(rowHeight),
    aspectRatio: typeof aspectRatio === 'function' ? aspectRatio(item) : aspectRatio,
  }));
}

/** @type {Serve} */
export function serveTable(html, props) {
  /** @type {Props[]} */
  const columns = ['start', undefined, 'end']
    .flatMap((edge) => props.columns.filter((/** @type {Props} */ column) => column.pinned === edge))
    .slice(0, SERVER_COLUMNS);
  const flex = { display: 'flex', boxSizing: 'border-box' };
  const block = { display: 'block' };
  /** @type {(column: Props, key: number) => object} */
  const cellAttributes = ({ field, width, align }, key) => ({
    key,
    'data-field': field,
    style: {
      flex: width ? 'none' : '1 0 100px',
      width: px(width),
      textAlign: align,
      boxSizing: 'border-box',
      overflow: 'hidden',
    },
  });
  /** @type {(name: string, column: Props) => [string, string, number]} */
  const own = (name, column) => [name, column.field, props.columns.indexOf(column)];
  const rows = rowsOf(
    props,
    (item, index) =>
      h(
        'tr',
        { ...html.rowAttributes(item, index), style: { ...flex, height: px(props.rowHeight) } },
        columns.map((column, key) => {
          const attributes = { ...cellAttributes(column, key), role: 'cell' };
          return html.filled('td', attributes, own('renderCell', column), () => cellText(column, item), item, index);
        }),
      ),
    (attributes, group) =>
      h(
        'tr',
        { ...attributes, style: flex },
        html.filled('th', { scope: 'rowgroup' }, ['renderGroup'], () => String(group), group),
      ),
  );
  const titles = columns.map((column, key) => {
    const attributes = { ...cellAttributes(column, key), scope: 'col' };
    const title = column.title ?? column.field;
    return column.sortable
      ? h('th', attributes, title)
      : html.filled('th', attributes, own('renderHeader', column), () => title);
  });
  return [
    h('table', { ...widgetAttributes(props, 'table'), style: block }, [
      h(
        'thead',
        { key: 'head', style: { ...block, position: 'sticky', top: 0, whiteSpace: 'nowrap' } },
        h('tr', { style: flex }, titles),
      ),
      h('tbody', { key: 'body', style: { ...block, minHeight: lengthOf(props, props.rowHeight) } }, rows),
    ]),
  ];
}

/** @type {Serve} */
export function serveTree(html, props) {
  const { expanded = [], rowHeight, checkboxes, checkable, serverCount = SERVER_COUNT } = props;
  const open = new Set(expanded);
  /** @type {unknown[]} */
  const rows = [];
  let count = 0;
  /** @type {(node: unknown, depth: number, isOpen: boolean | undefined) => unknown} */
  const row = (node, depth, isOpen) => {
    const paddingInlineStart = `calc(${depth} * var(--tealist-indent, 1.25em))`;
    const style = {
      display: 'flex',
      alignItems: 'center',
      boxSizing: 'border-box',
      height: px(rowHeight),
      paddingInlineStart,
    };
    const attributes = {
      ...html.rowAttributes(node, count),
      role: 'treeitem',
      'aria-level': depth + 1,
      'aria-expanded': isOpen,
      style,
    };
    const content = { key: 'content', 'data-part': 'content', style: { flex: 1, minWidth: 0 } };
    const box = h('input', { type: 'checkbox', disabled: true, 'aria-hidden': true, 'data-part': 'mark' });
    return h('div', attributes, [
      h('span', { key: 'toggle', 'data-part': 'toggle', style: { flex: 'none', width: '1.25em', height: '1.25em' } }),
      ...(checkboxes && (checkable?.(node) ?? true)
        ? [h('span', { key: 'checkbox', 'data-part': 'checkbox', style: { flex: 'none', display: 'flex' } }, box)]
        : []),
      html.filled('div', content, ['renderNode'], () => props.text(node), node, depth),
    ]);
  };
  walk(props.initial || props.filter ? {} : props, (node, key, depth) => {
    const children = childrenOf(props, node);
    const isOpen = expanded === 'all' ? children !== 'lazy' : open.has(key);
    if (count < serverCount) rows.push(row(node, depth, children?.length ? isOpen : undefined));
    count++;
    return isOpen ? children : null;
  });
  return [
    h(
      'div',
      { ...widgetAttributes(props, 'tree', 'tree'), style: { minHeight: lengthOf({ count }, rowHeight) } },
      rows,
    ),
  ];
}
