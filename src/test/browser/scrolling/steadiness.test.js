// Nothing jumps, flickers or goes blank while the user reads.
import { driverTest, inPage, pageTest } from '../support/browser.js';

pageTest(
  'a row keeps its :nth-child stripe, whatever else is in the page',
  async ({ mount, equal }) => {
    const view = mount({ keepMounted: [1, 4, 5] });
    for (const distance of [310, 45, 700, 90, -130, 5000, -61, -2000]) {
      view.scrollBy(distance);
      await view.paint();
      const { first, last } = view.list.visibleRange;
      for (let index = first; index <= last; index++)
        equal([index, view.list.elementAt(index).matches(':nth-child(odd)')], [index, index % 2 === 0]);
    }
  },
  { layouts: ['host', 'window', 'horizontal'], views: ['table'] },
);

pageTest('rows have a transform only while they move', async ({ mount, equal }) => {
  const view = mount();
  const transform = () => getComputedStyle(view.list.elementAt(view.list.visibleRange.first)).transform !== 'none';
  await view.rest();
  const seen = [transform()];
  for (let step = 0; step < 8; step++) {
    view.scrollBy(140);
    await view.paint();
  }
  seen.push(transform());
  await view.rest();
  equal([...seen, transform()], [false, true, false]);
});

pageTest('costly rows come one at a time', async ({ mountAt, render, ok }) => {
  let rendered = 0;
  const view = await mountAt(100, {
    itemSize: 100,
    render(row, item) {
      rendered++;
      for (const start = performance.now(); performance.now() - start < 3; ) render(row, item);
    },
  });
  const batches = [];
  for (let step = 0; step < 24; step++) {
    rendered = 0;
    view.scrollBy(70);
    (await view.paint()).covered();
    batches.push(rendered);
  }
  // A missed frame brings rows in reserve, so a few batches may be larger.
  ok(batches.filter((size) => size === 1).length >= 8, `mostly single rows, not ${batches}`);
});

pageTest('a view that opens among rows that render nothing shows the nearest that do', async (kit) => {
  console.warn = () => {};
  const render = (row, item) => item.id < 700 && item.id % 5 === 0 && kit.render(row, item);
  const view = kit.mount({ items: kit.makeItems(1000), initial: 'end', render });
  let frames = 0;
  await view.until(
    () => view.list.elementAt(695)?.getBoundingClientRect().bottom === 600,
    () => frames++,
  );
  kit.ok(frames < 45, `under a second's frames, not ${frames}`);
});

pageTest(
  'a picture above a sliver of padding moves nothing',
  async ({ mountAt, makeItems, element, atPaint, near }) => {
    const render = (row) => {
      row.style.padding = '16px 0';
      row.append(element(), element('height:900px', 'Text'));
    };
    const view = await mountAt(10, { items: makeItems(50), render });
    view.scrollBy(-8);
    await view.rest();
    view.list.elementAt(9).firstChild.style.height = '150px';
    near(await atPaint(() => view.list.elementAt(10).getBoundingClientRect().top), 8, 'the row being read');
  },
);

pageTest(
  'a kept row stays out of sight when the direction changes',
  async ({ mountAt, ok }) => {
    const view = await mountAt(11, { itemSize: 60, overscan: 50, keepMounted: [3] });
    view.host.dir = 'rtl';
    await view.rest();
    const [port, row] = [view.host, view.list.elementAt(3)].map((element) => element.getBoundingClientRect());
    ok(row.right <= port.left || row.left >= port.right, 'row 3 to be out of sight');
  },
  { layouts: ['horizontal'] },
);

pageTest('a grouped grid comes back to its line when its cells change size and back', async (kit) => {
  const { host } = kit.makeStage();
  const groups = { by: (n) => Math.floor(n / 500), render: (header) => header.append(kit.element('height:30px')) };
  const grid = kit.createGrid(host, { count: 2000, minColumnWidth: 95, rowHeight: 80, groups });
  const first = () => kit.atPaint(() => grid.indexOfNode(document.elementFromPoint(10, 70)));
  await grid.scrollToIndex(303);
  const before = await first();
  for (const minColumnWidth of [115, 140, 190, 140, 115, 95, 80, 70, 60, 70, 80, 95]) {
    grid.setOptions({ minColumnWidth });
    await first();
  }
  kit.equal([before, await first()], [300, 300]);
});

pageTest('rows that sort in above the focused one do not push it under the foot', async (kit) => {
  const { host } = kit.makeStage();
  const renderFooter = (cell) => cell.append(kit.element('height:70px', 'Total'));
  const table = kit.createTable(host, {
    items: kit.makeItems(200).map(({ id }) => ({ id, visits: id * 10 })),
    key: 'id',
    rowHeight: 30,
    sort: [{ field: 'visits' }],
    columns: [
      { field: 'visits', renderFooter, create: (cell) => cell.append(kit.element('', 'Open', 'button')), render() {} },
    ],
  });
  await kit.atPaint();
  table.elementAt(12).querySelector('button').focus();
  for (let id = 199; id > 188; id--) {
    table.update(table.indexOfKey(id), { id, visits: 5 });
    await kit.atPaint();
    await kit.atPaint();
    const row = document.activeElement.closest('tr').getBoundingClientRect();
    kit.ok(row.bottom <= host.querySelector('tfoot').getBoundingClientRect().top + 1, 'the row to be above the foot');
  }
});

driverTest(
  'a field that lasts does not keep its removed popups in memory',
  async (page) => {
    await inPage(page, async (kit) => {
      const input = document.body.appendChild(document.createElement('input'));
      kit.hosts = [];
      const open = async () => {
        const { host } = kit.makeStage();
        kit.addSelection(kit.createList(host, { count: 1000, role: 'listbox' }), { input });
        kit.hosts.push(new WeakRef(host));
        await kit.atPaint();
        host.remove();
      };
      for (let count = 0; count < 10; count++) await open();
    });
    const session = await page.createCDPSession();
    for (let round = 0; round < 3; round++) {
      await inPage(page, ({ sleep }) => sleep(300));
      await session.send('HeapProfiler.collectGarbage');
    }
    await inPage(page, ({ hosts, ok }) => ok(hosts.filter((host) => host.deref()).length <= 2, 'few hosts to be left'));
  },
  { needs: ['devtools'] },
);

pageTest('masonry that is widened near its top keeps its gaps', async (kit) => {
  const { host } = kit.makeStage();
  const render = (cell, n) => cell.append('green tea leaves '.repeat(1 + ((n * 7) % 13)));
  const wall = kit.createGrid(host, { count: 2000, masonry: true, minColumnWidth: 170, gap: 10, render });
  await kit.atPaint();
  await wall.scrollToOffset(600);
  host.style.width = '660px';
  await kit.atPaint();
  await wall.scrollToOffset(0);
  await kit.atPaint();
  const tails = new Map();
  for (let index = 0; index <= wall.visibleRange.last; index++) {
    const { left, top, bottom } = wall.elementAt(index).getBoundingClientRect();
    kit.near(top, tails.get(left) ?? 0, `the top of item ${index}`);
    tails.set(left, bottom + 10);
  }
});
