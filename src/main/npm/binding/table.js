// The table, as components render it.
import { readerOf, sortedModelOf } from '../all.js';
import {
  itself,
  lengthOf,
  NO_PROPS,
  px,
  rowElement,
  serverSelectionOf,
  standInParts,
  widgetAttributes,
} from './markup.js';
import { fillingOf, nothing } from './options.js';
import { dataOf, firstItems, firstPlace, followItems } from './preview.js';

/** @import { Props, ViewType } from './binding.js' */
/** @import { Context } from './markup.js' */
/** @import { Entry } from './scene.js' */
/** @typedef {{ column: Props, attributes: Props, read: (item: unknown) => unknown }} ShownColumn */

const FIRST_COLUMNS = 20;
const SERVER_ROW = { display: 'flex', boxSizing: 'border-box' };
const RENDERED_DETAIL = { render: nothing };

/** @type {(props: Props) => Props[]} */
const inShownOrder = ({ columns }) =>
  ['start', null, 'end'].flatMap((edge) =>
    (Array.isArray(columns) ? columns : []).filter((column) => (column.pinned ?? null) === edge && !column.hidden),
  );

/** @type {WeakMap<Context, ShownColumn[]>} */
const shownColumns = /* @__PURE__ */ new WeakMap();

/**
 * What all the cells of each column have in common.
 * @param {Context} context
 */
function columnsOf(context) {
  let shown = shownColumns.get(context);
  if (!shown) {
    const ordered = inShownOrder(context.props);
    shown = context.columns
      .filter((place) => place < ordered.length)
      .map((place) => {
        const column = ordered[place];
        const { field, width, align, value, className } = column;
        const namesakes = ordered.slice(0, place).filter((other) => other.field === field).length;
        const style = context.isServerRendered
          ? {
              flex: width ? 'none' : '1 0 100px',
              width: px(width),
              textAlign: align,
              boxSizing: 'border-box',
              overflow: 'hidden',
              ...(place === 0 && serverSelectionOf(context)?.room),
            }
          : undefined;
        const attributes = {
          key: `${namesakes} ${field}`,
          'data-field': field,
          'aria-colindex': place + 1,
          className,
          style,
        };
        return { column, attributes, read: value ?? readerOf(field) };
      });
    shownColumns.set(context, shown);
  }
  return shown;
}

/** @type {(context: Context, attributes: Props, entry?: Entry) => unknown[]} */
const checkboxIn = (context, attributes, entry) =>
  (attributes['aria-colindex'] === 1 && serverSelectionOf(context)?.checkboxOf(entry)) || [];

/** @type {(props: Props, context: Context) => unknown} */
function headOf(props, context) {
  const { nodes, isServerRendered } = context;
  const cells = columnsOf(context).map(({ column, attributes }) => {
    const { renderHeader, sortable, field, title = field } = column;
    // The view adds the button that sorts, which has the title.
    const hasText = sortable ? isServerRendered && !(renderHeader && column.title == null) : !renderHeader;
    const text = hasText ? [nodes.part('title', itself, title)] : [];
    const content = renderHeader ? [nodes.part('content', renderHeader, undefined)] : [];
    const own = { ...attributes, role: 'columnheader', scope: 'col' };
    return nodes.element(
      props.components?.HeaderCell ?? 'th',
      own,
      [...text, ...content, ...checkboxIn(context, attributes)],
      NO_PROPS,
    );
  });
  return nodes.element('tr', { style: context.flow.rows?.row }, cells);
}

/** @type {(props: Props, context: Context) => unknown} */
function footOf(props, context) {
  const { nodes } = context;
  const cells = columnsOf(context).map(({ column: { renderFooter }, attributes }) => {
    const content = renderFooter ? [nodes.part('content', renderFooter, undefined)] : [];
    return nodes.element(props.components?.Cell ?? 'td', { ...attributes, role: 'cell' }, content, NO_PROPS);
  });
  return nodes.element('tr', { style: context.flow.rows?.row }, cells);
}

/** @type {(entry: Entry, context: Context) => unknown[]} */
function detailOf({ item, index }, { nodes, props: { detail, renderDetail }, isServerRendered }) {
  if (!renderDetail || (detail?.when && !detail.when(item))) return [];
  const style = isServerRendered ? { flex: '0 0 100%', boxSizing: 'border-box' } : undefined;
  const attributes = { key: 'detail', role: 'cell', 'data-part': 'detail', style };
  return [nodes.element('td', attributes, [nodes.part('content', renderDetail, item, index)])];
}

/** @type {ViewType} */
export const TABLE = {
  optionsOf: ({ columns, renderDetail }) => ({
    detail: renderDetail && RENDERED_DETAIL,
    columns: Array.isArray(columns)
      ? columns.map(({ renderCell, renderHeader, renderFooter, cellProps, ...column }) => ({
          ...column,
          ...((renderCell || column.render) && fillingOf(column, renderCell)),
          renderHeader: renderHeader && nothing,
          renderFooter: renderFooter && nothing,
        }))
      : columns,
  }),
  firstEntries(props, count, isServerRendered) {
    const { sort, onSort, locale } = props;
    const place = firstPlace(props, isServerRendered);
    if (onSort || !(sort?.length > 0)) return firstItems(props, count, place);
    // In a browser, the view is about to sort them anyway.
    const options = isServerRendered && { ...dataOf(props), ...TABLE.optionsOf(props), sort, locale };
    return options ? firstItems(props, count, place, 1, sortedModelOf(options)) : [];
  },
  partsOf: (table) => ({
    table,
    window: table.tBodies[0],
    head: table.tHead,
    'head row': table.tHead?.lastElementChild,
    foot: table.tFoot,
    'foot row': table.tFoot?.lastElementChild,
  }),
  firstColumns: (props) => [...inShownOrder(props).slice(0, FIRST_COLUMNS).keys()],
  follow: (scene, old, props, { view }) =>
    followItems(scene, old, props, !props.onSort && (props.sort?.length > 0 || view?.sort.length > 0)),
  flowOf: (props, rest) => ({
    table: { display: 'block' },
    head: { display: 'block', position: 'sticky', top: 0, whiteSpace: 'nowrap' },
    body: {
      display: 'flex',
      flexDirection: 'column',
      justifyContent: props.initial === 'end' ? 'flex-end' : undefined,
      minHeight: lengthOf(props, props.rowHeight, rest),
    },
    row: SERVER_ROW,
  }),

  widget(rows, context) {
    const { nodes, props } = context;
    const { table, head, body } = context.flow.rows ?? NO_PROPS;
    const hasFoot = inShownOrder(props).some(({ renderFooter }) => renderFooter);
    return nodes.element(
      'table',
      { ...widgetAttributes(props, 'table', serverSelectionOf(context) ? 'grid' : 'table'), style: table },
      [
        nodes.element('thead', { key: 'head', style: head }, [nodes.part('row', headOf, props, context)]),
        nodes.element('tbody', { key: 'body', role: 'rowgroup', style: body }, rows),
        ...(hasFoot
          ? [nodes.element('tfoot', { key: 'foot', style: table }, [nodes.part('row', footOf, props, context)])]
          : []),
      ],
    );
  },

  row(entry, context) {
    const { nodes, props, isServerRendered } = context;
    const { item, index } = entry;
    const cells = columnsOf(context).map(({ column, attributes, read }) => {
      const content = column.renderCell
        ? [nodes.part('content', column.renderCell, item, index)]
        : column.render
          ? []
          : [String(read(item) ?? '')];
      const given = column.cellProps?.(item, index) || NO_PROPS;
      return nodes.element(
        props.components?.Cell ?? 'td',
        { ...attributes, role: 'cell' },
        [...content, ...checkboxIn(context, attributes, entry)],
        given,
      );
    });
    const panels = detailOf(entry, context);
    const serverStyle =
      panels.length > 0 ? { ...SERVER_ROW, flexWrap: 'wrap' } : { ...SERVER_ROW, height: px(props.rowHeight) };
    const own = {
      role: 'row',
      'data-detail': panels.length > 0 ? '' : undefined,
      ...serverSelectionOf(context)?.attributesOf(entry),
    };
    return rowElement(entry, context, 'tr', { ...own, style: isServerRendered ? serverStyle : undefined }, [
      ...cells,
      ...panels,
    ]);
  },

  standIn(entry, context) {
    const { nodes, isServerRendered } = context;
    const [attributes, content] = standInParts(entry, context);
    const cell = nodes.element(entry.type === 'group' ? 'th' : 'td', { 'data-part': 'span' }, content);
    return nodes.element('tr', { ...attributes, role: 'row', style: isServerRendered ? SERVER_ROW : undefined }, [
      cell,
    ]);
  },
};
