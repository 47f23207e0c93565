import { DATA_VIEWS, driverTest, inPage, pageTest, WITH_IOS } from '../support/browser.js';

pageTest(
  'only pages near the viewport are asked for, with skeletons until they come',
  async ({ mount, makeBackend, equal, near, ok }) => {
    const backend = makeBackend({ delay: 100 });
    const view = mount({ source: backend.source, onLoadStatus: backend.onLoadStatus });
    await view.until((frame) => frame.rows.length > 0);
    equal([view.list.count, backend.calls.map(({ start, count }) => [start, count])], [1_000_000, [[0, 100]]]);

    view.list.scrollToIndex(500_050, { align: 'center' });
    const waiting = (await view.paint()).covered();
    equal(
      [waiting.placeholders.length, view.list.itemAt(500_050), view.host.ariaBusy],
      [waiting.visible.length, undefined, 'true'],
    );
    const row = (await view.until((frame) => frame.covered().placeholders.length === 0)).item(500_050);
    near((row.start + row.end) / 2, 300);
    equal([backend.calls.length, backend.statuses], [2, ['page loading', 'page idle', 'page loading', 'page idle']]);
    ok(view.list.indexOfKey(500_099) === 500_099 && view.list.indexOfKey(7000) === -1, 'keys to be found in memory');
  },
  { layouts: WITH_IOS, views: DATA_VIEWS },
);

pageTest(
  'rows stay still while the page above them arrives',
  async ({ mount, makeBackend, ok }) => {
    const backend = makeBackend();
    const view = mount({ source: backend.source, initial: { index: 5030 } });
    await view.until((frame) => frame.rows.length > 0 && frame.placeholders.length === 0);
    backend.delay = 1200;
    let before = await view.rest();
    while (before.placeholders.length < 4) {
      view.scrollBy(-120);
      before = (await view.paint()).covered().movedFrom(before, -120);
      ok(before.reader.index > 4980, 'to outrun the page');
    }
    await view.until(
      (frame) => frame.placeholders.length === 0,
      (frame) => frame.covered().movedFrom(before, 0),
    );
  },
  { views: ['masonry', 'table'] },
);

pageTest(
  'the end of a source is reached flush, from initial and by the scrollbar',
  async ({ mount, makeBackend, near }) => {
    for (const initial of ['end', undefined]) {
      const view = mount({ source: makeBackend({ delay: 50 }).source, initial });
      await view.until((frame) => frame.rows.length > 0);
      if (!initial) view.scrollTo(view.maxOffset);
      near((await view.until((frame) => frame.placeholders.length === 0)).covered().item(999_999).end, 600);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'scrollToIndex before the first answer waits for it',
  async ({ mount, makeBackend, equal, near }) => {
    const backend = makeBackend();
    const view = mount({ source: backend.source });
    equal(await view.list.scrollToIndex(7050), true);
    near((await view.paint()).item(7050).start, 0);
    equal(
      backend.calls.map(({ start }) => start),
      [7000],
    );
  },
  { views: DATA_VIEWS },
);

driverTest(
  'dragging the thumb across a million rows asks for a handful of pages',
  async (page) => {
    await inPage(page, async ({ mount, makeBackend }) => {
      kit.backend = makeBackend({ delay: 300 });
      await mount({ source: kit.backend.source }).until((frame) => frame.rows.length > 0);
    });
    await page.mouse.move(593, 23);
    await page.mouse.down();
    await page.mouse.move(593, 500, { steps: 60 });
    await inPage(page, async ({ view, backend, ok }) => {
      const frame = await view.until((now) => now.covered().placeholders.length === 0);
      ok(frame.reader.index > 800_000, 'the rows under the held thumb');
      ok(backend.calls.length <= 8, `a handful of requests, not ${backend.calls.length}`);
    });
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a request is aborted when the reader moves on, and the cache is bounded',
  async ({ mount, makeBackend, equal }) => {
    const backend = makeBackend();
    const view = mount({ source: { ...backend.source, pageSize: 200, cachedPages: 3 } });
    const visit = async (index) => {
      await view.list.scrollToIndex(index);
      await view.until((frame) => frame.placeholders.length === 0);
    };
    for (const index of [1100, 2100, 3100, 1100, 4100]) await visit(index);
    equal(
      [1100, 2100, 3100, 4100].map((index) => view.list.itemAt(index)?.id),
      [1100, undefined, 3100, 4100],
    );
    equal(backend.calls.length, 4);

    backend.delay = 500;
    view.list.scrollToIndex(9100);
    await view.until(() => backend.calls.length === 5);
    await visit(4100);
    equal([backend.calls[4].signal.aborted, view.host.ariaBusy], [true, null]);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a total may change, and a late answer does not bring back an old one',
  async ({ mount, makeBackend, equal, near }) => {
    const backend = makeBackend({ total: 150 });
    const view = mount({ source: backend.source });
    await view.until((frame) => frame.rows.length > 0);
    backend.total = 1000;
    view.list.scrollToIndex(120);
    near((await view.until((frame) => frame.count === 1000)).covered().item(120).start, 0);

    Object.assign(backend, { delay: 600 });
    view.list.scrollToIndex(480);
    await view.until(() => backend.inFlight === 1);
    Object.assign(backend, { delay: 0, total: 900 });
    view.list.scrollToIndex(495);
    await view.until(() => backend.calls.length >= 4 && backend.inFlight === 0);
    equal([(await view.rest()).placeholders, view.list.count], [[], 900]);

    backend.total = 250;
    view.list.scrollToIndex(800);
    const end = await view.until((frame) => frame.count === 250 && frame.placeholders.length === 0);
    near(end.covered().item(249).end, 600);
  },
  { views: ['table'] },
);

pageTest(
  'the rest of a short page is asked for, and an empty one is left alone',
  async ({ mount, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ limit: 8 });
    const view = mount({ source: backend.source, loadMargin: 0 });
    await view.until((frame) => frame.rows.length > 0 && frame.placeholders.length === 0);
    equal(
      backend.calls.slice(0, 2).map(({ start, count }) => [start, count]),
      [
        [0, 100],
        [8, 92],
      ],
    );
    await view.until(() => backend.inFlight === 0);
    backend.calls.length = 0;
    backend.limit = 0;
    view.list.scrollToIndex(550);
    await sleep(400);
    equal([backend.calls.length, view.list.count, view.host.ariaBusy], [1, 1_000_000, null]);
    view.picture().covered();
  },
  { views: DATA_VIEWS },
);

pageTest("a failed page does not spin, and load('page') asks again", async ({ mount, makeBackend, sleep, equal }) => {
  const backend = makeBackend({ fail: true });
  const view = mount({ source: backend.source, onLoadStatus: backend.onLoadStatus, empty: 'Nothing' });
  for (const index of [0, 650]) {
    Object.assign(backend, { fail: true });
    backend.statuses.length = 0;
    view.list.scrollToIndex(index);
    await view.until(() => backend.statuses.includes('page error'));
    await sleep(200);
    equal([backend.statuses, view.host.textContent], [['page loading', 'page error'], '']);
    backend.fail = false;
    await view.list.load('page');
    equal([(await view.paint()).reader.id, backend.statuses.at(-1)], [`${index}`, 'page idle']);
  }
});

pageTest(
  'setSource drops the cache and what is in flight, and goes to the start',
  async ({ mount, makeBackend, equal, near }) => {
    const old = makeBackend({ ignoresAbort: true });
    const view = mount({ source: old.source, empty: 'Nothing' });
    await view.until((frame) => frame.rows.length > 0);
    old.delay = 300;
    view.list.scrollToIndex(5050);
    await view.until(() => old.inFlight === 1);
    view.list.setSource(makeBackend({ total: 30 }).source);
    equal(old.calls[1].signal.aborted, true);
    await view.until(() => old.inFlight === 0);
    near((await view.paint()).covered().item(0).start, 0);
    equal(view.list.count, 30);
    view.list.update(0, { id: 99 });
    equal((await view.paint()).reader.id, '99');
    view.list.setSource(makeBackend({ total: 0 }).source);
    await view.until(() => view.host.textContent === 'Nothing');
  },
  { layouts: ['host', 'window'], views: ['grid'] },
);

pageTest(
  'above placeholderSpeed new rows are placeholders, which teach no size',
  async ({ mountAt, equal, near, ok }) => {
    const placeholder = (row, index) => row.append(`Soon ${index}`);
    const view = await mountAt(0, { placeholderSpeed: 3000, placeholder });
    for (let frame = 0; frame < 10; frame++) {
      view.scrollBy(20);
      equal((await view.paint()).placeholders, []);
    }
    let fast;
    for (let frame = 0; frame < 10; frame++) {
      view.scrollBy(2500);
      fast = (await view.paint()).covered();
    }
    ok(fast.placeholders.length > 0 && fast.reader.text === `Soon ${fast.reader.index}`, 'placeholders');
    const rest = await view.rest((frame) => frame.covered());
    equal(rest.placeholders, []);
    near(rest.row(fast.reader.index).start, fast.reader.start);
    near(view.list.totalSize / 10_000, 69, 'the estimate', 10);
  },
);

pageTest(
  'bad loading options are refused',
  async ({ createList, makeStage, makeBackend, mount, throws }) => {
    const { source, loadAfter } = makeBackend();
    const { host } = makeStage();
    throws(() => createList(host, { source, items: [] }), TypeError, 'source');
    throws(() => createList(host, { source: {} }), TypeError, 'source.load');
    throws(() => createList(host, { source: { ...source, pageSize: 0 } }), RangeError, 'pageSize');
    throws(() => createList(host, { count: 5, loadAfter }), TypeError, 'loadAfter');
    throws(() => createList(host, { loadMargin: -1 }), RangeError, 'loadMargin');
    throws(() => mount().list.load('top'), TypeError, 'edge', '"top"');
    throws(() => mount({ source }).list.append([]), TypeError, 'source');
  },
  { views: DATA_VIEWS },
);

pageTest('rows that are stuck or kept mounted get their pages too', async ({ mount, makeBackend, near }) => {
  const view = mount({
    source: makeBackend().source,
    initial: { index: 7050 },
    stickyIndices: [3000],
    keepMounted: [9000],
  });
  const frame = await view.until(({ rows }) => rows.length > 0 && rows.every(({ id }) => id));
  near(frame.item(3000).start, 0);
  near(frame.item(7050).start, frame.item(3000).end);
  frame.item(9000);
});

pageTest(
  'reload keeps the old rows until all new pages have come, and the place by its key',
  async ({ mount, makeItems, sleep, equal, ok, throws, createList, element }) => {
    let [all, fails, starts] = [makeItems(3000), false, []];
    const load = async ({ start, count }) => {
      starts.push(start);
      await sleep(start % 40 ? 10 : 80);
      if (fails) throw new Error('offline');
      return { items: all.slice(start, start + count), total: all.length };
    };
    const statuses = [];
    const view = mount({
      source: { load, pageSize: 20 },
      initial: { index: 900 },
      onLoadStatus: ({ status }) => statuses.push(status),
    });
    await view.until(() => statuses.at(-1) === 'idle' && view.list.itemAt(900));
    const before = await view.rest();
    const reload = async () => {
      starts = [];
      const stop = view.record();
      await view.list.reload();
      for (const frame of await stop()) equal(frame.keptAs(before).placeholders.length, 0);
    };
    all = [...makeItems(3, -3), ...all.map((item) => ({ ...item, fresh: true }))];
    await reload();
    ok(
      starts.length > 1 && starts.every((start) => Math.abs(start - 900) < 200),
      `pages near the viewport, not ${starts}`,
    );
    equal([view.list.count, view.list.indexOfKey(900), view.list.items.every(({ fresh }) => fresh)], [3003, 903, true]);
    fails = true;
    await reload();
    ok(statuses.includes('error'), 'the failure to be told');
    throws(() => createList(element(), { count: 3 }).reload(), TypeError, 'source');
  },
  { views: DATA_VIEWS },
);

pageTest(
  'rows that shift on the server between two pages show once, and the place is kept',
  async ({ mount, makeItems, equal }) => {
    const shifts = [
      (rows) => [...makeItems(3, -3), ...rows],
      (rows) => rows.slice(5),
      (rows) => [...makeItems(1, -1), ...rows.slice(0, -1)],
    ];
    for (const shift of shifts) {
      let rows = makeItems(1000);
      const view = mount({
        key: 'id',
        source: { load: async ({ start, count }) => ({ items: rows.slice(start, start + count), total: rows.length }) },
      });
      await view.until((frame) => frame.rows[1]?.id);
      rows = shift(rows);
      await view.list.scrollToIndex(95);
      const frame = await view.until((now) => now.rows.every(({ index, id }) => id === String(rows[index].id)));
      equal([frame.covered().count, view.list.itemAt(view.list.visibleRange.first).id], [rows.length, 95]);
      view.list.destroy();
      view.host.remove();
    }
  },
);

pageTest(
  'an answer that was asked for before an update does not undo it, and a failed reload is tried again',
  async (kit) => {
    const answers = [];
    const load = () => new Promise((resolve, reject) => answers.push({ resolve, reject }));
    const next = () => view.until(() => answers.length > 0).then(() => answers.shift());
    const answer = async (ids) =>
      (await next()).resolve({ items: ids.map((id) => ({ id, text: 'old' })), total: ids.length });
    const view = kit.mount({ key: 'id', source: { load }, onLoadStatus() {} });
    await answer([1, 2]);
    await view.rest();
    const reloaded = view.list.reload();
    view.list.update(1, { id: 2, text: 'new' });
    await answer([0, 1, 2]);
    await reloaded;
    kit.equal(
      view.list.items.map(({ text }) => text),
      ['old', 'old', 'new'],
    );
    const failed = view.list.reload();
    (await next()).reject(new Error('503'));
    await failed;
    const retried = view.list.load('page');
    await answer([2]);
    await retried;
    kit.equal(view.list.items, [{ id: 2, text: 'old' }]);
  },
);
