import { DATA_VIEWS, EVERY_LAYOUT, EVERY_VIEW, pageTest } from '../support/browser.js';

const everywhere = { layouts: EVERY_LAYOUT };

pageTest(
  "the reader's row stays still when rows come, go or grow above it",
  async ({ mountAt, makeItems, sizeName }) => {
    const view = await mountAt(500);
    const { list } = view;
    const stillAfter = async (change) => {
      const before = await view.rest();
      change(before);
      (await view.paint()).covered().keptAs(before);
      await view.rest((frame) => frame.keptAs(before));
    };
    await stillAfter(() => list.prepend(makeItems(100, -100)));
    list.scrollToIndex(0);
    await stillAfter(() => list.prepend(makeItems(7, -200)));
    list.scrollToIndex(5000, { offset: -10 });
    await stillAfter(() => list.splice(100, 301));
    await stillAfter(({ reader }) => {
      const above = list.elementAt(reader.index - 1);
      above.style[sizeName] = `${Number.parseFloat(above.style[sizeName]) + 150}px`;
    });
    await stillAfter(({ reader }) => list.update(reader.index - 2, { id: 'other', size: 300 }));
    await stillAfter(() => list.move(9000, 3));
    await stillAfter(() => list.setItems([...makeItems(3, -500), ...makeItems(9000, 1000)]));
  },
  { ...everywhere, views: EVERY_VIEW },
);

pageTest(
  'a prepend in every frame of a scroll disturbs nothing',
  async ({ mountAt, makeItems, perLine }) => {
    const view = await mountAt(30 * perLine);
    let before = view.start;
    for (let frame = 1; frame <= 60; frame++) {
      view.scrollBy(-70);
      view.list.prepend(makeItems(perLine, -frame * perLine));
      before = (await view.paint()).covered().keptAs(before, -70);
    }
  },
  { ...everywhere, views: EVERY_VIEW },
);

pageTest(
  "when the reader's row goes, its neighbour stays still",
  async ({ mountAt, makeItems, near }) => {
    const view = await mountAt(5000);
    view.list.splice(5000, 1);
    const after = (await view.paint()).covered();
    near(after.item(5001).start, view.start.item(5001).start);
    view.list.setItems(makeItems(10_000).filter(({ id }) => id < 4999 || id > 5002));
    const filtered = (await view.paint()).covered();
    near(filtered.item(5003).start, after.item(5003).start);
    view.list.move(filtered.reader.index, 0);
    near((await view.paint()).covered().item(5004).start, filtered.item(5004).start, 'after the row moved away');
    view.list.setItems(makeItems(10_000).filter(({ id }) => id % 50 === 25));
    near((await view.paint()).covered().reader.id, 5025, 'the nearest survivor', 0);
  },
  { ...everywhere, views: ['table'] },
);

pageTest(
  'when the data shrinks below the position, the last rows show at once',
  async ({ mountAt, makeItems, near, equal }) => {
    const view = await mountAt(9000);
    view.list.setItems(makeItems(40));
    near((await view.paint()).covered().row(39).end, 600);
    view.list.setItems(makeItems(3, 100));
    near((await view.paint()).covered().row(0).start, 0);
    view.list.setCount(2 ** 31 - 1);
    view.list.scrollToEnd();
    await view.paint();
    view.list.setCount(40);
    near((await view.paint()).covered().row(39).end, 600);
    view.list.setItems([]);
    equal((await view.paint()).rows, []);
    equal(view.list.visibleRange, { first: 0, last: -1 });
  },
  { ...everywhere, views: DATA_VIEWS },
);

pageTest(
  'the first visible row stays still when every row wraps anew',
  async ({ mountAt, ok }) => {
    const render = (row, { id }) => {
      row.dataset.id = id;
      row.textContent = 'some words that wrap '.repeat(3 + (id % 17));
    };
    const view = await mountAt(5000, { render, initial: { index: 5000, offset: -7 } });
    const { totalSize } = view.list;
    for (const width of [300, 780, 200]) {
      view.host.style.width = `${width}px`;
      (await view.paint()).covered().stillAs(view.start);
      (await view.paint()).covered().stillAs(view.start);
    }
    ok(view.list.totalSize > 2 * totalSize, 'the estimate to follow the width');
  },
  { views: DATA_VIEWS },
);

pageTest(
  'setItems can go to an edge instead',
  async ({ mountAt, makeItems, near }) => {
    const view = await mountAt(500);
    view.list.setItems(makeItems(800), { scroll: 'end' });
    near((await view.paint()).row(799).end, 600);
    view.list.setItems(makeItems(900), { scroll: 'start' });
    near((await view.paint()).row(0).start, 0);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'unchanged rows do not render again, and keep their elements',
  async ({ mountAt, makeItems, render, equal }) => {
    let items = makeItems(1000);
    const rendered = [];
    const view = await mountAt(500, { items, render: (row, item) => rendered.push(item.id) && render(row, item) });
    const renderedBy = async (change) => {
      rendered.length = 0;
      change();
      await view.paint();
      return rendered;
    };
    items = [...makeItems(5, -5), ...items.with(502, { id: 502 }), { id: 1000 }];
    // With five more before them, the rows may need one more above them for their stripes.
    const above = Number(view.start.rows[0].id) - 1;
    equal(
      (await renderedBy(() => view.list.setItems(items))).filter((id) => id !== above),
      [502],
    );
    equal(await renderedBy(() => view.list.move(506, 508)), []);
    equal(await renderedBy(() => view.list.splice(505, 2, [view.list.itemAt(505), view.list.itemAt(506)])), []);
    equal(await renderedBy(() => view.list.refresh(505)), [500]);
    const frame = view.picture().covered();
    equal(
      frame.visible.slice(0, 5).map(({ id }) => id),
      ['500', '502', '503', '501', '504'],
    );
    equal(frame.item(501).element, view.start.item(501).element);
    equal((await renderedBy(() => view.list.refresh())).length, frame.rows.length);
  },
  { views: ['masonry', 'table'] },
);

pageTest(
  'a render function that declares the index runs again when that changes',
  async ({ mountAt, makeItems, equal }) => {
    const render = (row, item, index) => {
      row.textContent = `${index}: ${item.id}`;
    };
    const view = await mountAt(0, { render });
    view.list.prepend(makeItems(2, -2));
    equal((await view.paint()).reader.text, '2: 0');
  },
  { views: ['masonry', 'table'] },
);

pageTest(
  'learnt sizes follow their items',
  async ({ mountAt, makeItems, sizeOfId, near }) => {
    for (const estimateSize of [50, (index) => 30 + (index % 7)]) {
      const items = makeItems(1000);
      const { list, paint } = await mountAt(100, { items, estimateSize });
      list.scrollToIndex(800);
      await paint();
      for (const change of [
        () => list.prepend(makeItems(3, -3)),
        () => list.move(103, 300),
        () => list.setItems(items.toReversed()),
      ]) {
        change();
        for (let id = 100; id < 106; id++) near(list.sizeOf(list.indexOfKey(id)), sizeOfId(id), `item ${id}`, 0.01);
      }
    }
  },
  { views: ['table'] },
);

pageTest(
  'a thousand changes in one task show at once in the data, and cost one pass',
  async ({ mountAt, equal }) => {
    let passes = 0;
    const view = await mountAt(0, { onRangeChange: () => passes++ });
    passes = 0;
    for (let i = 1; i <= 1000; i++) {
      view.list.prepend([{ id: -i }]);
      equal(view.list.count, 10_000 + i);
      equal(view.list.itemAt(0).id, -i);
    }
    (await view.paint()).stillAs(view.start);
    equal(passes, 1);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a change shows before the next paint, also from an animation frame',
  async ({ mountAt, equal }) => {
    const view = await mountAt(0);
    requestAnimationFrame(() => view.list.update(0, { id: 77 }));
    equal((await view.paint()).reader.id, '77');
  },
  { views: DATA_VIEWS },
);

pageTest(
  "the caller's arrays are neither changed nor kept",
  async ({ mount, makeItems, equal }) => {
    const items = makeItems(5);
    const more = makeItems(30_000, 5);
    const { list } = mount({ items });
    list.append(more);
    list.move(0, 3);
    equal([items.map(({ id }) => id), more.length], [[0, 1, 2, 3, 4], 30_000]);
    items.length = 0;
    more.length = 0;
    equal([list.count, list.itemAt(3).id, list.itemAt(30_004).id], [30_005, 0, 30_004]);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'items may be anything, and those with equal keys all show',
  async ({ mount, equal }) => {
    const items = ['a', 'a', null, undefined, 0, Number.NaN, ['x', 'y'], '<b>text</b>', Symbol('s')];
    const view = mount({ items: items.slice(0, 2), key: undefined, render: undefined });
    await view.paint();
    view.list.append(items.slice(2));
    equal(
      (await view.paint()).rows.map(({ text }) => text),
      items.map(String),
    );
    equal(view.list.indexOfKey(Number.NaN), 5);
    view.list.setItems([...items.toReversed(), 'a']);
    equal(
      (await view.paint()).rows.map(({ text }) => text),
      [...items.toReversed(), 'a'].map(String),
    );
  },
  { views: ['grid', 'masonry'] },
);

pageTest(
  'any run of splices gives what an array would',
  async ({ mount, equal }) => {
    const model = Array.from({ length: 400 }, (_, i) => i);
    const { list } = mount({ items: model, key: undefined });
    let seed = 1;
    const random = (limit) => {
      seed = (seed * 48271) % 2147483647;
      return seed % limit;
    };
    for (let step = 0; step < 600; step++) {
      const start = random(2) ? 0 : random(model.length);
      const removed = Math.min(random(5), model.length - start);
      const length = step === 590 ? 10_001 : start === 0 && random(8) ? 0 : random(9);
      const added = Array.from({ length }, (_, i) => step * 20_000 + i);
      model.splice(start, removed, ...added);
      list.splice(start, removed, added);
      const [from, to] = [1 + random(model.length - 1), 1 + random(model.length - 1)];
      model.splice(to, 0, ...model.splice(from, 1));
      list.move(from, to);
      model[to] = -step;
      list.update(to, -step);
      equal(
        Array.from({ length: list.count }, (_, index) => list.itemAt(index)),
        model,
        `the items after step ${step}`,
      );
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  "a reader's row far taller than the estimate stays still when the width changes",
  async ({ mountAt, makeItems }) => {
    const items = makeItems(300).map(({ id }) => ({ id, size: id === 150 ? 900 : 40 }));
    const view = await mountAt(150, { items, overscan: 0 });
    view.scrollBy(700);
    const before = await view.rest();
    view.host.style.width = '500px';
    (await view.paint()).covered().stillAs(before);
  },
  { views: ['grid', 'table', 'tree'] },
);

pageTest(
  'the rows stay still when the viewport grows to the end of a scrollbar that has drifted',
  async ({ mount, makeItems }) => {
    const items = makeItems(100).map(({ id }) => ({ id, size: 40 }));
    const view = mount({ items, overscan: 0 });
    await view.rest();
    view.scrollTo(view.maxOffset - 50);
    await view.paint();
    for (const row of view.host.querySelectorAll('[data-index]')) row.style.height = '100px';
    const before = await view.paint();
    view.host.style.height = '760px';
    (await view.paint()).covered().stillAs(before);
  },
);

pageTest(
  "the reader's row stays when all before it go while the host is hidden",
  async ({ mountAt }) => {
    const view = await mountAt(300);
    view.host.hidden = true;
    await kit.atPaint();
    view.list.splice(0, 300);
    await kit.atPaint();
    view.host.hidden = false;
    (await view.paint()).covered().stillAs(view.start);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a reader at the very start stays there when the order changes',
  async ({ mount, makeItems, near }) => {
    const items = makeItems(3000);
    const view = mount({ items });
    for (const next of [items.toReversed(), [items[1500], ...items.toReversed().toSpliced(1499, 1)], items]) {
      await view.rest();
      view.list.setItems(next);
      near((await view.paint()).covered().item(next[0].id).start, 0);
    }
  },
  { layouts: ['host', 'window', 'rtl'], views: ['grid', 'masonry', 'table', 'tree'] },
);
