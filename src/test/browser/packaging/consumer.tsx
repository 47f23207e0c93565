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
  type Source,
} from 'tealist';
import {
  useVirtualizer,
  VirtualGrid,
  VirtualList,
  VirtualTable,
  VirtualTree,
  withFind,
  withReorder,
  withSelection,
} from 'tealist/react';
import * as vue from 'tealist/vue';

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

declare function teasAfter(id: number | undefined, signal: AbortSignal): Promise<Tea[]>;
createList('#host', { loadAfter: ({ item, signal }) => teasAfter(item?.id, signal), render: (_, tea) => nameOf(tea) });
createList('#host', { key: 'id', loadAfter: ({ item, signal }) => teasAfter(item?.id, signal) }).items.map((tea) =>
  nameOf(tea),
);
createTable('#host', {
  loadAfter: ({ item, signal }) => teasAfter(item?.id, signal),
  columns: [{ field: 'name', render: (_, tea) => nameOf(tea) }],
});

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

export const Headless = () => useVirtualizer({ scroller: createRef<HTMLDivElement>(), count: 1 }).items[0].key;

export const vueViews = [
  new vue.VirtualList({ items, itemKey: (tea) => nameOf(tea), class: 'teas' }).$slots.default?.({
    item: items[0],
    index: 0,
  }),
  new vue.VirtualTree({ roots: items, itemKey: 'id', text: (tea) => nameOf(tea) }).view?.items.map((tea) =>
    nameOf(tea),
  ),
  // @ts-expect-error
  new vue.VirtualTable({ items, itemKey: 'colour', columns: [] }),
];

export const views = [
  <VirtualTree
    key="tree"
    roots={items}
    itemKey="id"
    text={(tea) => nameOf(tea)}
    renderNode={(tea) => nameOf(tea)}
    onSelect={(keys) => keys.length}
  />,
  <VirtualList
    key="add-ons"
    items={items}
    rowClass={(tea) => nameOf(tea)}
    addOns={[withSelection({ text: (tea) => nameOf(tea) }), withFind({ text: (tea) => nameOf(tea) }), withReorder()]}
    renderItem={(tea) => nameOf(tea)}
  />,
  <VirtualList
    key="loaded"
    loadAfter={({ item, signal }) => teasAfter(item?.id, signal)}
    renderItem={(tea) => nameOf(tea)}
  />,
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

export function InferredSelection(
  source: Source<Tea>,
  setIds: (ids: number[]) => void,
  setNames: (names: string[]) => void,
  setAny: (value: number[] | { except: number[] }) => void,
) {
  const columns = [{ field: 'id' }] as const;
  return [
    <VirtualList
      key="ids"
      items={items}
      itemKey="id"
      renderItem={(tea) => nameOf(tea)}
      addOns={[withSelection({ onChange: ({ value }) => setIds(value) })]}
    />,
    <VirtualTable
      key="names"
      items={items}
      itemKey="name"
      columns={columns}
      addOns={[withSelection({ onChange: ({ value }) => setNames(value) })]}
    />,
    <VirtualList key="function" items={items} itemKey={(tea) => nameOf(tea)} renderItem={(tea) => nameOf(tea)} />,
    <VirtualTable
      key="all"
      source={source}
      itemKey="id"
      columns={columns}
      addOns={[withSelection({ onChange: ({ value }) => setAny(value) })]}
    />,
    <VirtualTable
      key="lost"
      source={source}
      itemKey="id"
      columns={columns}
      addOns={[
        // @ts-expect-error
        withSelection({ selected: [1], onChange: ({ value }) => setIds(value) }),
      ]}
    />,
  ];
}

export function TypedSelection(selected: number[], setSelected: (keys: number[]) => void) {
  const addOns = [withSelection({ selected, onChange: (selection) => setSelected(selection.value) })];
  const items = [{ id: 1, owner: { name: 'Ada' } }];
  createTable('#table', { items, columns: [{ field: 'owner.name' }, { field: 'double', value: ({ id }) => 2 * id }] });
  // @ts-expect-error
  createTable('#table', { items, columns: [{ field: 'onwer' }] });
  // @ts-expect-error
  const misspelt = <VirtualTable items={items} columns={[{ field: 'id' }, { field: 'ib' }]} />;
  return [misspelt, <VirtualTable key="right" items={items} addOns={addOns} columns={[{ field: 'id' }]} />];
}
