// The other views behind the list's interface, so that the list's cases run over each of them.
import { addFind, addReorder, addSelection, createGrid, createList, createTable, createTree } from '/dist/index.js';

export const COLUMNS = 3;
export const HEAD = 30;

/** A cell is at least as tall as the case wants it, and stretches to its line. */
export const stretch = (cell) => Object.assign(cell.style, { minHeight: cell.style.height, height: '' });

function grid(host, { estimateSize, itemSize, render, ...options }) {
  const stretching =
    render &&
    ((cell, item, index) => {
      render(cell, item, index);
      if (cell.style.height && !itemSize) stretch(cell);
    });
  return createGrid(host, {
    columns: COLUMNS,
    rowHeight: itemSize,
    render: keepingArity(stretching, render),
    ...options,
  });
}

function masonry(host, { estimateSize, itemSize, ...options }) {
  return createGrid(host, { columns: COLUMNS, masonry: true, rowHeight: itemSize, ...options });
}

/** What the case renders goes into one cell, or one part of a row, and the row takes its id. */
function inside(render) {
  return keepingArity((part, item, index) => {
    render(part, item, index);
    if (part.dataset.id) part.parentNode.dataset.id = part.dataset.id;
  }, render);
}

/** Whether a function declares the index decides when rows render again. */
function keepingArity(wrapper, original) {
  return original && Object.defineProperty(wrapper, 'length', { value: original.length });
}

function table(host, { estimateSize, itemSize, render, create, ...options }) {
  const columns = [{ field: 'id', title: 'Item', create, render: inside(render) }];
  return createTable(host, { columns, rowHeight: itemSize, ...options });
}

/** A tree of roots alone. */
function tree(
  host,
  { estimateSize, itemSize, create, items, count, initial, render, key = (node) => node, ...options },
) {
  let roots = items ?? (count <= 2_000_000 ? Array.from({ length: count }, (_, i) => i) : undefined);
  const keyOf = (node) => node.id ?? node;
  const handle = createTree(host, {
    roots,
    key,
    text: keyOf,
    create,
    render: inside(render),
    rowHeight: itemSize,
    ...options,
  });
  const list = {
    get count() {
      return handle.count;
    },
    get scrolling() {
      return handle.scrolling;
    },
    itemAt: (index) => handle.items[index],
    indexOfKey: (id) => handle.items.findIndex((item) => item.id === id),
    elementAt: (index) => handle.elementAt(index)?.querySelector('[data-part=content]') ?? null,
    scrollToIndex: (index, how) => handle.scrollToKey(keyOf(roots[index]), how),
    scrollToKey: (id, how) => handle.scrollToKey(id, how),
    scrollToEnd: () => list.scrollToIndex(roots.length - 1),
    setItems(next) {
      roots = next;
      handle.setRoots(roots);
    },
    splice: (start, count, added = []) => list.setItems(roots.toSpliced(start, count, ...added)),
    prepend: (added) => list.splice(0, 0, added),
    append: (added) => list.splice(roots.length, 0, added),
    update: (index, item) => list.splice(index, 1, [item]),
    move: (from, to) => list.setItems(roots.toSpliced(from, 1).toSpliced(to, 0, roots[from])),
    setOptions: (changed) => handle.setOptions(changed),
    destroy: () => handle.destroy(),
  };
  if (initial) {
    const { index, ...how } = initial === 'end' ? { index: roots.length - 1 } : initial;
    list.scrollToIndex(index, how);
  }
  return list;
}

/** A list with every add-on. */
function equipped(host, options) {
  const list = createList(host, options);
  addSelection(list, { multiple: true, text: String });
  addReorder(list);
  addFind(list, { text: String });
  return list;
}

export const views = { list: createList, equipped, grid, masonry, table, tree };
