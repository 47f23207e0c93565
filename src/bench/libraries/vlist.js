import { vlist, withAutoSize } from 'vlist';
import styles from 'vlist/styles';
import { createRow, ESTIMATE, fillRow, OVERSCAN_ROWS } from '../rows.js';

document.head.appendChild(document.createElement('style')).textContent =
  `${styles} .vlist { border: 0 } .vlist-item { display: block; padding: 0; border: 0 }`;

function template({ id }) {
  const row = document.createElement('div');
  createRow(row);
  fillRow(row, id);
  return row;
}

export function mount(host, items) {
  const list = vlist({ container: host, items, overscan: OVERSCAN_ROWS, item: { estimatedHeight: ESTIMATE, template } })
    .use(withAutoSize())
    .build();
  return { scrollToIndex: (index) => list.scrollToIndex(index), prepend: (added) => list.prependItems(added) };
}
