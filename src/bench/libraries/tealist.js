import { addFind, addSelection, createGrid, createList, createTable, createTree } from '../../../dist/index.js';
import { sleep } from '../../test/browser/page/frames.js';
import {
  cellText,
  createRow,
  estimate,
  fillRow,
  heightOf,
  LANES,
  labelOf,
  makeItems,
  OVERSCAN,
  TABLE,
  TILE_HEIGHT,
  textOf,
} from '../rows.js';

export const takesCount = true;

const rowsOf = (items, count) => ({
  ...(items ? { items, key: 'id' } : { count }),
  overscan: OVERSCAN,
  create: createRow,
  render: (row, item) => fillRow(row, items ? item.id : item),
});

export function mount(host, items, count, options) {
  const list = createList(host, { ...rowsOf(items, count), estimateSize: estimate(), ...options });
  return { list, scrollToIndex: (index) => list.scrollToIndex(index), prepend: (added) => list.prepend(added) };
}

/** Rows that can be ticked and typed in, of which every other is disabled. */
export function withFields(host, items) {
  const create = (row) => {
    createRow(row);
    row.firstChild.after(document.createElement('input'));
  };
  const { list } = mount(host, items, undefined, { create });
  const selection = addSelection(list, { checkboxes: true, disabled: ({ id }) => id % 2 === 1 });
  return {
    tickAll: () => selection.selectAll(),
    async editMany() {
      for (let index = 0; index < 1000; index++) {
        if (!list.elementAt(index)) await list.scrollToIndex(index);
        const field = list.elementAt(index).querySelector('input:not([type])');
        field.value = 'Typed';
        field.dispatchEvent(new InputEvent('input', { bubbles: true }));
      }
      await list.scrollToIndex(5000);
    },
  };
}

/** Apart from `mount`, so that the cold scene does not download the add-ons. */
export function withActions(host, items) {
  const { list } = mount(host, items);
  let edited;
  let selection;
  return {
    edit() {
      edited = items.with(3, { id: 3 }).toSpliced(500_000, 2).toSpliced(-5, 0, { id: -1 });
    },
    setItems: () => list.setItems(edited),
    addSelection() {
      selection = addSelection(list, { multiple: true });
    },
    selectAll: () => selection.selectAll(),
    /** Resolves with the 99th percentile of the slices, in milliseconds, when every row has its stand-in. */
    async addFind() {
      const { requestIdleCallback: whenIdle } = window;
      const slices = [];
      window.requestIdleCallback = (work, how) =>
        whenIdle(() => {
          const start = performance.now();
          work();
          slices.push(performance.now() - start);
        }, how);
      const asked = new Set();
      addFind(list, { text: ({ id }) => asked.add(id) && labelOf(id) + textOf(id) });
      while (asked.size < list.count) await sleep(100);
      return slices.sort((a, b) => b - a)[Math.floor(slices.length / 100)];
    },
  };
}

export const grid = (host, items) => createGrid(host, { ...rowsOf(items), columns: LANES, rowHeight: TILE_HEIGHT });

export const masonry = (host, items) => createGrid(host, { ...rowsOf(items), columns: LANES, masonry: true });

/** The wall's columns are 195 px wide. */
export const wall = (host, items) =>
  createGrid(host, { ...rowsOf(items), columns: LANES, masonry: true, aspectRatio: ({ id }) => 195 / heightOf(id) });

export function table(host) {
  const create = (cell) => cell.append('');
  const columns = Array.from({ length: TABLE.columns }, (_, column) => ({
    field: `${column}`,
    width: TABLE.columnWidth,
    create,
    render(cell, row) {
      cell.firstChild.data = cellText(row, column);
    },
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

/** A table that sorts itself by a price, of which ten change in each frame. */
export function liveTable(host, items) {
  const priceOf = (id, round) => Math.imul(id + round * 7919 + 1, 2654435761) >>> 12;
  const view = createTable(host, {
    items: items.map(({ id }) => ({ id, price: priceOf(id, 0) })),
    key: 'id',
    columns: [{ field: 'id' }, { field: 'price' }],
    sort: [{ field: 'price' }],
    rowHeight: TABLE.rowHeight,
    overscan: OVERSCAN,
  });
  return {
    tick(round) {
      for (let change = 0; change < 10; change++) {
        const id = change === 0 ? view.itemAt(5).id : priceOf(change, round) % items.length;
        view.update(view.indexOfKey(id), { id, price: priceOf(id, round) });
      }
    },
  };
}

/** 200 scrollers of 20 rows each, which `fill` fills. */
function inManyScrollers(host, fill) {
  for (let made = 0; made < 200; made++) {
    const scroller = host.appendChild(document.createElement('div'));
    scroller.style.cssText = 'height:200px;overflow:auto';
    fill(scroller, makeItems(20));
  }
}

export const manyLists = (host) => inManyScrollers(host, mount);

export const manyPlainLists = (host) =>
  inManyScrollers(host, (scroller, items) => {
    for (const { id } of items) {
      const row = scroller.appendChild(document.createElement('div'));
      createRow(row);
      fillRow(row, id);
    }
  });
