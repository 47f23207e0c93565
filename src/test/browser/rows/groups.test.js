import { DATA_VIEWS, EVERY_LAYOUT, pageTest } from '../support/browser.js';

const everywhere = { layouts: EVERY_LAYOUT };

pageTest(
  'a header stands before each group, and the next pushes the stuck one away',
  async ({ mountAt, sizeName, near, equal }) => {
    const sizeOfHeader = (group) => 20 + 10 * (group % 3);
    const groups = {
      by: ({ id }) => Math.floor(id / 25),
      render: (header, group) => header.style.setProperty(sizeName, `${sizeOfHeader(group)}px`),
    };
    const view = await mountAt(5020, { groups });
    let before = view.start;
    near(before.row(5020).start, sizeOfHeader(200), 'a row clear of the stuck header');
    for (let frame = 0; frame < 70; frame++) {
      const step = frame < 30 ? 17 : -17;
      view.scrollBy(step);
      before = (await view.paint()).covered().movedFrom(before, step);
      const nextStart = before.rows.find(({ index }) => index === 5025)?.start - sizeOfHeader(201);
      const stuck = before.headers[0];
      equal(stuck.group, nextStart <= 0.5 ? '201' : '200');
      near(stuck.start, nextStart > 0.5 ? Math.min(0, nextStart - sizeOfHeader(200)) : 0, 'the stuck header');
    }
  },
  { ...everywhere, views: ['grid', 'table'], everyEngine: true },
);

pageTest(
  'counts make groups, and scrollToGroup goes to a header',
  async ({ mountAt, equal, near }) => {
    for (const sticky of [true, false]) {
      const view = await mountAt(0, {
        initial: undefined,
        count: 3005,
        gap: 4,
        groups: { counts: [5, 0, 1000, 2000], sticky },
      });
      equal(
        view.start.headers.map(({ text }) => text),
        ['0', '2'],
      );
      equal(await view.list.scrollToGroup(3), true);
      const frame = (await view.paint()).covered();
      near(frame.headers[0].start, 0);
      equal([frame.headers[0].group, frame.reader.index], ['3', 1005]);
      view.list.scrollToIndex(5);
      near((await view.paint()).row(5).start, sticky ? 24 : 0);
      view.list.scrollToIndex(500);
      equal((await view.paint()).headers.length, sticky ? 1 : 0);
      equal(await view.list.scrollToGroup(9), false);
    }
  },
  { views: ['grid', 'masonry'] },
);

pageTest(
  'headers stay right through prepends, and when they change size',
  async ({ mountAt, makeItems, equal }) => {
    const view = await mountAt(0, {
      items: makeItems(500, 105),
      groups: { by: ({ id }) => `Tens ${Math.floor(id / 10)}` },
    });
    view.list.prepend(makeItems(8, 97));
    const after = (await view.paint()).covered().movedFrom(view.start, 0);
    equal(after.headers[0].text, 'Tens 10');
    view.list.scrollToGroup('Tens 9');
    equal(
      (await view.paint())
        .covered()
        .headers.slice(0, 2)
        .map(({ text }) => text),
      ['Tens 9', 'Tens 10'],
    );
    view.list.scrollToIndex(14);
    const before = await view.rest();
    before.headers[0].element.style.height = '90px';
    (await view.paint()).covered().movedFrom(before, 0);
    view.list.setOptions({ groups: undefined });
    equal((await view.paint()).covered().movedFrom(before, 0).headers, []);
  },
  { layouts: ['host', 'window'], views: ['table'] },
);

pageTest(
  'grouped, paged and scrolled by anything at once',
  async ({ mount, makeBackend, sizeName, near, equal }) => {
    const groups = {
      by: ({ id }) => Math.floor(id / 100),
      render: (header) => header.style.setProperty(sizeName, '30px'),
    };
    const view = mount({ source: makeBackend({ delay: 40 }).source, groups, initial: { index: 700_003 } });
    const loaded = () =>
      view.until((frame) => frame.rows.length > 0 && frame.placeholders.length === 0 && !view.host.ariaBusy);
    let before = (await loaded()).covered();
    near(before.row(700_003).start, 30);
    equal(
      before.headers.map(({ group }) => group),
      ['7000'],
    );
    for (let frame = 0; frame < 10; frame++) {
      view.scrollBy(-50);
      before = (await view.paint()).covered().movedFrom(before, -50);
    }
    equal(
      before.headers.map(({ group }) => group),
      ['6999', '7000'],
    );
  },
  { ...everywhere, views: DATA_VIEWS },
);

// A grid counts its columns from a group's start, which only `counts` can tell it before that has arrived.
for (const [size, counted, views] of [
  [100, false, ['masonry', 'table']],
  [130, false, ['masonry', 'table']],
  [130, true, DATA_VIEWS],
]) {
  pageTest(
    `a page that arrives above the rows in view moves none of them, in ${counted ? 'counted ' : ''}groups of ${size}`,
    async ({ mount, makeBackend, sizeName, ok }, { size, counted }) => {
      const backend = makeBackend();
      const { promise: released, resolve: release } = Promise.withResolvers();
      const load = async (range) => {
        if (range.start < 700_000) await released;
        return backend.source.load(range);
      };
      const groups = {
        ...(counted ? { counts: Array(8000).fill(size) } : { by: ({ id }) => Math.floor(id / size) }),
        render: (header) => header.style.setProperty(sizeName, '30px'),
      };
      const view = mount({ source: { load }, groups, initial: { index: 700_030 } });
      let before = await view.until((frame) => frame.rows.length > 0 && frame.placeholders.length === 0);
      for (let frame = 0; frame < 100 && !before.placeholders.some(({ end }) => end > 100); frame++) {
        view.scrollBy(-50);
        before = await view.paint();
      }
      ok(before.row(700_000).start > 0, 'the first row that has arrived to be in view');
      release();
      (await view.until((frame) => frame.placeholders.length === 0)).covered().movedFrom(before, 0);
    },
    { views, argument: { size, counted } },
  );
}

pageTest(
  'groups work with fixed sizes, padding and recycling',
  async ({ mountAt, near }) => {
    const options = { itemSize: 40, create() {}, groups: { by: ({ id }) => Math.floor(id / 7) } };
    const view = await mountAt(3000, options, 'padding:25px;box-sizing:border-box');
    let before = view.start;
    near(before.headers[0].start, 0);
    near(before.row(3000).start, 20);
    for (let frame = 0; frame < 30; frame++) {
      view.scrollBy(-75);
      before = (await view.paint()).covered().movedFrom(before, -75);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'stickyIndices stick their own rows',
  async ({ mountAt, near, equal, sizeOfId }) => {
    const view = await mountAt(3000, { stickyIndices: [0, 100, 3004] });
    const stuck = view.start.row(100);
    near(stuck.start, 0);
    near(view.start.row(3000).start, sizeOfId(100));
    view.scrollBy(view.start.row(3004).start - 10);
    const pushed = await view.paint();
    near(pushed.row(3004).start, 10);
    near(pushed.row(100).end, 10);
    equal(pushed.row(100).element, stuck.element);
    view.scrollBy(5000);
    near((await view.paint()).covered().row(3004).start, 0);
    equal(view.list.elementAt(100), null);
    view.list.scrollToIndex(100);
    near((await view.paint()).row(101).start, sizeOfId(100));
  },
  everywhere,
);

pageTest(
  'in the window, headers stick below the scroll padding',
  async ({ mountAt, addStyle, near }) => {
    addStyle('html { scroll-padding-top: 50px }');
    const { start } = await mountAt(510, { groups: { by: ({ id }) => Math.floor(id / 100) } });
    near(start.headers[0].start, 50);
    near(start.row(510).start, 70);
  },
  { layouts: ['window'], views: DATA_VIEWS },
);

pageTest(
  'groups need either by or counts',
  async ({ mount, throws }) => {
    for (const groups of [{}, { by: () => 1, counts: [1] }, [3]]) throws(() => mount({ groups }), TypeError, 'groups');
    throws(() => mount({ groups: { counts: [1, -1] } }), RangeError, 'counts');
  },
  { views: DATA_VIEWS },
);

pageTest(
  'with counts, the length includes the headers that have not been seen',
  async ({ mount, addStyle, perLine, cover, near }) => {
    addStyle('[data-group] { height: 30px }');
    const view = mount({ count: 12_000, itemSize: 20, groups: { counts: Array(1000).fill(12) } });
    await view.rest();
    near(view.list.totalSize, (12_000 / perLine) * 20 + 1000 * 30 + cover, 'the length');
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'] },
);
