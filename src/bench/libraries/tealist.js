import { createList } from '../../../dist/index.js';
import { createRow, ESTIMATE, fillRow, OVERSCAN } from '../rows.js';

export const takesCount = true;

export function mount(host, items, count, options) {
  const list = createList(host, {
    ...(items ? { items, key: 'id' } : { count }),
    estimateSize: ESTIMATE,
    overscan: OVERSCAN,
    ...options,
    create: createRow,
    render: (row, item) => fillRow(row, items ? item.id : item),
  });
  return { list, scrollToIndex: (index) => list.scrollToIndex(index), prepend: (added) => list.prepend(added) };
}
