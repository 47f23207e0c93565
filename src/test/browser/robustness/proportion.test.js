// Work follows the size of the change. These count calls and layouts; the benchmark has the times.
import assert from 'node:assert/strict';
import { driverTest, inPage, pageTest } from '../support/browser.js';

pageTest('a size function is asked only about the rows that have changed', async (kit) => {
  for (const count of [20_000, 200_000]) {
    const items = kit.makeItems(count);
    let calls = 0;
    const estimateSize = (index) => {
      calls++;
      return kit.sizeOfId(items[index].id);
    };
    const view = await kit.mountAt(5000, { items, estimateSize });
    const { list } = view;
    const splice = (start, removed, added = []) => {
      items.splice(start, removed, ...added);
      list.splice(start, removed, added);
    };
    const edits = [
      () => splice(items.length, 0, [{ id: -2 }]),
      () => splice(0, 0, kit.makeItems(3, -9)),
      () => splice(700, 5),
      () => list.move(1, 9000) ?? items.splice(9000, 0, ...items.splice(1, 1)),
      () => list.refresh(7),
      () => items.push({ id: -20 }) && list.setItems(items),
      () => list.setOptions({ label: 'Rows', overscan: 100, onScroll() {} }),
    ];
    for (const edit of edits) {
      calls = 0;
      edit();
      (await view.paint()).stillAs(view.start);
      kit.ok(calls < 10, `a few calls after ${edit}, not ${calls}`);
    }
    if (count < 1e5)
      kit.near(
        list.totalSize,
        items.reduce((sum, { id }) => sum + kit.sizeOfId(id), 0),
      );
    list.destroy();
  }
});

pageTest('sizes that are given by index stay exact through edits', async ({ mount, makeItems, near }) => {
  const itemSize = (index) => (index % 100 === 0 ? 300 : 30);
  const { list } = mount({ itemSize, items: makeItems(1000) });
  const edits = [
    () => list.prepend(makeItems(7, -7)),
    () => list.move(900, 2),
    () => list.splice(50, 3),
    () => list.append([{ id: -9 }]),
  ];
  for (const edit of edits) {
    edit();
    near(list.offsetOf(850), 850 * 30 + 9 * 270, `the offset after ${edit}`);
  }
});

pageTest("a virtualizer's new count asks only about the new items", ({ createVirtualizer, makeStage, ok, equal }) => {
  let calls = 0;
  const estimateSize = () => ++calls && 20;
  const virtualizer = createVirtualizer({ scroller: makeStage().host, count: 50_000, estimateSize, onChange() {} });
  calls = 0;
  virtualizer.setCount(50_002);
  virtualizer.setOptions({ overscan: 0 });
  ok(calls < 10, `a few calls, not ${calls}`);
  equal(virtualizer.scrollSize, 50_002 * 20);
});

pageTest('an update by key in a sorted table reads a few keys and groups', async (kit) => {
  for (const grouped of [false, true]) {
    let calls = 0;
    const counted = (field) => (item) => ++calls && item[field];
    const quote = (id, price) => ({ id, price, sector: id % 10 });
    const table = kit.createTable(kit.makeStage().host, {
      items: kit.makeItems(10_000).map(({ id }) => quote(id, id)),
      key: counted('id'),
      groups: grouped ? { by: counted('sector') } : undefined,
      sort: [{ field: 'sector' }, { field: 'price' }],
      columns: [{ field: 'sector' }, { field: 'price' }],
    });
    const tick = (n) =>
      table.update(table.indexOfKey((n * 7919) % 10_000), quote((n * 7919) % 10_000, (n * 31) % 9973));
    for (let n = 0; n < 50; n++) tick(n);
    await kit.atPaint();
    calls = 0;
    for (let n = 50; n < 150; n++) tick(n);
    await kit.atPaint();
    kit.ok(calls < 2000, `a few calls for each update, not ${calls} in all`);
    const { items } = table;
    const inOrder = (item, i) => i === 0 || (item.sector - items[i - 1].sector || item.price - items[i - 1].price) >= 0;
    kit.ok(items.every(inOrder), 'the rows to be in order');
    await table.scrollToEnd();
    kit.equal(table.elementAt(9999).getAttribute('aria-rowindex'), grouped ? '10011' : '10001');
    table.destroy();
  }
});

pageTest('an edit after selectAll reads only its own keys', async ({ mount, makeItems, addSelection, ok, equal }) => {
  let calls = 0;
  const view = mount({ key: ({ id }) => ++calls && id });
  const selection = addSelection(view.list, { multiple: true });
  selection.selectAll();
  await view.paint();
  calls = 0;
  view.list.splice(5000, 2, makeItems(1, -1));
  view.list.move(9000, 100);
  view.list.update(7000, { id: -2 });
  view.list.setItems([...view.list.items, { id: -3 }]);
  await view.paint();
  ok(calls < 200, `a few keys, not ${calls}`);
  equal([selection.count, selection.has(5000), selection.has(-1), selection.has(-2)], [9997, false, false, false]);
});

pageTest('with Find, an edit reads the texts around it', async (kit) => {
  let calls = 0;
  const view = kit.mount({ items: kit.makeItems(5000) });
  const { list } = view;
  kit.addFind(list, { text: (item) => ++calls && (item.text ?? `Item ${item.id}`) });
  const isCopied = () => {
    const copies = view.host.querySelectorAll('[data-part=find] > * > * > *');
    const texts = list.items.map((item) => item.text ?? `Item ${item.id}`);
    return copies.length === texts.length && texts.every((text, i) => copies[i].textContent === text);
  };
  await view.until(isCopied);
  const edits = [
    () => list.update(3000, { id: 3000, text: 'Another' }),
    () => list.prepend(kit.makeItems(2, -2)),
    () => list.move(4000, 40),
    () => list.splice(2016, 32),
    () => list.setItems(list.items.with(900, { ...list.itemAt(900), text: 'Replaced' })),
    () => Object.assign(list.itemAt(77), { text: 'In place' }) && list.refresh(77),
  ];
  for (const edit of edits) {
    calls = 0;
    edit();
    await view.until(isCopied);
    kit.ok(calls < 300, `a few texts after ${edit}, not ${calls}`);
  }
});

pageTest('a move in a wall of known sizes lays the cells in sight, and the rest when they are needed', async (kit) => {
  let calls = 0;
  const options = { key: 'id', columns: 3, masonry: true, aspectRatio: ({ id }) => ++calls && 200 / kit.sizeOfId(id) };
  const stage = kit.makeStage();
  const grid = kit.createGrid(stage.host, { items: kit.makeItems(30_000), ...options });
  const view = kit.watch(grid, stage, { masonry: true });
  await view.rest();
  calls = 0;
  grid.move(4, 9);
  (await view.paint()).covered();
  kit.ok(calls < 300, `a few sizes, not ${calls}`);
  view.scrollTo(view.maxOffset);
  const frame = (await view.rest()).covered();
  kit.near(frame.row(29_999).end, frame.size);
  const fresh = kit.createGrid(kit.makeStage().host, { items: grid.items, ...options });
  kit.near(grid.totalSize, fresh.totalSize, 'the length', 110);
});

pageTest(
  'a few odd rows do not mislead the estimate, and tall rows that keep coming count',
  async ({ mount, makeItems, ok }) => {
    for (const [isTall, size] of [
      [(id) => id === 3, 5000],
      [(id) => id === 0, 200_000],
      [(id) => id === 2 || id === 9, 3000],
      [(id) => id % 2 === 0, 150],
    ]) {
      const items = makeItems(9000).map(({ id }) => ({ id, size: isTall(id) ? size : 30 }));
      const view = mount({ items, estimateSize: 30 });
      await view.rest();
      const ratio = view.list.totalSize / items.reduce((sum, item) => sum + item.size, 0);
      ok(ratio > 0.6 && ratio < 1.8, `about the true length with ${isTall}, not ${ratio} times it`);
      view.list.destroy();
    }
  },
  { views: ['table'] },
);

async function layoutsFor(page, action, argument) {
  const before = await page.metrics();
  await inPage(page, action, argument);
  return (await page.metrics()).LayoutCount - before.LayoutCount;
}

const makeLists = async ({ createList, element, makeItems, render, atPaint }, { count, css }) => {
  for (const list of kit.lists ?? []) list.destroy();
  const board = element('display:flex;flex-wrap:wrap');
  document.body.replaceChildren(board);
  const hosts = Array.from({ length: count }, () => board.appendChild(element(`width:180px;${css}`)));
  kit.lists = hosts.map((host) => createList(host, { items: makeItems(50), render }));
  for (let frame = 0; frame < 4; frame++) await atPaint();
};

driverTest(
  'views that are made together share their layouts',
  async (page) => {
    const few = await layoutsFor(page, makeLists, { count: 10, css: 'height:200px' });
    const many = await layoutsFor(page, makeLists, { count: 100, css: 'height:200px' });
    assert.ok(many < few + 5, `${many} layouts for 100 lists, and ${few} for 10`);
  },
  { needs: ['devtools'] },
);

driverTest(
  'a new row in one of many lists runs passes only in those that it moves in sight',
  async (page) => {
    const passes = [];
    for (const count of [12, 120]) {
      await inPage(page, makeLists, { count, css: '' });
      const addRow = async ({ lists, atPaint }) => {
        const measure = Element.prototype.getBoundingClientRect;
        const measured = new Set();
        Element.prototype.getBoundingClientRect = function () {
          if (this.querySelector(':scope > [data-tealist]')) measured.add(this);
          return measure.call(this);
        };
        lists[1].append([{ id: -1 }]);
        for (let frame = 0; frame < 4; frame++) await atPaint();
        Element.prototype.getBoundingClientRect = measure;
        return measured.size;
      };
      passes.push(await inPage(page, addRow));
    }
    assert.equal(passes[1], passes[0]);
    assert.ok(passes[0] > 0 && passes[0] < 12);
  },
  { needs: ['devtools'] },
);
