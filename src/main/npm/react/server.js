// A server's HTML: the first items in plain flow, with the attributes that the view takes them over by.
import { createElement as h } from 'react';

/** @import { CSSProperties, ReactNode } from 'react' */
/** @import { Props } from './binding.js' */

const SERVER_COUNT = 30;
const SERVER_COLUMNS = 20;
const ESTIMATE = 50;
const MAX_LENGTH = 7_000_000;

/** @type {(item: any, field: string) => unknown} */
const fieldOf = (item, field) =>
  field in Object(item) ? item[field] : field.split('.').reduce((value, step) => value?.[step], item);

/** @param {{ render: (...args: any[]) => ReactNode, args: unknown[] }} props */
const Content = ({ render, args }) => render(...args);

/**
 * Where the first frame depends on measuring or on the view's sorting, no rows are better than rows that jump.
 * @param {Props} props
 * @param {(item: any, index: number) => ReactNode} row
 * @param {(attributes: object, content: ReactNode) => ReactNode} header
 */
function rowsOf(
  {
    items,
    count = items?.length ?? 0,
    initial,
    serverCount = SERVER_COUNT,
    groups,
    renderGroup,
    masonry,
    sort,
    onSort,
  },
  row,
  header,
) {
  const startsPlainly = !initial || Object.keys(initial).join() === 'index';
  if (!startsPlainly || masonry || groups?.counts || (sort?.length > 0 && !onSort)) return [];
  const first = initial?.index ?? 0;
  const itemAt = (/** @type {number} */ index) => (items ? items[index] : index);
  const groupAt = (/** @type {number} */ index) => groups?.by(itemAt(index), index);
  return Array.from({ length: Math.min(serverCount, count - first) }, (_, i) => first + i).flatMap((index) => {
    const group = groupAt(index);
    if (!groups || (index > 0 && group === groupAt(index - 1))) return [row(itemAt(index), index)];
    const content = renderGroup ? h(Content, { render: renderGroup, args: [group] }) : String(group);
    return [header({ key: `before ${index}`, 'data-group': group }, content), row(itemAt(index), index)];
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
  const known = given !== undefined || count > SERVER_COUNT;
  return known
    ? Math.max(0, Math.min(MAX_LENGTH, lines * ((given ?? estimate ?? ESTIMATE) + between) - between))
    : undefined;
}

/** @type {(props: Props, rows: ReactNode) => ReactNode} */
const framed = ({ header, empty, items, count = items?.length, initial }, rows) => [
  header != null && !initial && h('div', { key: 'header' }, header),
  rows,
  empty != null && count === 0 && h('div', { key: 'empty' }, empty),
];

/**
 * @param {Props} props
 * @param {string} kind
 * @param {CSSProperties} style
 * @param {(item: any, index: number) => CSSProperties} styleOf
 */
function serveItems(props, kind, style, styleOf) {
  const { tag = 'div', itemTag = /^[ou]l$/.test(tag) ? 'li' : 'div', renderItem = String } = props;
  const rows = rowsOf(
    props,
    (item, index) =>
      h(
        itemTag,
        { key: index, role: 'listitem', 'data-index': index, style: styleOf(item, index) },
        h(Content, { render: renderItem, args: [item, index] }),
      ),
    (attributes, content) =>
      h(itemTag, { ...attributes, role: 'listitem', style: { listStyle: 'none', gridColumn: '1/-1' } }, content),
  );
  return framed(
    props,
    h(
      tag,
      {
        key: 'rows',
        role: 'list',
        'aria-label': props.label,
        'data-tealist': kind,
        style: { marginBlock: 0, paddingBlock: 0, ...style },
      },
      rows,
    ),
  );
}

/** @param {Props} props */
export function serveList(props) {
  const { horizontal, gap, itemSize } = props;
  const sized =
    typeof itemSize === 'number'
      ? { [horizontal ? 'width' : 'height']: itemSize, boxSizing: /** @type {const} */ ('border-box') }
      : {};
  const flow = horizontal
    ? { width: 'max-content', height: '100%', minWidth: lengthOf(props, itemSize) }
    : { flexDirection: /** @type {const} */ ('column'), minHeight: lengthOf(props, itemSize) };
  return serveItems(props, 'list', { display: 'flex', gap, ...flow }, () => sized);
}

/** @param {Props} props */
export function serveGrid(props) {
  const { columns, minColumnWidth, gap = 0, rowHeight, aspectRatio } = props;
  const tracks =
    typeof columns === 'number'
      ? `${columns}, minmax(0, 1fr)`
      : `auto-fill, minmax(min(${minColumnWidth}px, 100%), 1fr)`;
  const minHeight = typeof columns === 'number' ? lengthOf(props, rowHeight, columns) : undefined;
  const style = {
    display: 'grid',
    alignContent: 'start',
    minHeight,
    gridTemplateColumns: `repeat(${tracks})`,
    gap: `${[gap].flat().join('px ')}px`,
  };
  return serveItems(
    typeof columns === 'function' || props.initial ? { ...props, serverCount: 0 } : props,
    'grid',
    style,
    (item) => ({
      boxSizing: 'border-box',
      height: rowHeight,
      aspectRatio: typeof aspectRatio === 'function' ? aspectRatio(item) : aspectRatio,
    }),
  );
}

/** @param {Props} props */
export function serveTable(props) {
  /** @type {Props[]} */
  const columns = ['start', undefined, 'end'].flatMap((edge) =>
    props.columns.filter((/** @type {Props} */ column) => column.pinned === edge),
  );
  const flex = { display: 'flex', boxSizing: 'border-box' };
  /** @type {(tag: string, content: (column: Props) => ReactNode) => ReactNode} */
  const cells = (tag, content) =>
    columns.slice(0, SERVER_COLUMNS).map((column, key) => {
      const style = {
        flex: column.width ? 'none' : '1 0 100px',
        width: column.width,
        boxSizing: 'border-box',
        overflow: 'hidden',
      };
      return h(
        tag,
        { key, style, 'data-field': column.field, scope: tag === 'th' ? 'col' : undefined },
        content(column),
      );
    });
  const rows = rowsOf(
    props,
    (item, index) =>
      h(
        'tr',
        { key: index, 'data-index': index, style: { ...flex, height: props.rowHeight } },
        cells('td', ({ field, value, renderCell }) =>
          renderCell
            ? h(Content, { render: renderCell, args: [item, index] })
            : String((value ? value(item) : fieldOf(item, field)) ?? ''),
        ),
      ),
    (attributes, content) => h('tr', { ...attributes, style: flex }, h('th', { scope: 'rowgroup' }, content)),
  );
  const block = { display: 'block' };
  const head = h(
    'thead',
    { style: { ...block, position: 'sticky', top: 0, whiteSpace: 'nowrap' } },
    h(
      'tr',
      { style: flex },
      cells('th', ({ field, title = field, sortable, renderHeader }) =>
        renderHeader && !sortable ? h(Content, { render: renderHeader, args: [] }) : title,
      ),
    ),
  );
  return framed(
    props,
    h(
      'table',
      { key: 'rows', 'aria-label': props.label, 'data-tealist': 'table', style: block },
      head,
      h('tbody', { style: { ...block, minHeight: lengthOf(props, props.rowHeight) } }, rows),
    ),
  );
}
