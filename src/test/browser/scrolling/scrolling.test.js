import { DATA_VIEWS, EVERY_VIEW, pageTest, WITH_IOS } from '../support/browser.js';

const everywhere = { layouts: WITH_IOS };

pageTest(
  'no frame has a gap or an overlap at 3,000 px a frame',
  async ({ mountAt, ok, perLine }) => {
    const view = await mountAt(0);
    let before = view.start;
    for (let frame = 0; frame < 60; frame++) {
      view.scrollBy(3000);
      const now = (await view.paint()).covered();
      ok(now.reader.index > before.reader.index, 'progress');
      ok(now.rows.length < 30 * perLine, 'a screenful of rows');
      before = now;
    }
  },
  { ...everywhere, views: EVERY_VIEW },
);

for (const [name, argument] of Object.entries({
  'from row 5,000': { count: 10_000, index: 5000 },
  'under scroll-behavior: smooth': { count: 10_000, index: 5000, css: '* { scroll-behavior: smooth }' },
  'at row 1,500,000 of 2,000,000': { count: 2_000_000, index: 1_500_000 },
  'near the last of 2^31 - 1 rows': { count: 2 ** 31 - 1, index: 2 ** 31 - 5000 },
})) {
  pageTest(
    `rows move by exactly the distance scrolled up, ${name}`,
    async ({ mountAt, addStyle }, { count, index, css }) => {
      addStyle(css);
      const view = await mountAt(index, { count });
      let before = view.start;
      for (let frame = 0; frame < 50; frame++) {
        view.scrollBy(-40);
        before = (await view.paint()).covered().movedFrom(before, -40);
      }
      await view.rest((frame) => frame.movedFrom(before, 0));
    },
    { ...everywhere, argument, views: argument.count > 2_000_000 ? DATA_VIEWS : EVERY_VIEW },
  );
}

for (const [index, step] of [
  [60, -90],
  [9930, 90],
]) {
  pageTest(
    `steps of ${step} px through unmeasured rows stay exact up to the end, which sits flush`,
    async ({ mountAt, near, ok, layout }, { index, step }) => {
      const view = await mountAt(index, { estimateSize: 200 });
      const room = (frame) => {
        const edge = frame.rows.find((row) => row.index === (step < 0 ? 0 : 9999));
        return edge ? (step < 0 ? -edge.start : edge.end - frame.size) : Infinity;
      };
      let before = view.start;
      for (let frame = 0; room(before) > 1; frame++) {
        ok(frame < 100, 'to arrive');
        view.scrollBy(step);
        before = (await view.paint()).covered().movedFrom(before, Math.sign(step) * Math.min(90, room(before)));
      }
      // Nothing may be written until the finger has lifted.
      if (layout === 'ios') (await view.rest()).movedFrom(before, 0);
      near(view.offset, step < 0 ? 0 : view.maxOffset, 'the scroll position');
    },
    { ...everywhere, argument: { index, step }, views: EVERY_VIEW, everyEngine: true },
  );
}

pageTest(
  'the scrollbar maps onto 2^31 - 1 rows in proportion, ends included',
  async ({ mountAt, near, equal }) => {
    const count = 2 ** 31 - 1;
    const view = await mountAt(0, { count });
    view.scrollTo(view.maxOffset / 2);
    near((await view.paint()).covered().reader.index / count, 0.5, 'the share', 0.001);
    view.scrollTo(view.maxOffset);
    const end = (await view.paint()).covered();
    near(end.row(count - 1).end, end.size);
    equal(view.list.atEnd, true);
    view.scrollTo(0);
    near((await view.paint()).row(0).start, 0);
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest(
  "the browser's own smooth scroll reaches the top through unmeasured rows",
  async ({ mountAt, near }) => {
    const view = await mountAt(70, {
      items: Array.from({ length: 200 }, (_, id) => ({ id, size: id < 60 ? 120 : 30 })),
    });
    view.scroller.scrollTo({ top: 0, behavior: 'smooth' });
    await view.until(() => view.list.scrolling);
    near((await view.rest((frame) => frame.covered())).row(0).start, 0);
  },
  { views: EVERY_VIEW, everyEngine: true },
);

pageTest(
  "stalls of the main thread are not taken for the end of the browser's smooth scroll",
  async ({ mountAt, near, equal }) => {
    let ends = 0;
    const items = Array.from({ length: 400 }, (_, id) => ({ id, size: id < 290 ? 120 : 30 }));
    const view = await mountAt(300, { items, onScrollEnd: () => ends++ });
    await view.rest();
    ends = 0;
    view.scroller.addEventListener('scroll', () => {
      for (const start = performance.now(); performance.now() - start < 200; );
    });
    view.scroller.scrollTo({ top: 0, behavior: 'smooth' });
    await view.until(() => ends > 0);
    near((await view.rest()).row(0).start, 0);
    equal(ends, 1);
  },
  { views: ['masonry'] },
);

pageTest(
  'at rest the scroll position and size are those of the content',
  async ({ mountAt, near, cover }) => {
    const view = await mountAt(5000);
    for (let frame = 0; frame < 20; frame++) {
      view.scrollBy(-300);
      await view.paint();
    }
    await view.rest();
    near(view.offset, view.list.scrollOffset, 'the scroll position');
    near(view.maxOffset + 600 + cover, view.list.totalSize, 'the scroll size', 1.5);
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest('the callbacks tell of ranges, scrolling, the end and the size', async ({ mount, equal, near, ok }) => {
  const log = [];
  const listen = (name) => (value) => log.push([name, value]);
  const names = ['onRangeChange', 'onScroll', 'onScrollEnd', 'onAtEndChange', 'onResize'];
  const view = mount({
    count: 100,
    itemSize: 50,
    render: undefined,
    overscan: [50, 100],
    ...Object.fromEntries(names.map((name) => [name, listen(name)])),
  });
  const told = (name) => log.filter(([event]) => event === name).map(([, value]) => value);
  await view.rest();
  equal(told('onRangeChange'), [{ visible: { first: 0, last: 11 }, rendered: { first: 0, last: 13 } }]);
  equal(told('onResize'), [{ width: view.host.clientWidth, height: 600 }]);
  equal(told('onScroll'), []);

  log.length = 0;
  view.scrollBy(525);
  await view.paint();
  equal(view.list.scrolling, true);
  await view.rest();
  equal(told('onScroll'), [{ offset: 525, direction: 'forward', byUser: true }]);
  equal(told('onRangeChange'), [{ visible: { first: 10, last: 22 }, rendered: { first: 9, last: 24 } }]);
  equal(told('onScrollEnd').length, 1);

  log.length = 0;
  await view.list.scrollToEnd();
  await view.list.scrollBy(-10);
  await view.rest();
  equal(
    told('onScroll').map((event) => Object.values(event)),
    [
      [4400, 'forward', false],
      [4390, 'backward', false],
    ],
  );
  equal(told('onAtEndChange'), [true, false]);

  log.length = 0;
  view.list.setCount(200);
  view.host.style.height = '300px';
  await view.rest();
  near(told('onResize')[0].height, 300);
  ok(told('onScroll').length === 0, 'no scroll event for a change');
});

pageTest(
  'what is read straight after a scroll is current, and leaves no blank frame',
  async ({ mountAt, equal }) => {
    const view = await mountAt(0);
    for (const read of [() => view.list.getState().row, () => view.list.visibleRange.first]) {
      view.scrollBy(50_000);
      const first = read();
      equal((await view.paint()).covered().rows.find(({ end }) => end > 0.5).index, first);
    }
  },
  { ...everywhere, views: DATA_VIEWS },
);

// Firefox may stop the animation of Home or Page Up if it does.
pageTest(
  'the scroll range does not change for a moment while the rows leave the end',
  async ({ mount, element, sizeName, equal }) => {
    let ranges;
    const view = mount({
      render(row) {
        row.style[sizeName] = ranges ? '500px' : '30px';
        ranges?.add(view.maxOffset);
      },
    });
    if (view.scroller !== view.host) view.host.after(element('height:100px'));
    for (const distance of [-90, -100_000]) {
      ranges = undefined;
      await view.list.scrollToEnd();
      await view.rest();
      view.scrollTo(view.maxOffset);
      await view.rest();
      const before = view.maxOffset;
      ranges = new Set();
      view.scrollBy(distance);
      await view.paint();
      equal([...ranges], [before]);
    }
  },
  { ...everywhere, everyEngine: true },
);

// They would lengthen the scroll range, and Firefox would follow that to and fro for ever.
pageTest(
  'rounding puts no row past the end of what scrolls',
  async ({ mount, near }) => {
    const view = mount({ count: 1000 });
    for (const start of [19.6, 19.75, 19.3]) {
      view.host.style.marginTop = `${start}px`;
      await view.list.scrollToEnd();
      await view.rest();
      view.scrollTo(view.maxOffset + 10);
      const { element } = (await view.rest()).row(999);
      const past = element.getBoundingClientRect().bottom - view.host.getBoundingClientRect().bottom;
      near(Math.max(0, past), 0, `how far the last row is past its host, from ${start}`, 0.05);
    }
  },
  { layouts: ['window', 'ancestor'], everyEngine: true },
);
