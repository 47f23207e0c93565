import { DATA_VIEWS, pageTest, WITH_IOS } from '../support/browser.js';

const everywhere = { layouts: WITH_IOS };

pageTest(
  'short pages load, one at a time, until the viewport and the margin are full',
  async ({ mount, makeBackend, sleep, equal, ok }) => {
    const backend = makeBackend({ batch: 2, delay: 10 });
    const view = mount({ items: [], loadAfter: backend.loadAfter, empty: 'Nothing' });
    await view.until(
      () => view.list.totalSize > 1200,
      () => ok(!view.host.textContent.includes('Nothing'), 'no empty notice'),
    );
    await sleep(300);
    ok(view.list.totalSize < 1500, 'the loading to stop');
    equal(backend.mostAtOnce, 1);
    view.picture().covered();
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest(
  'an empty answer ends the edge, and the status and aria-busy tell how it goes',
  async ({ mount, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ total: 3, delay: 100 });
    const { loadAfter, onLoadStatus } = backend;
    const view = mount({ items: [], loadAfter, onLoadStatus });
    await view.until(() => backend.calls.length > 0);
    equal(view.host.ariaBusy, 'true');
    await view.until(() => backend.statuses.includes('end done'));
    await sleep(200);
    equal(backend.statuses, ['end loading', 'end idle', 'end loading', 'end done']);
    equal([view.list.count, view.host.ariaBusy], [3, null]);

    backend.total = 0;
    view.list.setOptions({ items: [], empty: 'Nothing' });
    await view.until(() => view.host.textContent === 'Nothing');
    equal(backend.calls.length, 3);
  },
  { views: ['grid', 'masonry'] },
);

pageTest(
  'a feed grows as it is scrolled, and no row jumps',
  async ({ mount, makeBackend, ok }) => {
    const backend = makeBackend();
    const view = mount({ items: [], loadAfter: backend.loadAfter });
    let before = await view.until((frame) => frame.count >= 20);
    while (before.reader.index < 80) {
      const room = view.list.totalSize - view.list.scrollOffset - 600;
      const step = room > 100 ? 90 : 0;
      view.scrollBy(step);
      before = (await view.paint()).covered().movedFrom(before, step);
    }
    ok(view.list.count <= 140 && backend.mostAtOnce === 1, 'no more than is near');
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest(
  'history loads above with no jump, and one prepend does not set off more',
  async ({ mount, makeItems, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ delay: 50 });
    const view = mount({ items: makeItems(50, 1000), loadBefore: backend.loadBefore });
    const start = await view.paint();
    await view.until(
      () => view.list.count === 70,
      (frame) => frame.movedFrom(start, 0),
    );
    await sleep(300);
    equal(backend.calls.length, 1);
    view.scrollTo(0);
    const top = await view.paint();
    await view.until(
      () => view.list.count === 90,
      (frame) => frame.movedFrom(top, 0),
    );
    equal([top.reader.id, backend.calls.length], ['980', 2]);
  },
  { ...everywhere, views: ['table'] },
);

pageTest(
  'with loaders at both edges, an empty list asks only one for the first page',
  async ({ mount, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ total: 5, delay: 30 });
    const view = mount({ items: [], loadAfter: backend.loadAfter, loadBefore: backend.loadBefore });
    await view.until(() => backend.calls.length === 3);
    await sleep(100);
    equal(
      view.picture().rows.map(({ id }) => id),
      ['0', '1', '2', '3', '4'],
    );
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a failed load loses nothing and does not spin; load() or a new approach retries',
  async ({ mount, makeItems, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ fail: true });
    const { loadAfter, onLoadStatus } = backend;
    const view = mount({ items: makeItems(100), initial: 'end', loadAfter, onLoadStatus });
    await view.until(() => backend.errors.length === 1);
    view.scrollBy(-50);
    await sleep(300);
    equal(
      [backend.statuses, backend.errors[0].message, view.list.count],
      [['end loading', 'end error'], 'HTTP 500', 100],
    );
    await view.list.load('end');
    equal(backend.errors.length, 2);
    backend.fail = false;
    view.list.scrollToIndex(0);
    await view.rest();
    view.list.scrollToEnd();
    // A wall's page is shorter than the margin, so the next may come within the same frame.
    await view.until(() => view.list.itemAt(119)?.id === 119);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a scroll that waits for the first rows ends when their load fails',
  async ({ mount, makeBackend, equal }) => {
    const backend = makeBackend({ fail: true });
    const { list } = mount({ items: [], loadAfter: backend.loadAfter, onLoadStatus: backend.onLoadStatus });
    equal([await list.scrollBy(100), backend.errors.length], [false, 1], 'asked for before the failure');
    equal(await list.scrollBy(100, { behavior: 'smooth' }), false, 'asked for after it');
  },
  { views: DATA_VIEWS },
);

pageTest(
  'an answer of the wrong shape, or a throw, is an error that names the fault',
  async ({ mount, makeItems, makeBackend, equal, ok }) => {
    const cases = [
      [{ loadAfter: async () => ({ items: [] }) }, TypeError, 'an array'],
      [{ loadBefore: () => undefined }, TypeError, 'undefined'],
      [{ loadAfter: () => JSON.parse('{') }, SyntaxError, 'JSON'],
      [{ source: { load: async () => [] } }, TypeError, 'items and total'],
      [{ source: { load: async () => ({ items: null, total: 3 }) } }, TypeError, 'items'],
      [{ source: { load: async () => ({ items: [], total: '3' }) } }, TypeError, 'total'],
      [{ source: { load: async () => ({ items: [], total: -1 }) } }, TypeError, 'total'],
    ];
    for (const [options, type, word] of cases) {
      const { onLoadStatus, errors, statuses } = makeBackend();
      const view = mount({ ...(options.source ? {} : { items: makeItems(3) }), ...options, onLoadStatus });
      const { rows } = await view.until(() => errors.length > 0);
      ok(errors[0] instanceof type && errors[0].message.includes(word), `${errors[0]} to name ${word}`);
      equal([statuses.length, rows.length], [2, options.source ? 0 : 3]);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'an answer that comes after setItems, a trim or destroy is dropped, and was aborted',
  async ({ mount, makeItems, makeBackend, equal }) => {
    for (const [change, count] of [
      [(list) => list.setItems(makeItems(500, 7000)), 500],
      [(list) => list.splice(2, 1), 2],
      [(list) => list.destroy(), 3],
    ]) {
      const backend = makeBackend({ delay: 150, ignoresAbort: true });
      const view = mount({ items: makeItems(3), loadAfter: backend.loadAfter, autoLoad: false });
      const over = view.list.load('end');
      change(view.list);
      await over;
      await view.until(() => backend.inFlight === 0);
      await view.paint();
      equal([backend.calls[0].signal.aborted, view.list.count, view.host.ariaBusy], [true, count, null]);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'autoLoad: false waits for load(), and calls during a load share it',
  async ({ mount, makeBackend, sleep, equal }) => {
    const backend = makeBackend({ batch: 2, delay: 30 });
    const { list } = mount({ items: [], loadAfter: backend.loadAfter, autoLoad: false });
    await sleep(200);
    equal(backend.calls.length, 0);
    await Promise.all([list.load('end'), list.load('end'), list.load('start'), list.load('page')]);
    equal([list.count, backend.calls.length], [2, 1]);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'onEdgeReached comes once an approach, within loadMargin, and again after a change',
  async ({ mountAt, equal }) => {
    const edges = [];
    const view = await mountAt(50, {
      count: 100,
      itemSize: 50,
      render: undefined,
      loadMargin: 100,
      onEdgeReached: (edge) => edges.push(edge),
    });
    const after = async (action) => {
      action();
      await view.rest();
      return edges.splice(0);
    };
    equal(await after(() => view.scrollTo(4250)), []);
    equal(await after(() => view.scrollTo(4320)), ['end']);
    equal(await after(() => view.scrollTo(4400)), []);
    equal(await after(() => view.list.setCount(101)), ['end']);
    equal(await after(() => view.list.setCount(200)), []);
    equal(await after(() => view.scrollTo(90)), ['start']);
  },
  { ...everywhere, views: ['table'] },
);

pageTest(
  'the load margin holds inside an iframe, in a host and in its window',
  async ({ createList, element, makeBackend, atPaint, sleep, ok }) => {
    for (const inWindow of [false, true]) {
      const iframe = document.body.appendChild(element('height:200px', '', 'iframe'));
      const host = iframe.contentDocument.body.appendChild(element(inWindow ? '' : 'height:200px'));
      const { loadAfter } = makeBackend({ batch: 2 });
      const list = createList(host, {
        loadAfter,
        itemSize: 50,
        loadMargin: 800,
        scroller: inWindow ? iframe.contentWindow : undefined,
      });
      for (let frames = 0; list.count < 20 && frames < 600; frames++) await atPaint();
      await sleep(200);
      ok(list.count >= 20 && list.count <= 22, `1,000 px of rows, not ${list.count}`);
    }
  },
);

pageTest(
  'loading comes to rest while the reader is in what follows the view, and goes on when they return',
  async ({ mount, makeStage, makeItems, makeBackend, element, sleep, ok }) => {
    const stage = makeStage();
    stage.host.after(element('height:1000px', 'About us'));
    const backend = makeBackend({ batch: 60 });
    const view = mount({ items: makeItems(90), loadAfter: backend.loadAfter }, stage);
    await view.rest();
    view.scrollTo(view.maxOffset);
    await sleep(900);
    const calls = backend.calls.length;
    ok(calls <= 2, `no more than two loads, not ${calls}`);
    await view.list.scrollToIndex(view.list.count - 1, { align: 'end' });
    await view.until(() => backend.calls.length > calls);
  },
  { layouts: ['window', 'ancestor'], views: DATA_VIEWS },
);

pageTest('with no listener for the status, a failed load reports its own error', async (kit) => {
  const fail = (message) => () => Promise.reject(new Error(message));
  const reported = async (message) => {
    let errors = [];
    for (let frame = 0; errors.length === 0 && frame < 200; frame++) errors = await kit.atPaint(kit.takeErrors);
    kit.ok(errors.length === 1 && errors[0].endsWith(message), `${message} alone, not ${errors}`);
  };
  kit.mount({ items: [], loadAfter: fail('no edge') }, 'height:100px');
  await reported('no edge');
  kit.mount({ source: { load: fail('no page') } }, 'height:100px');
  await reported('no page');
  const options = { roots: [1], key: String, text: String, children: () => 'lazy', loadChildren: fail('no children') };
  kit.createTree(kit.makeStage().host, options).expand('1');
  await reported('no children');
});

pageTest("a load is cancelled by any edit that changes its edge's key", async ({ mount, makeItems, equal }) => {
  const edits = [
    [(list) => list.splice(0, 3, makeItems(3, 50)), true],
    [(list) => list.append(makeItems(1, 50)), true],
    [(list) => list.update(2, { id: 50 }), true],
    [(list) => list.move(2, 0), true],
    [(list) => list.update(2, { id: 2 }), false],
    [(list) => list.splice(0, 1), false],
  ];
  for (const [edit, cancels] of edits) {
    const signals = [];
    const view = mount({ items: makeItems(3), loadAfter: ({ signal }) => new Promise(() => signals.push(signal)) });
    await view.until(() => signals.length > 0);
    edit(view.list);
    equal(signals[0].aborted, cancels, `whether ${edit} cancels it`);
    view.list.destroy();
    view.host.remove();
  }
});

pageTest(
  'a place is restored past a footer, from pages that overlap',
  async ({ mount, makeItems, element, equal }) => {
    const view = mount({
      items: [],
      footer: element('height:300px', 'Loading…'),
      initial: { version: 1, row: 130, offset: 0, key: 130 },
      loadAfter: async ({ item }) => makeItems(20, item ? item.id - 2 : 0),
    });
    await view.until(() => view.list.visibleRange.first === 130);
    equal(
      view.list.items.filter(({ id }, index) => id !== index),
      [],
    );
  },
  { layouts: ['window'] },
);
