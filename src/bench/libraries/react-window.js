// It has no way to keep the first visible row through a prepend, so it sits that scene out.
import { createElement } from 'react';
import { Grid, List, useDynamicRowHeight } from 'react-window';
import { estimate, LANES, overscanRows, TABLE, TILE_HEIGHT } from '../rows.js';
import { Cell, Row, renderInto } from './react.js';

export const takesCount = true;

const ListRow = ({ index, style, items }) => createElement(Row, { id: items ? items[index].id : index, style });

const App = (props) =>
  createElement(List, { ...props, rowHeight: useDynamicRowHeight({ defaultRowHeight: estimate() }) });

export function mount(host, items, count) {
  const props = {
    rowComponent: ListRow,
    rowCount: items?.length ?? count,
    rowProps: { items },
    overscanCount: overscanRows(),
  };
  renderInto(host, () => createElement(App, props));
  return {};
}

const Tile = ({ rowIndex, columnIndex, style, items }) =>
  createElement(Row, { id: items[rowIndex * LANES + columnIndex].id, style });

export function grid(host, items) {
  const props = {
    cellComponent: Tile,
    cellProps: { items },
    columnCount: LANES,
    columnWidth: 195,
    rowCount: Math.floor(items.length / LANES),
    rowHeight: TILE_HEIGHT,
    overscanCount: 2,
  };
  return renderInto(host, () => createElement(Grid, props));
}

const TableCell = ({ rowIndex, columnIndex, style }) =>
  createElement(Cell, { row: rowIndex, column: columnIndex, style });

/** It has one overscan for both axes, and no sticky head. */
export function table(host) {
  const { rows, columns, rowHeight, columnWidth } = TABLE;
  const props = { rowCount: rows, columnCount: columns, rowHeight, columnWidth, overscanCount: overscanRows() };
  return renderInto(host, () => createElement(Grid, { ...props, cellComponent: TableCell, cellProps: {} }));
}
