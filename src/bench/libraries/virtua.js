import { createElement, createRef } from 'react';
import { VGrid, VList, VMasonry } from 'virtua';
import { estimate, LANES, OVERSCAN, TABLE, TILE_HEIGHT } from '../rows.js';
import { Cell, Row, renderInto } from './react.js';

const renderRow = ({ id }) => createElement(Row, { key: id, id });

export function mount(host, items) {
  const ref = createRef();
  const props = { ref, data: items, itemSize: estimate(), bufferSize: OVERSCAN };
  const render = renderInto(host, () => createElement(VList, props, renderRow));
  return {
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend(added) {
      Object.assign(props, { data: added.concat(props.data), shift: true });
      render();
    },
  };
}

const FILL = { height: '100%' };

export function grid(host, items) {
  const props = { rows: Math.floor(items.length / LANES), cols: LANES, rowHeight: TILE_HEIGHT, colWidth: 195 };
  const cell = (row, column) => createElement(Row, { id: items[row * LANES + column].id, style: FILL });
  return renderInto(host, () => createElement(VGrid, { ...props, bufferSize: OVERSCAN, style: FILL }, cell));
}

export function masonry(host, items) {
  const props = { data: items, lanes: LANES, itemSize: estimate(), bufferSize: OVERSCAN, style: FILL };
  return renderInto(host, () => createElement(VMasonry, props, renderRow));
}

export function table(host) {
  const { rows, columns, rowHeight, columnWidth } = TABLE;
  const props = { rows, cols: columns, rowHeight, colWidth: columnWidth, headerRows: 1, bufferSize: OVERSCAN };
  const cell = (row, column) => createElement(Cell, { row, column });
  return renderInto(host, () => createElement(VGrid, { ...props, style: FILL }, cell));
}
