import { createList } from '../../../dist/index.js';
import { createRow, ESTIMATE, fillRow, OVERSCAN } from '../rows.js';

export const takesCount = true;

export function mount(host, items, count) {
  const list = createList(host, {
    ...(items ? { items, key: 'id' } : { count }),
    estimateSize: ESTIMATE,
    overscan: OVERSCAN,
    create: createRow,
    render: (row, item) => fillRow(row, items ? item.id : item),
  });
  return { scrollToIndex: (index) => list.scrollToIndex(index), prepend: (added) => list.prepend(added) };
}
