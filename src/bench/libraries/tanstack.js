import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { ESTIMATE, OVERSCAN_ROWS } from '../rows.js';
import { placedRows } from './placed-rows.js';

export const takesCount = true;

export function mount(host, firstItems, count) {
  let items = firstItems;
  let updating = false;
  let outdated = false;
  const show = placedRows(host);
  const options = (anchorTo) => ({
    count: items?.length ?? count,
    ...(items && {
      getItemKey: (
        (current) => (index) =>
          current[index].id
      )(items),
    }),
    getScrollElement: () => host,
    estimateSize: () => ESTIMATE,
    overscan: OVERSCAN_ROWS,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: update,
    anchorTo,
  });
  const virtualizer = new Virtualizer(options('start'));

  function update() {
    outdated = true;
    if (updating) return;
    updating = true;
    while (outdated) {
      outdated = false;
      for (const element of show(virtualizer.getVirtualItems(), virtualizer.getTotalSize())) {
        virtualizer.measureElement(element);
      }
    }
    updating = false;
  }

  virtualizer._didMount();
  virtualizer._willUpdate();
  update();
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
