import { vlist, withAutoSize, withGrid, withMasonry } from 'vlist';
import styles from 'vlist/styles';
import gridStyles from 'vlist/styles/grid';
import masonryStyles from 'vlist/styles/masonry';
import { createRow, estimate, fillRow, heightOf, LANES, overscanRows, TILE_HEIGHT } from '../rows.js';

document.head.appendChild(document.createElement('style')).textContent =
  `${styles} ${gridStyles} ${masonryStyles} .tiles .row { height: 100% } .vlist { border: 0 } .vlist-item { display: block; padding: 0; border: 0 }`;

function template({ id }) {
  const row = document.createElement('div');
  createRow(row);
  fillRow(row, id);
  return row;
}

export function mount(host, items) {
  const list = vlist({
    container: host,
    items,
    overscan: overscanRows(),
    item: { estimatedHeight: estimate(), template },
  })
    .use(withAutoSize())
    .build();
  return { scrollToIndex: (index) => list.scrollToIndex(index), prepend: (added) => list.prependItems(added) };
}

function tiles(host, items, height, feature) {
  return vlist({ container: host, items, overscan: 2, item: { height, template } })
    .use(feature({ columns: LANES }))
    .build();
}

export const grid = (host, items) => tiles(host, items, TILE_HEIGHT, withGrid);

/** It must be told every size. */
export const wall = (host, items) => tiles(host, items, heightOf, withMasonry);
