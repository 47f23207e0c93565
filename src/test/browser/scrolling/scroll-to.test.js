import { DATA_VIEWS, EVERY_LAYOUT, EVERY_VIEW, pageTest } from '../support/browser.js';

const everywhere = { layouts: EVERY_LAYOUT };

pageTest(
  'scrollToIndex is exact in the first paint, for every alignment',
  async ({ mount, near, equal }) => {
    for (const count of [10_000, 2 ** 31 - 1]) {
      const view = mount({ count });
      const edges = {
        start: (row) => row.start,
        center: (row) => (row.start + row.end) / 2 - 300,
        end: (row) => 600 - row.end,
      };
      // The first call comes straight after createList.
      let index = Math.floor(count / 9);
      for (const [align, room] of Object.entries(edges)) {
        for (const offset of [0, 25]) {
          index += Math.floor(count / 9);
          const arrival = view.list.scrollToIndex(index, { align, offset });
          const first = (await view.paint()).covered();
          near(room(first.row(index)), offset, `${align} of row ${index}`);
          equal(await arrival, true);
          (await view.paint()).movedFrom(first, 0);
        }
      }
      view.list.destroy();
      view.host.remove();
      if (view.scroller !== document.scrollingElement) view.scroller.remove();
    }
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest(
  'nearest moves as little as it takes',
  async ({ mountAt, near }) => {
    const view = await mountAt(5000);
    const go = (index) => {
      view.list.scrollToIndex(index, { align: 'nearest' });
      return view.paint();
    };
    (await go(5002)).movedFrom(view.start, 0);
    near((await go(7000)).row(7000).end, 600);
    near((await go(7001)).row(7001).end, 600);
    near((await go(100)).row(100).start, 0);
    view.list.update(300, { id: 300, size: 900 });
    near((await go(300)).row(300).start, 0, 'a row taller than the viewport, from above');
  },
  { ...everywhere, views: ['grid', 'table', 'tree'] },
);

pageTest(
  'rows near an end go as far as they can',
  async ({ mountAt, near }) => {
    const view = await mountAt(5000);
    view.list.scrollToIndex(9998);
    near((await view.paint()).covered().row(9999).end, 600);
    view.list.scrollToIndex(1, { align: 'end' });
    near((await view.paint()).covered().row(0).start, 0);
  },
  { ...everywhere, views: EVERY_VIEW },
);

pageTest(
  'initial is shown in the first paint',
  async ({ mount, near }) => {
    const centred = (await mount({ initial: { index: 3000, align: 'center' } }).paint()).covered().row(3000);
    near((centred.start + centred.end) / 2, 300);
    near((await mount({ initial: 'end' }).paint()).covered().row(9999).end, 600);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'initial waits for the data',
  async ({ mount, makeItems, near }) => {
    for (const [initial, index, edge, at] of [
      ['end', 499, 'end', 600],
      [{ index: 200 }, 200, 'start', 0],
    ]) {
      const view = mount({ items: [], initial });
      await view.rest();
      view.list.setItems(makeItems(500));
      near((await view.paint()).row(index)[edge], at);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'scroll padding comes from CSS unless it is given',
  async ({ mountAt, near }) => {
    const view = await mountAt(5000, {}, 'scroll-padding: 40px 0 10%');
    near(view.start.row(5000).start, 40);
    view.list.scrollToIndex(7000, { align: 'end' });
    near((await view.paint()).row(7000).end, 540);
    view.list.setOptions({ scrollPadding: [5, 15] });
    view.list.scrollToIndex(100, { offset: 3 });
    near((await view.paint()).row(100).start, 8);
  },
  { views: ['grid', 'masonry'] },
);

pageTest(
  'scrollToKey, scrollToEnd, scrollToOffset and scrollBy',
  async ({ mountAt, makeItems, near, equal }) => {
    const items = makeItems(10_000, 70);
    const view = await mountAt(0, { items });
    const { list } = view;
    equal(await list.scrollToKey(5070), true);
    near((await view.paint()).item(5070).start, 0);
    equal(await list.scrollToKey(items[20], { align: 'end' }), true);
    const before = await view.paint();
    near(before.row(20).end, 600);
    equal(await list.scrollToKey('nobody'), false);
    list.scrollBy(100);
    list.scrollBy(-30);
    (await view.paint()).movedFrom(before, 70);
    list.scrollToOffset(123_456);
    await view.paint();
    near(list.scrollOffset, 123_456);
    near(view.offset, 123_456);
    list.scrollToEnd();
    near((await view.paint()).row(9999).end, 600);
    list.scrollToOffset(-5);
    near((await view.paint()).row(0).start, 0);
  },
  { ...everywhere, views: ['grid', 'table'] },
);

for (const [from, to, align] of [
  [0, 8000, 'start'],
  [5000, 4960, 'center'],
  [5000, 5030, 'end'],
  [9000, 20, 'nearest'],
]) {
  pageTest(
    `a smooth scroll from ${from} to ${to} moves one way and lands exactly at ${align}`,
    async ({ mountAt, near, ok, equal }, { from, to, align }) => {
      const view = await mountAt(from, { estimateSize: 150 });
      const stop = view.record();
      equal(await view.list.scrollToIndex(to, { align, behavior: 'smooth', duration: 500 }), true);
      const frames = await stop();
      const progress = frames.map(
        ({ reader }) => Math.sign(to - from) * (reader.index - reader.start / (reader.end - reader.start)),
      );
      frames.forEach((frame, i) => {
        frame.covered();
        ok(i === 0 || progress[i] >= progress[i - 1] - 0.02, `frame ${i} not to go back`);
      });
      ok(new Set(progress).size > 4, 'frames on the way');
      const { start, end } = frames.at(-1).row(to);
      near({ start, nearest: start, center: (start + end) / 2 - 300, end: end - 600 }[align], 0);
    },
    { ...everywhere, argument: { from, to, align }, views: EVERY_VIEW },
  );
}

pageTest(
  'easing decides how far a smooth scroll has come',
  async ({ mountAt, near }) => {
    const view = await mountAt(0, { itemSize: 50, render: undefined });
    const arrival = view.list.scrollToOffset(1000, { behavior: 'smooth', duration: 1500, easing: () => 0.25 });
    await view.until(() => view.offset > 0);
    await view.paint();
    near(view.offset, 250);
    await arrival;
    near(view.offset, 1000);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a later call or destroy takes over, and a change of data does not',
  async ({ mountAt, makeItems, equal, near }) => {
    const view = await mountAt(0);
    const { list } = view;
    const smooth = { behavior: 'smooth', duration: 300 };
    equal(await Promise.all([list.scrollToIndex(500, smooth), list.scrollToIndex(10), list.scrollToIndex(20)]), [
      false,
      false,
      true,
    ]);
    const arrival = list.scrollToIndex(700, smooth);
    await view.paint();
    list.prepend(makeItems(50, -50));
    equal(await arrival, true);
    near((await view.paint()).item(700).start, 0);
    const last = list.scrollToIndex(0, smooth);
    list.destroy();
    equal(await Promise.all([last, list.scrollToIndex(3), list.scrollToEnd()]), [false, false, false]);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'a smooth scroll sets out from the instant one before it, also straight after createList',
  async ({ mount, near, ok }) => {
    const view = mount();
    view.list.scrollToIndex(5000);
    const arrival = view.list.scrollToIndex(5100, { behavior: 'smooth', duration: 1500 });
    const { index } = (await view.paint()).covered().reader;
    ok(index >= 5000 && index < 5050, `to be on the way, not at ${index}`);
    await arrival;
    near((await view.paint()).row(5100).start, 0);
  },
  { views: ['masonry', 'table', 'tree'] },
);

pageTest(
  'an offset far into a row that is taller than the estimate is exact',
  async ({ mount, makeItems, near }) => {
    const view = mount({ items: makeItems(300).map(({ id }) => ({ id, size: id === 150 ? 2000 : 40 })) });
    await view.paint();
    view.list.scrollToIndex(150, { align: 'start', offset: -1500 });
    near((await view.paint()).covered().row(150).start, -1500);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'scrollBy and scrollToOffset cross rows that were never seen by their true sizes',
  async ({ mount, sizeOfId, near }) => {
    const view = mount({ estimateSize: 20 });
    const position = ({ reader }) =>
      Array.from({ length: reader.index }, (_, id) => sizeOfId(id)).reduce((sum, size) => sum + size, 0) - reader.start;
    await view.list.scrollBy(3456);
    near(position(await view.rest()), 3456);
    await view.list.scrollToOffset(9000);
    near(position(await view.rest()), 9000);
    await view.list.scrollToIndex(5000);
    const from = position(await view.rest());
    await view.list.scrollBy(-2345, { behavior: 'smooth' });
    near(position(await view.rest()), from - 2345);
  },
  { layouts: ['host', 'window', 'rtl'], views: ['table'] },
);

pageTest('scroll-padding is resolved as the browser does', async ({ mount, near }) => {
  const view = mount();
  for (const [value, pixels] of [
    ['10%', 60],
    ['calc(10% + 2em)', 88],
    ['min(5%, 100px)', 30],
  ]) {
    view.host.style.scrollPaddingTop = value;
    await view.list.scrollToIndex(pixels * 10);
    near((await view.rest()).row(pixels * 10).start, pixels, `the room for ${value}`);
  }
});
