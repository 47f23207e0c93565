// The tests of an application that uses tealist, with no mocks and no set-up. package.test.js runs them under Jest with
// jsdom, and under Vitest with jsdom and with happy-dom. The runner's imports come before this text.

const mount = () => document.body.appendChild(document.createElement('div'));
const texts = (host) => Array.from(host.querySelectorAll('[data-index]'), (row) => row.textContent);
const people = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Person ${id}` }));
const render = (row, { name }) => row.append(name);
const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

let logged;
beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn'])
    console[level] = (...words) => logged.push(words.map((word) => word?.stack ?? word).join(' '));
});
afterEach(() => expect(logged).toEqual([]));

test('a list shows a screenful, and follows its data and scrolling', async () => {
  const host = mount();
  const list = tealist.createList(host, {
    items: people,
    key: 'id',
    render,
    overscan: 0,
    empty: 'Nobody',
    animate: true,
  });
  await tick();
  expect(texts(host)).toEqual(people.slice(0, 12).map(({ name }) => name));
  expect(await list.scrollToIndex(500, { behavior: 'smooth' })).toBe(true);
  list.prepend([{ id: -1, name: 'New' }]);
  expect([list.visibleRange.first, texts(host)[0]]).toEqual([501, 'Person 500']);
  host.scrollTop = 5050;
  host.dispatchEvent(new Event('scroll'));
  expect(texts(host)[0]).toBe('Person 100');
  list.setItems([]);
  await tick();
  expect(host.textContent).toBe('Nobody');
  list.destroy();
  expect(host.innerHTML).toBe('');
});

test('scrolling by scrollTop is heard, leaves the end of a list that follows, and undoes scrollToIndex', async () => {
  const host = mount();
  const heard = [];
  const onScroll = ({ offset, byUser }) => heard.push([offset, byUser]);
  const list = tealist.createList(host, { items: people, render, follow: true, initial: 'end', overscan: 0, onScroll });
  const scrollTo = (top) => Object.assign(host, { scrollTop: top }).dispatchEvent(new Event('scroll'));
  await tick();
  scrollTo(1000);
  list.append([{ id: -1, name: 'New' }]);
  await tick();
  expect(texts(host)[0]).toBe('Person 20');
  await list.scrollToIndex(400);
  expect(host.scrollTop).toBe(20_000);
  scrollTo(0);
  expect(texts(host)[0]).toBe('Person 0');
  expect(heard).toEqual([
    [1000, true],
    [20_000, false],
    [0, true],
  ]);
  list.destroy();
});

test('a list loads more, and takes its height from the inline style', async () => {
  const host = mount();
  host.style.height = '100px';
  const loadAfter = async ({ item }) => people.slice((item?.id ?? -1) + 1, (item?.id ?? -1) + 3);
  const list = tealist.createList(host, { loadAfter, render, itemSize: 20, groups: { by: ({ id }) => id >> 2 } });
  await tick(50);
  expect([list.visibleRange, list.count]).toEqual([{ first: 0, last: 4 }, 12]);
});

test('a grid, a wall, a table and a tree show rows and take clicks', async () => {
  for (const masonry of [false, true]) {
    const host = mount();
    const grid = tealist.createGrid(host, { items: people, minColumnWidth: 200, masonry, render });
    await grid.scrollToIndex(400);
    expect([grid.columnCount, texts(host).includes('Person 420'), texts(host).length < 150]).toEqual([4, true, true]);
  }
  const host = mount();
  const columns = Array.from({ length: 9 }, (_, i) => ({
    field: i ? `c${i}` : 'name',
    value: ({ name }) => name,
    sortable: true,
    pinned: i ? undefined : 'start',
  }));
  const table = tealist.createTable(host, {
    items: people,
    key: 'id',
    columns,
    rowHeight: 30,
    sort: [{ field: 'name' }],
  });
  const selection = tealist.addSelection(table);
  await tick();
  host.querySelector('th button').click();
  table.elementAt(1).click();
  expect([selection.keys(), table.elementAt(1).children.length]).toEqual([[998], 9]);

  const side = mount();
  const tree = tealist.createTree(side, {
    roots: [{ id: -1, name: 'All', children: people }],
    key: 'id',
    text: ({ name }) => name,
  });
  await tick();
  side.querySelector('[role=treeitem]').click();
  await tick();
  expect([tree.count, texts(side).slice(0, 2)]).toEqual([1001, ['All', 'Person 0']]);
});

test('a virtualizer has items', async () => {
  const virtualizer = tealist.createVirtualizer({ scroller: mount(), count: 1000, onChange() {} });
  await virtualizer.scrollToIndex(500);
  expect(virtualizer.items.some(({ index }) => index === 500)).toBe(true);
});

test('a React list has its rows as soon as it has rendered', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const container = mount();
  const root = createRoot(container);
  const show = (items) =>
    React.act(() =>
      root.render(React.createElement(VirtualList, { items, itemKey: 'id', renderItem: ({ name }) => name })),
    );
  show(people);
  expect(texts(container).slice(0, 2)).toEqual(['Person 0', 'Person 1']);
  show(people.slice(1));
  expect(texts(container).slice(0, 2)).toEqual(['Person 1', 'Person 2']);
  await tick(50);
  React.act(() => root.unmount());
});

test('a Vue component has its rows once it is mounted, and follows its array', async () => {
  const names = Vue.reactive(['Assam', 'Sencha']);
  const container = document.body.appendChild(document.createElement('div'));
  const app = Vue.createApp(() => Vue.h(tealistVue.VirtualList, { items: names }, ({ item }) => Vue.h('p', item)));
  app.mount(container);
  expect(container.textContent).toBe('AssamSencha');
  names.splice(0, 1, 'Oolong');
  await Vue.nextTick();
  expect(container.textContent).toBe('OolongSencha');
  app.unmount();
});
