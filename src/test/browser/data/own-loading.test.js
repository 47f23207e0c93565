// The application loads by itself, in onEdgeReached, or gives the view other data.
import { DATA_VIEWS, pageTest } from '../support/browser.js';

pageTest('rows that are added at an end that had more are not followed', async ({ mount, makeItems, equal, near }) => {
  const ways = {
    append: (list, more) => list.append(more),
    setItems: (list, more) => list.setItems([...list.items, ...more]),
    'the last page': (list, more) => list.setOptions({ items: [...list.items, ...more], hasMore: undefined }),
    'no more, and then the page': (list, more) => {
      list.setOptions({ hasMore: { end: false } });
      list.append(more);
    },
    'a window of pages': (list, more) => list.setItems([...list.items.slice(10), ...more]),
  };
  for (const [name, add] of Object.entries(ways)) {
    const view = mount({ items: makeItems(50), follow: true, hasMore: { end: true }, initial: 'end' });
    const { start } = (await view.rest()).item(49);
    add(view.list, makeItems(50, 50));
    near((await view.rest()).item(49).start, start, name);
    view.list.setOptions({ hasMore: undefined });
    await view.list.scrollToEnd();
    await view.rest();
    view.list.append(makeItems(20, 100));
    await view.rest();
    equal(view.list.atEnd, true, `following after ${name}`);
    view.list.destroy();
    view.host.remove();
  }
});

pageTest('history before the start leaves followStart alone, and live rows are followed meanwhile', async (kit) => {
  const { mount, makeItems, near, equal } = kit;
  const feed = mount({ items: makeItems(50, 100), followStart: true, hasMore: { start: true } });
  await feed.rest();
  feed.list.setItems(makeItems(100, 50));
  near((await feed.rest()).item(100).start, 0);

  feed.host.remove();
  const chat = mount({ items: makeItems(50, 100), follow: true, initial: 'end', hasMore: { start: true } });
  await chat.rest();
  chat.list.setItems(makeItems(110, 50));
  await chat.rest();
  equal(chat.list.atEnd, true);
});

pageTest(
  'a saved place comes back through pages that the application loads',
  async ({ mount, makeItems, sleep, near, equal, kind, perLine, cover }) => {
    let busy = false;
    const onEdgeReached = async (edge) => {
      if (edge !== 'end' || busy) return;
      busy = true;
      await sleep(10);
      busy = false;
      view.list.append(makeItems(20 * perLine, view.list.count));
    };
    const row = 66 * perLine;
    const initial = { version: 1, row, offset: cover - 7, key: row };
    const view = mount({ items: [], hasMore: { end: true }, empty: 'Nothing', initial, onEdgeReached });
    await view.paint();
    equal(view.host.textContent.includes('Nothing'), false, 'the empty notice');
    await view.until(() => view.list.count > 75 * perLine);
    near((await view.rest()).item(row).start, -7);
    const size = () =>
      view.host
        .querySelector('[aria-setsize], [aria-rowcount]')
        .getAttribute(kind === 'table' ? 'aria-rowcount' : 'aria-setsize');
    equal(size(), '-1');
    view.list.setOptions({ hasMore: { end: false }, onEdgeReached: undefined });
    await view.rest();
    equal(+size(), view.list.count + (kind === 'table' ? 1 : 0));
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'] },
);

pageTest('an edge that comes to have more is announced again', async ({ mount, makeItems, equal, throws }) => {
  const edges = [];
  const view = mount({ items: makeItems(3), onEdgeReached: (edge) => edges.push(edge) });
  await view.rest();
  edges.length = 0;
  view.list.setOptions({ hasMore: { end: true } });
  await view.rest();
  equal(edges, ['end']);
  throws(() => view.list.setOptions({ hasMore: true }), TypeError, 'hasMore');
});

pageTest(
  'initial names a key, of the first items or of those that come later',
  async ({ mount, makeItems, near, equal }) => {
    const view = mount({ items: makeItems(3000, 500), initial: { key: 2000, offset: 20 } });
    near((await view.paint()).item(2000).start, 20);
    view.host.remove();

    const late = mount({ items: [], initial: { key: 2000, align: 'end' } });
    await late.rest();
    late.list.setItems(makeItems(3000, 500));

    equal(
      (await late.paint()).visible.some(({ id }) => +id === 2000),
      true,
    );
    late.host.remove();

    const unknown = mount({ items: makeItems(300), initial: { key: 2000 } });
    await unknown.rest();
    unknown.list.append(makeItems(300, 1900));
    near((await unknown.rest()).item(0).start, 0);
  },
  { views: ['grid', 'table'] },
);

pageTest(
  "a tree's initial key opens the node's ancestors",
  async ({ createTree, makeStage, makeItems, atPaint, equal }) => {
    const roots = [...makeItems(100), { id: 'folder', children: makeItems(100, 1000) }];
    const tree = createTree(makeStage().host, { roots, key: 'id', text: ({ id }) => `${id}`, initial: { key: 1020 } });
    await atPaint();
    equal(tree.items[tree.visibleRange.first].id, 1020);
  },
);

pageTest(
  "follow's answer 'start' holds the question at the start while its answer grows",
  async ({ mount, makeItems, near, equal, layout }) => {
    const changes = [];
    const follow = ({ added, atEnd }) => (added[0].isQuestion ? 'start' : atEnd);
    const view = mount({
      items: makeItems(100),
      initial: 'end',
      follow,
      onAtEndChange: (atEnd) => changes.push(atEnd),
    });
    const { list } = view;
    await view.rest();
    changes.length = 0;
    list.append([{ id: 100, size: 40, isQuestion: true }]);
    near((await view.paint()).item(100).start, 0, 'the question');
    list.append([{ id: 101, size: 20 }]);
    await view.rest();
    const length = view.maxOffset;
    for (const size of [100, 400, 150, 559, 560, 561, 562, 600, 900]) {
      list.update(101, { id: 101, size });
      near((await view.paint()).item(100).start, 0, `the question above ${size} px`);
      if (size < 560 && layout === 'host') near(view.maxOffset, length, 'the length');
    }
    equal(changes, [false]);

    await list.scrollToEnd();
    near((await view.rest()).item(101).end, 600, 'the end, with no room left');
    list.update(101, { id: 101, size: 1000 });
    near((await view.paint()).item(101).end, 600, 'the end, followed');
  },
  { layouts: ['host', 'window', 'ancestor', 'rtl'] },
);

pageTest(
  'the room after a question follows history, a new key and the viewport, and goes with its row',
  async (kit) => {
    const { mount, makeItems, near, element } = kit;
    const follow = ({ added }) => added[0].size === 40 && 'start';
    const view = mount({ items: makeItems(100), follow, scrollPadding: 10, footer: element('height:30px') });
    const { list } = view;
    await view.rest();
    list.append([
      { id: 100, size: 40 },
      { id: 101, size: 50 },
    ]);
    near((await view.rest()).item(100).start, 10, 'from far up');
    list.prepend(makeItems(20, -20));
    list.splice(120, 1, [{ id: 500, size: 41 }]);
    near((await view.rest()).item(500).start, 10, 'with a new key');
    view.host.style.height = '800px';
    near((await view.rest()).item(500).start, 10, 'in a taller host');
    view.scrollBy(5000);
    near((await view.rest()).item(500).start, 10, 'at the very end');
    list.splice(120, 2);
    near((await view.rest()).item(99).end, 770, 'without it');
  },
);

pageTest(
  "keepRows shows the old rows until a new source's first page has come",
  async ({ mount, makeBackend, equal, near, ok, perLine }) => {
    const old = makeBackend();
    const view = mount({
      source: old.source,
      keepRows: true,
      onLoadStatus: old.onLoadStatus,
      error: 'Failed',
      empty: 'Nothing',
    });
    const { list, host } = view;
    await list.scrollToIndex(600 * perLine);
    await view.until(() => list.itemAt(600 * perLine) && !host.ariaBusy);
    await view.rest();
    const requests = [];
    const source = () => ({
      load: ({ signal }) => new Promise((resolve, reject) => requests.push({ signal, resolve, reject })),
    });
    const asked = old.calls.length;
    list.setSource(source());
    list.setOptions({ source: source() });
    near((await view.rest()).item(600 * perLine).start, 0);
    equal([host.getAttribute('aria-busy'), requests.map(({ signal }) => signal.aborted)], ['true', [true, false]]);
    requests[1].resolve({ items: kit.makeItems(100, 5000), total: 100 });
    await view.until(
      () => list.count === 100,
      (each) => ok(each.visible.length > 0, 'rows in every frame'),
    );
    near((await view.paint()).item(5000).start, 0);
    equal([host.getAttribute('aria-busy'), requests.length, old.calls.length], [null, 2, asked]);

    old.statuses.length = 0;
    list.setSource(source());
    requests[2].reject(new Error('down'));
    await view.until(() => list.count === 0);
    await view.rest();
    equal(
      [host.querySelector('[role=alert]').textContent, old.statuses, requests.length],
      ['Failed', ['page loading', 'page error'], 3],
    );
    list.load('page');
    await view.paint();
    equal(host.querySelector('[role=alert]'), null);
    requests[3].resolve({ items: [], total: 0 });
    await view.until(() => host.textContent.includes('Nothing'));
  },
  { views: DATA_VIEWS },
);

pageTest("a source's own keepRows gives way to items", async ({ mount, makeItems, equal }) => {
  const view = mount({ items: makeItems(5) });
  let signal;
  view.list.setSource({ keepRows: true, load: (request) => new Promise(() => ({ signal } = request)) });
  equal((await view.rest()).rows.length, 5);
  view.list.setItems(makeItems(2));
  equal([(await view.rest()).rows.length, signal.aborted, view.host.getAttribute('aria-busy')], [2, true, null]);
});

pageTest(
  'the error part shows only while a failed load has left no rows',
  async ({ mount, makeBackend, element, equal }) => {
    const backend = makeBackend({ fail: true });
    const error = element('', 'Try again');
    const view = mount({ items: [], error, loadAfter: backend.loadAfter, onLoadStatus: backend.onLoadStatus });
    await view.until(() => error.isConnected);
    backend.fail = false;
    await view.list.load('end');
    backend.fail = true;
    await view.list.load('end');
    await view.rest();
    equal([error.isConnected, view.list.count], [false, 20]);
  },
);

pageTest('an answer that starts elsewhere fails the load with both numbers', async ({ mount, makeItems, equal }) => {
  const errors = [];
  const load = async ({ start }) => ({ items: makeItems(100, start), total: 1000, start: Math.max(0, start - 100) });
  const view = mount({ source: { load }, onLoadStatus: ({ error }) => error && errors.push(error.message) });
  await view.list.scrollToIndex(0);
  view.list.scrollToIndex(550);
  await view.until(() => errors.length > 0);
  equal(
    [errors[0], view.list.itemAt(550)],
    ["tealist: the answer's start must be 500, as was asked for, not 400", undefined],
  );
});

pageTest(
  "a chat's short pages of history fill the viewport from its end, and the asking stops",
  async ({ mount, makeItems, near, equal }) => {
    let [items, asked] = [makeItems(2, 100), 0];
    const onEdgeReached = (edge) => {
      asked++;
      if (edge === 'start' && items.length < 12) items = [...makeItems(2, items[0].id - 2), ...items];
      // As a render does, whether there is news or not.
      setTimeout(() => view.list.setOptions({ items: [...items], hasMore: { start: items.length < 12 } }));
    };
    const view = mount({
      items,
      follow: 'smooth',
      initial: 'end',
      gravity: 'end',
      hasMore: { start: true },
      onEdgeReached,
    });
    await view.until(() => view.list.count === 12);
    near((await view.rest()).item(101).end, 600);
    const before = asked;
    await view.rest();
    equal(asked, before);
    view.list.setItems(makeItems(12, 500));
    await view.until(() => asked > before);
  },
);
