import { createGrid, createList, createTable, createTree } from '../../../dist/index.js';
import { cellText, createRow, ESTIMATE, fillRow, LANES, labelOf, OVERSCAN, TABLE, TILE_HEIGHT } from '../rows.js';

export const takesCount = true;

const rowsOf = (items, count) => ({
  ...(items ? { items, key: 'id' } : { count }),
  overscan: OVERSCAN,
  create: createRow,
  render: (row, item) => fillRow(row, items ? item.id : item),
});

export function mount(host, items, count, options) {
  const list = createList(host, { ...rowsOf(items, count), estimateSize: ESTIMATE, ...options });
  let edited;
  return {
    list,
    scrollToIndex: (index) => list.scrollToIndex(index),
    prepend: (added) => list.prepend(added),
    edit() {
      edited = items.with(3, { id: 3 }).toSpliced(500_000, 2).toSpliced(-5, 0, { id: -1 });
    },
    setItems: () => list.setItems(edited),
  };
}

export const grid = (host, items) => createGrid(host, { ...rowsOf(items), columns: LANES, rowHeight: TILE_HEIGHT });

export const masonry = (host, items) => createGrid(host, { ...rowsOf(items), columns: LANES, masonry: true });

export function table(host) {
  const columns = Array.from({ length: TABLE.columns }, (_, column) => ({
    field: `${column}`,
    width: TABLE.columnWidth,
    render: (cell, row) => cell.append(cellText(row, column)),
  }));
  return createTable(host, { count: TABLE.rows, columns, rowHeight: TABLE.rowHeight, overscan: OVERSCAN });
}

/** Ten roots, each with 100,000 descendants: 100 branches of 999 leaves. */
export function tree(host) {
  let next = 0;
  const nodes = (length, makeChildren) => Array.from({ length }, () => ({ id: next++, children: makeChildren?.() }));
  const roots = nodes(10, () => nodes(100, () => nodes(999)));
  const view = createTree(host, { roots, key: 'id', text: ({ id }) => labelOf(id), expanded: 'all', checkboxes: true });
  return { collapse: () => view.collapse(0), expand: () => view.expand(0), check: () => view.check(0, true) };
}
