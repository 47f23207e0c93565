import { DATA_VIEWS, EVERY_LAYOUT, EVERY_VIEW, pageTest } from '../support/browser.js';

pageTest(
  'without create every render gets a new element, which is released once',
  async ({ mountAt, render, equal, ok }) => {
    const showing = new Map();
    const seen = new Set();
    const view = await mountAt(0, {
      render(row, item) {
        ok(!seen.has(row) && row.isConnected && !row.hasChildNodes(), 'a new, empty element in the page');
        seen.add(row);
        showing.set(row, item);
        render(row, item);
      },
      release(row, item) {
        equal(showing.get(row), item);
        showing.delete(row);
      },
    });
    for (const change of [
      () => view.scrollBy(300),
      () => view.scrollBy(9000),
      () => view.list.refresh(),
      () => view.list.splice(0, 200),
    ]) {
      change();
      equal(...(await kit.atPaint(() => [view.picture().rows.length, showing.size])), 'the rows not yet released');
    }
    view.list.destroy();
    equal(showing.size, 0);
  },
  { views: ['grid', 'masonry'] },
);

pageTest('create turns recycling on, within each kind', async ({ mountAt, render, equal, ok }) => {
  let created = 0;
  const showing = new Map();
  const kind = ({ id }) => (id % 3 ? 'text' : 'picture');
  const view = await mountAt(0, {
    kind,
    create(row, itsKind) {
      created++;
      row.className = itsKind;
    },
    render(row, item) {
      equal(row.className, kind(item));
      ok(!showing.has(row), 'the last item to have been released');
      showing.set(row, item);
      render(row, item);
    },
    release: (row) => ok(showing.delete(row), 'one release'),
  });
  for (let frame = 0; frame < 60; frame++) {
    view.scrollBy(frame % 5 ? 250 : 7000);
    (await view.paint()).covered();
    equal(view.host.querySelectorAll('[data-index]').length, showing.size);
  }
  view.list.update(view.list.visibleRange.first, { id: 30_000 });
  view.list.update(view.list.visibleRange.first + 1, { id: 30_001 });
  (await view.paint()).covered();
  ok(created < 35, `few elements, not ${created}`);
});

pageTest(
  'itemSize sets the rows, and with gap gives exact offsets',
  async ({ mountAt, equal, near }) => {
    const view = await mountAt(700, { count: 1000, itemSize: 30, gap: 10, render: undefined });
    const { list } = view;
    near(view.start.reader.end, 30);
    equal([list.offsetOf(900), list.sizeOf(900), list.totalSize, list.scrollOffset], [36_000, 30, 39_990, 28_000]);
    list.setOptions({ itemSize: (index) => 20 + 10 * (index % 2) });
    const frame = (await view.paint()).covered();
    near(frame.row(700).start, 0);
    near(frame.row(701).end, 60);
    equal([list.offsetOf(900), list.sizeOf(901), list.totalSize], [31_500, 30, 34_990]);
  },
  { layouts: EVERY_LAYOUT },
);

pageTest('an itemSize function gets the cross size, and works at any count', async ({ mountAt, near }) => {
  const itemSize = (index, width) => width / (5 + (index % 3));
  const view = await mountAt(2_000_000_000, { count: 2 ** 31 - 1, itemSize, render: undefined });
  for (const width of [600, 300]) {
    view.host.style.width = `${width}px`;
    const frame = (await view.paint()).covered();
    near(frame.row(2_000_000_000).start, 0);
    for (const row of frame.rows) near(row.end - row.start, itemSize(row.index, view.host.clientWidth), 'the size');
  }
});

pageTest(
  'a wild estimate neither leaves a blank nor renders hundreds of rows',
  async ({ mountAt, render, ok, near }) => {
    for (const estimateSize of [0, 1, 5000, undefined]) {
      let renders = 0;
      const view = await mountAt(5000, { estimateSize, render: (row, item) => ++renders && render(row, item) });
      near(view.start.row(5000).start, 0);
      ok(renders < 150, `few renders, not ${renders}`);
      near(view.list.totalSize / 10_000, 69, 'the learnt estimate', 15);
    }
  },
  { views: ['table'] },
);

pageTest(
  'rows that are filled later do not hang the list or lose the place',
  async ({ mount, render, near, ok, perLine, cover }) => {
    const later = [];
    let ready = false;
    const view = mount({
      initial: { index: 5000 },
      render: (row, item) => (ready ? render(row, item) : later.push([row, item])),
    });
    ok((await view.rest()).rows.length <= (2001 + 2 * cover) * perLine, 'a bounded number of empty rows');
    ready = true;
    for (const [row, item] of later) render(row, item);
    const frame = (await view.paint()).covered();
    near(frame.row(5000).start, 0);
    ok(frame.rows.length < 30 * perLine, 'a screenful of rows');
  },
  { views: ['masonry', 'table', 'tree'] },
);

pageTest(
  'overscan is rendered on each side, and no more',
  async ({ mountAt, ok }) => {
    for (const overscan of [
      [0, 0],
      [100, 700],
    ]) {
      const { rows } = (await mountAt(5000, { overscan }, 'padding:9px;box-sizing:border-box')).start;
      ok(rows[0].start <= 1 - overscan[0] && rows[0].end > -overscan[0] - 250, 'the overscan before');
      ok(rows.at(-1).end >= 599 + overscan[1] && rows.at(-1).start < 850 + overscan[1], 'the overscan after');
    }
  },
  { views: EVERY_VIEW },
);

pageTest(
  "header, footer and the host's padding scroll with the rows",
  async ({ mount, element, near, equal }) => {
    const [header, footer] = [element('height:100px'), element('height:50px')];
    const view = mount({ header, footer }, 'padding:20px;box-sizing:border-box');
    let frame = await view.paint();
    near(frame.span(header).start, 20);
    near(frame.row(0).start, 120);
    equal([view.list.scrollOffset, view.list.offsetOf(0)], [0, 120]);
    header.style.height = '140px';
    near((await view.paint()).row(0).start, 160);

    view.list.scrollToIndex(50);
    frame = await view.rest();
    near(frame.row(50).start, 0);
    header.style.height = '400px';
    await view.rest((now) => now.movedFrom(frame, 0));
    view.list.scrollToEnd();
    frame = await view.paint();
    near(frame.row(9999).end, 530);
    near(frame.span(footer).end, 580);
    equal(view.list.atEnd, true);
  },
  { views: ['grid', 'masonry'] },
);

pageTest(
  'empty shows while there are no rows, as text or as an element',
  async ({ mount, element, makeItems, equal }) => {
    const view = mount({
      items: [],
      empty: '<i>Nothing</i>',
      header: element('', 'Head '),
      footer: element('', ' Foot'),
    });
    await view.paint();
    equal(view.host.textContent, 'Head <i>Nothing</i> Foot');
    view.list.append(makeItems(1));
    await view.paint();
    equal(view.host.textContent, 'Head Item 0 Foot');
    view.list.setOptions({ items: [], empty: element('', 'None'), footer: element('', ' End') });
    await view.paint();
    equal(view.host.textContent, 'Head None End');
  },
  { views: ['grid', 'masonry'] },
);

pageTest('tag and itemTag choose the elements, and an ol counts truly', async ({ mountAt, equal, near }) => {
  const view = await mountAt(500, { tag: 'ol' });
  const { element } = view.start.reader;
  equal([element.parentNode.localName, element.localName, element.value], ['ol', 'li', 501]);
  view.list.setOptions({ tag: 'section', itemTag: 'article' });
  const { reader } = (await view.paint()).covered();
  equal([reader.element.parentNode.localName, reader.element.localName, reader.index], ['section', 'article', 500]);
  near(reader.start, 0);
});

pageTest(
  'keepMounted and renderAllUpTo keep rows in the page',
  async ({ mountAt, makeItems, equal, ok, perLine }) => {
    const view = await mountAt(5000, { keepMounted: [9000, 2, 50_000] });
    const indexes = view.start.rows.map(({ index }) => index);
    equal([indexes[0], indexes.at(-1)], [2, 9000]);
    ok(
      view.list.renderedRange.first > 5000 - 10 * perLine && view.list.elementAt(2),
      'the kept rows to be outside the range',
    );
    view.list.setOptions({ keepMounted: undefined, renderAllUpTo: 200, items: makeItems(200) });
    equal((await view.paint()).covered().rows.length, 200);
    view.list.append([{ id: 200 }]);
    ok((await view.paint()).covered().rows.length < 30 * perLine, 'a screenful past the limit');
  },
  { layouts: EVERY_LAYOUT, views: DATA_VIEWS },
);

pageTest(
  "positioning: 'offset' leaves fixed content fixed",
  async ({ mountAt, element, near }) => {
    const view = await mountAt(5000);
    view.list.setOptions({ positioning: 'offset' });
    const popup = view.list.elementAt(5002).appendChild(element('position:fixed;top:7px'));
    view.scrollBy(50);
    (await view.paint()).covered().movedFrom(view.start, 50);
    near(popup.getBoundingClientRect().top, 7);
    view.list.setOptions({ positioning: 'transform' });
    (await view.paint()).covered().movedFrom(view.start, 50);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'the look-ups answer for items and for counts',
  async ({ mountAt, mount, equal }) => {
    const { list, start, host } = await mountAt(500);
    const row = start.row(503).element;
    equal([list.itemAt(7), list.itemAt(10_000), list.itemAt(-1)], [{ id: 7 }, undefined, undefined]);
    equal([list.indexOfKey(9), list.indexOfKey({ id: 9 }), list.indexOfKey('9')], [9, 9, -1]);
    equal([list.indexOfNode(row), list.indexOfNode(row.firstChild), list.indexOfNode(host)], [503, 503, -1]);
    equal(list.elementAt(503), row);
    equal(list.elementAt(0), null);
    equal(list.visibleRange, { first: 500, last: start.visible.at(-1).index });
    // One row before the range may be there for the stripes alone.
    const { first, last } = list.renderedRange;
    equal([first - (first % 2), last], [start.rows[0].index, start.rows.at(-1).index]);
    const counted = mount({ count: 2 ** 31 - 1 }).list;
    equal(
      [counted.itemAt(2e9), counted.indexOfKey(2e9), counted.indexOfKey(2.5), counted.indexOfKey(2 ** 31 - 1)],
      [2e9, 2e9, -1, -1],
    );
  },
  { views: ['masonry', 'table'] },
);

pageTest(
  'rows that an estimate too small has brought in are let go before the first paint',
  async ({ mount, ok }) => {
    const { rows } = await mount({ estimateSize: 20 }, 'padding:9px').paint();
    ok(rows.length < 17, `no more than the overscan, not ${rows.length} rows`);
  },
  { views: ['table', 'tree'] },
);

pageTest(
  'rowClass follows the item and the function, and leaves the classes that render gives',
  async ({ mount, render, makeItems, equal }) => {
    const marking =
      (wanted) =>
      ({ id }) =>
        id === wanted && 'marked twice';
    const view = mount({
      items: makeItems(500),
      create() {},
      rowClass: marking(2),
      render(row, item) {
        render(row, item);
        row.className = 'own';
      },
    });
    const marked = async () => {
      await view.paint();
      return Array.from(
        view.host.querySelectorAll('.marked.twice'),
        (row) => Boolean(row.matches('.own') || row.querySelector('.own')) && row.dataset.index,
      );
    };
    equal(await marked(), ['2']);
    view.list.setOptions({ rowClass: marking(4) });
    equal(await marked(), ['4']);
    await view.list.scrollToIndex(300);
    equal(await marked(), []);
    await view.list.scrollToIndex(0);
    view.list.setOptions({ rowClass: undefined });
    equal(await marked(), []);
  },
  { views: ['grid', 'table', 'tree'] },
);
