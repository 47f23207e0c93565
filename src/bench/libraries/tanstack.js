import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { cellText, estimate, LANES, overscanRows, TABLE, TILE_HEIGHT } from '../rows.js';
import { placedRows } from './placed-rows.js';

export const takesCount = true;

const scrolledBy = (host) => ({
  getScrollElement: () => host,
  scrollToFn: elementScroll,
  observeElementRect,
  observeElementOffset,
});

/** Measuring tells of a change while the rows are being shown, so that is put off until they have been. */
function inTurn(work) {
  let working = false;
  let outdated = false;
  return () => {
    outdated = true;
    if (working) return;
    working = true;
    while (outdated) {
      outdated = false;
      work();
    }
    working = false;
  };
}

function start(update, ...virtualizers) {
  for (const virtualizer of virtualizers) {
    virtualizer._didMount();
    virtualizer._willUpdate();
  }
  update();
  return {};
}

export function mount(host, firstItems, count) {
  let items = firstItems;
  const show = placedRows(host);
  const update = inTurn(() => {
    for (const element of show(virtualizer.getVirtualItems(), virtualizer.getTotalSize())) {
      virtualizer.measureElement(element);
    }
  });
  const keysOf = (current) => (index) => current[index].id;
  const options = (anchorTo) => ({
    ...scrolledBy(host),
    count: items?.length ?? count,
    ...(items && { getItemKey: keysOf(items) }),
    estimateSize: estimate,
    overscan: overscanRows(),
    onChange: update,
    anchorTo,
  });
  const virtualizer = new Virtualizer(options('start'));
  start(update, virtualizer);
  return {
    scrollToIndex: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
    prepend(added) {
      items = added.concat(items);
      virtualizer.setOptions(options('end'));
      update();
      virtualizer._willUpdate();
    },
  };
}

function lanes(host, items, height) {
  const show = placedRows(host, { css: `width:195px;height:${height ? `${height}px` : 'auto'}` });
  const update = inTurn(() => {
    const cells = virtualizer.getVirtualItems().map((cell) => ({ ...cell, left: cell.lane * 195 }));
    for (const element of show(cells, virtualizer.getTotalSize())) {
      if (!height) virtualizer.measureElement(element);
    }
  });
  const virtualizer = new Virtualizer({
    ...scrolledBy(host),
    count: items.length,
    lanes: LANES,
    estimateSize: () => height ?? estimate(),
    overscan: (height ? 2 : overscanRows()) * LANES,
    onChange: update,
  });
  return start(update, virtualizer);
}

export const grid = (host, items) => lanes(host, items, TILE_HEIGHT);

export const masonry = (host, items) => lanes(host, items);

/** One virtualizer for each axis, and no sticky head. */
export function table(host) {
  const show = placedRows(host, {
    css: `width:${TABLE.columnWidth}px;height:${TABLE.rowHeight}px`,
    create: (cell) => Object.assign(cell, { className: 'row', textContent: ' ' }),
    fill(cell, key) {
      cell.firstChild.data = cellText(Math.floor(key / TABLE.columns), key % TABLE.columns);
    },
  });
  host.firstChild.style.width = `${TABLE.columns * TABLE.columnWidth}px`;
  const update = inTurn(() => {
    const cellsOf = ({ index, start }) =>
      across
        .getVirtualItems()
        .map((column) => ({ key: index * TABLE.columns + column.index, start, left: column.start }));
    show(down.getVirtualItems().flatMap(cellsOf), down.getTotalSize());
  });
  const axis = (count, size, overscan, horizontal) =>
    new Virtualizer({ ...scrolledBy(host), count, estimateSize: () => size, overscan, horizontal, onChange: update });
  const down = axis(TABLE.rows, TABLE.rowHeight, 7, false);
  const across = axis(TABLE.columns, TABLE.columnWidth, 2, true);
  return start(update, down, across);
}
