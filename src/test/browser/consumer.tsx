// package.test.js checks this against the installed package. Nothing here names the item's type for it.
import { createRef } from 'react';
import {
  addFind,
  addReorder,
  addSelection,
  createCollection,
  createGrid,
  createList,
  createTable,
  createTree,
  createVirtualizer,
  type List,
} from 'tealist';
import { VirtualGrid, VirtualList, VirtualTable } from 'tealist/react';

type Tea = { id: number; name: string };
const items: Tea[] = [];

/** It takes a Tea, and refuses `any`. */
declare function nameOf<T extends Tea>(tea: T, ...refusal: 0 extends 1 & T ? [never] : []): string;

const list = createList('#host', {
  items,
  key: (tea) => nameOf(tea),
  render: (row, tea) => row.append(nameOf(tea)),
  kind: (tea) => nameOf(tea),
  release: (_, tea) => nameOf(tea),
  groups: { by: (tea) => nameOf(tea) },
  loadAfter: async ({ item }) => (item && nameOf(item) ? items : []),
});
// @ts-expect-error
list.append([7]);
// @ts-expect-error
createList('#host', { items, key: 'colour' });
createList('#host', { count: 9, render: (row, index) => row.append(index.toFixed()) });
createList('#host', { source: { load: async () => ({ items, total: 0 }) }, render: (_, tea) => nameOf(tea) });

// biome-ignore lint/style/noNonNullAssertion: it is what users write.
createList(document.querySelector('#list')!, { loadAfter: async () => items, render: (_, tea) => nameOf(tea) });

const grid = createGrid('#host', { items, columns: 2, aspectRatio: (tea) => nameOf(tea).length });
const table = createTable('#host', { items, columns: [{ field: 'name', render: (_, tea) => nameOf(tea) }] });
createTree('#host', { roots: items, key: 'id', text: (tea) => nameOf(tea), disabled: (tea) => !nameOf(tea) }).filter(
  (tea) => !nameOf(tea),
);
createCollection(items, { key: (tea) => nameOf(tea) })
  .query({})
  .map((tea) => nameOf(tea));
addSelection(table, { text: (tea) => nameOf(tea), onActivate: (tea) => nameOf(tea) });
addFind(grid, { text: (tea) => nameOf(tea) });
addReorder(list);
createVirtualizer({ scroller: window, count: 1, onChange: ({ items: [first] }) => first.start });

export const views = [
  <VirtualList key="list" ref={createRef<List<Tea>>()} items={items} itemKey="id" renderItem={(tea) => nameOf(tea)} />,
  <VirtualGrid
    key="grid"
    data-testid="teas"
    aria-labelledby="title"
    tabIndex={0}
    scroller={createRef<HTMLDivElement>()}
    onKeyDown={({ key }) => key}
    items={items}
    columns={2}
    renderItem={(tea) => nameOf(tea)}
  />,
  <VirtualTable key="table" items={items} columns={[{ field: 'name', renderCell: (tea) => nameOf(tea) }]} />,
];
