// What only a grid or a masonry wall does. The list's cases run over both as well.
import { pageTest } from '../support/browser.js';

const grid = { layouts: ['grid'] };
const masonry = { layouts: ['masonry'] };
const both = { layouts: ['grid', 'masonry'] };

pageTest(
  'columns come from a number, a function of the width, or a least width',
  async ({ mountAt, equal, near }) => {
    const view = await mountAt(0, { columns: 5, gap: 10 });
    const width = view.host.clientWidth;
    for (const [options, count] of [
      [{}, 5],
      [{ columns: (room) => (room === width ? 2 : 9) }, 2],
      [{ minColumnWidth: (width - 30) / 4 }, 4],
      [{ minColumnWidth: (width - 30) / 4 + 1 }, 3],
      [{ minColumnWidth: 5000 }, 1],
      [{ columns: 7 }, 7],
    ]) {
      view.list.setOptions(options);
      equal(view.list.columnCount, count);
      const { columns } = (await view.paint()).covered();
      const cellWidth = (width - 10 * (count - 1)) / count;
      columns.forEach(([{ element }], column) => {
        near(element.getBoundingClientRect().left, column * (cellWidth + 10), 'the left of a cell', 0.5);
        near(element.getBoundingClientRect().width, cellWidth, 'the width of a cell', 0.5);
      });
    }
  },
  both,
);

pageTest(
  'a line is as tall as its tallest cell, and the last may be short',
  async ({ mountAt, makeItems, sizeOfId, near }) => {
    const view = await mountAt(0, { items: makeItems(100), gap: 4 });
    const tallest = Math.max(...[3, 4, 5].map(sizeOfId));
    for (const index of [3, 4, 5]) {
      near(view.start.row(index).end - view.start.row(index).start, tallest);
      near(view.list.sizeOf(index), tallest);
      near(view.list.offsetOf(index), view.start.row(3).start);
    }
    view.list.elementAt(4).style.minHeight = '300px';
    near((await view.paint()).covered().row(6).start, view.start.row(3).start + 304);
    view.list.elementAt(4).style.minHeight = '';
    near((await view.paint()).covered().row(6).start, view.start.row(3).start + Math.max(sizeOfId(3), sizeOfId(5)) + 4);
    view.list.scrollToEnd();
    const end = (await view.paint()).covered();
    near(end.row(99).end, 600);
    near(end.row(99).element.offsetWidth, end.row(98).element.offsetWidth, 'the width of the last cell');
    view.list.append(makeItems(4, 100));
    near((await view.paint()).covered().row(101).start, end.row(99).start);
  },
  grid,
);

pageTest(
  'aspectRatio and rowHeight give exact offsets at any count',
  async ({ mount, near }) => {
    const count = 2 ** 31 - 1;
    const view = mount({ count, columns: 4, gap: [10, 5], aspectRatio: 2, render: undefined });
    await view.paint();
    for (const [options, height] of [
      [{}, (view.host.clientWidth - 15) / 8],
      [{ rowHeight: 33 }, 33],
    ]) {
      view.list.setOptions(options);
      near(view.list.totalSize, 2 ** 29 * (height + 10) - 10);
      near(view.list.offsetOf(1_000_000_003), 250_000_000 * (height + 10));
      view.list.scrollToIndex(1_000_000_003);
      const frame = await view.paint();
      near(frame.row(1_000_000_000).start, 0);
      near(frame.row(1_000_000_004).end, 2 * height + 10);
      view.list.scrollToEnd();
      near((await view.paint()).row(count - 1).end, 600);
    }
  },
  grid,
);

pageTest(
  'the item at the top stays there as the number of columns changes',
  async ({ mountAt, near, ok }) => {
    for (const sizing of [{}, { aspectRatio: 1, render: (cell, { id }) => Object.assign(cell.dataset, { id }) }]) {
      const view = await mountAt(5003, { columns: undefined, minColumnWidth: 110, ...sizing });
      for (const width of [300, 780, 130, 470, 600]) {
        view.host.style.width = `${width}px`;
        near((await view.paint()).covered().item(5003).start, 0, `the item at a width of ${width}`);
        near((await view.rest()).covered().item(5003).start, 0);
      }
      ok(view.picture().rows.length < 130, 'a screenful of cells');
      view.list.destroy();
      view.host.remove();
    }
  },
  both,
);

pageTest(
  'an item that is mostly scrolled past stays in sight when it shrinks',
  async ({ mountAt, ok }) => {
    const render = (cell, { id }) => Object.assign(cell.dataset, { id });
    const view = await mountAt(50, { columns: 1, aspectRatio: 1, render, initial: { index: 50, offset: -400 } });
    view.list.setOptions({ columns: 6 });
    const { start, end } = (await view.paint()).item(50);
    ok(start <= 0 && end > 1, `item 50 to be at the top, not from ${start} to ${end}`);
  },
  both,
);

pageTest(
  'each group starts a line of its own, however long the one before',
  async ({ mountAt, near, equal }) => {
    const counts = [4, 20_000, 1, 8, 50];
    const view = await mountAt(0, { count: 20_063, groups: { counts }, gap: 3 });
    for (const [group, first] of [
      [1, 4],
      [3, 20_005],
      [2, 20_004],
      [4, 20_013],
    ]) {
      view.list.scrollToGroup(group);
      const frame = (await view.paint()).covered();
      equal(frame.headers[0].group, `${group}`);
      near(frame.headers[0].start, 0);
      near(frame.headers[0].element.offsetWidth, view.host.clientWidth, "the header's width");
      near(frame.row(first).start, frame.headers[0].end + 3);
      near(frame.row(first).element.getBoundingClientRect().left, 0, "the left of the group's first cell");
    }
    view.list.scrollToIndex(15_004);
    const deep = (await view.paint()).covered();
    near(deep.row(15_004).start, deep.headers[0].end);
    if (!deep.masonry)
      near(deep.row(15_004).element.getBoundingClientRect().left, 0, 'the left of cell 15,000 of its group');
  },
  both,
);

pageTest(
  'columns run from the right under direction: rtl',
  async ({ mountAt, makeItems, near }) => {
    const view = await mountAt(0, { items: makeItems(4) }, 'direction:rtl');
    const right = (index) => view.list.elementAt(index).getBoundingClientRect().right;
    for (const index of [0, 1, 2]) near(right(index), 600 - 200 * index);
    if (!view.start.masonry) near(right(3), 600);
  },
  both,
);

pageTest(
  'cells that would shrink their own scrollbar away come to rest',
  async ({ mount, equal }) => {
    const view = mount({ count: 4, columns: 2, aspectRatio: 1, render: undefined }, 'height:595px');
    for (let frame = 0; frame < 6; frame++) await view.paint();
    const widths = new Set();
    for (let frame = 0; frame < 6; frame++) widths.add((await view.paint()).row(0).end);
    equal(widths.size, 1, 'the number of sizes');
  },
  both,
);

pageTest(
  'each item goes into the shortest column, and appending moves nothing',
  async ({ mountAt, makeItems, sizeOfId, near }) => {
    const view = await mountAt(0, { items: makeItems(20), gap: 6 });
    const heights = [0, 0, 0];
    const expected = makeItems(400).map(({ id }) => {
      const column = heights.indexOf(Math.min(...heights));
      heights[column] += sizeOfId(id) + 6;
      return { column, top: heights[column] - sizeOfId(id) - 6 };
    });
    view.list.append(makeItems(380, 20));
    for (let top = 0; top < 6000; top += 250) {
      view.scrollTo(view.offset + (top ? 250 : 0));
      const frame = (await view.paint()).covered();
      frame.columns.forEach((cells, column) => {
        for (const { index, start } of cells) {
          near(column, expected[index].column, `the column of item ${index}`, 0);
          near(start + top, expected[index].top, `the top of item ${index}`);
        }
      });
    }
  },
  masonry,
);

pageTest(
  'with aspectRatio the whole wall is exact from the start',
  async ({ mount, makeItems, near }) => {
    const ratio = ({ id }) => 0.5 + ((id * 7) % 11) / 5;
    const items = makeItems(5000);
    const view = mount({ items, aspectRatio: ratio, render: undefined, initial: { index: 4000 } });
    const frame = (await view.paint()).covered();
    const heights = [0, 0, 0];
    const tops = items.map((item) => {
      const top = Math.min(...heights);
      heights[heights.findIndex((height) => height - top <= 0.01)] += view.host.clientWidth / 3 / ratio(item);
      return top;
    });
    near(view.list.totalSize, Math.max(...heights));
    for (const { index, start } of frame.visible) near(start, tops[index] - tops[4000], `the top of item ${index}`);
  },
  masonry,
);

pageTest(
  'a far jump renders nothing between, and items that were seen keep their columns',
  async ({ mountAt, makeItems, render, equal, ok, near }) => {
    const rendered = new Set();
    const view = await mountAt(0, { render: (cell, item) => rendered.add(item.id) && render(cell, item) });
    const columns = new Map();
    const note = (frame) =>
      frame.covered().columns.forEach((cells, column) => {
        for (const { id } of cells)
          equal(columns.get(id) ?? columns.set(id, column).get(id), column, `the column of item ${id}`);
      });
    note(view.start);
    view.list.scrollToIndex(9000);
    note(await view.paint());
    ok(![...rendered].some((id) => id > 100 && id < 8900), 'nothing between to be rendered');
    for (const change of [
      () => view.list.scrollToIndex(200),
      () => view.list.scrollToIndex(9005),
      () => view.list.prepend(makeItems(7, -7)),
      () => view.list.splice(9014, 2),
      () => view.list.scrollToKey(150),
    ]) {
      change();
      note(await view.paint());
    }
    let before = await view.rest();
    while (view.offset > 0) {
      view.scrollBy(-90);
      const frame = await view.paint();
      note(frame);
      if (view.offset > 0) frame.movedFrom(before, -90);
      before = frame;
    }
    for (const [first] of before.columns) near(first.start, 0, 'the top of a column');
  },
  masonry,
);

pageTest(
  'masonry can be turned on and off, and the reader keeps their item',
  async ({ mountAt, near }) => {
    const view = await mountAt(3000);
    for (const on of [true, false]) {
      view.list.setOptions({ masonry: on });
      const frame = Object.assign(await view.paint(), { masonry: on });
      near(frame.covered().item(3000).start, 0);
    }
  },
  grid,
);

pageTest(
  'bad options for a grid are refused, and nothing changes',
  async ({ createGrid, makeStage, throws, equal }) => {
    const { host } = makeStage();
    const bad = [
      [{ columns: 0 }, RangeError, 'columns', '0'],
      [{ columns: 2.5 }, RangeError, 'columns', '2.5'],
      [{ columns: '3' }, TypeError, 'columns', '"3"'],
      [{ columns: () => -1 }, RangeError, 'columns', '-1'],
      [{ minColumnWidth: 0 }, RangeError, 'minColumnWidth', '0'],
      [{ columns: 2, minColumnWidth: 90 }, TypeError, 'columns', 'minColumnWidth'],
      [{ columns: 2, aspectRatio: 0 }, RangeError, 'aspectRatio'],
      [{ columns: 2, rowHeight: 0 }, RangeError, 'rowHeight'],
      [{ columns: 2, rowHeight: 9, aspectRatio: 1 }, TypeError, 'rowHeight', 'aspectRatio'],
      [{ columns: 2, gap: [1, -2] }, RangeError, 'gap', '-2'],
    ];
    throws(() => createGrid(host, { count: 9 }), TypeError, 'columns', 'minColumnWidth');
    for (const [options, ...error] of bad) throws(() => createGrid(host, options), ...error);
    equal(host.childNodes.length, 0);
    const made = createGrid(host, { count: 9, columns: 4 });
    for (const [options, ...error] of bad) throws(() => made.setOptions(options), ...error);
    equal(made.columnCount, 4);
  },
);

pageTest(
  "the reader's cell stays still when a change puts it last in a line that was out of sight",
  async ({ mountAt, makeItems }) => {
    const items = makeItems(300).map(({ id }) => ({ id, size: id % 3 === 0 ? 700 : 40 }));
    const view = await mountAt(0, { items, overscan: 0, initial: { index: 150, offset: -500 } });
    view.list.setItems(items.toReversed());
    (await view.paint()).covered().stillAs(view.start);
  },
  { layouts: ['grid'] },
);

pageTest(
  'a last line that was formed anew of short cells does not hold the reader back',
  async ({ mountAt, makeItems }) => {
    const items = makeItems(31).map(({ id }) => ({ id, size: id === 0 ? 700 : 100 }));
    const view = await mountAt(0, { items, overscan: 0 });
    view.list.scrollToIndex(6);
    const before = await view.rest();
    view.list.setItems(items.toReversed());
    (await view.paint()).covered().stillAs(before);
  },
  { layouts: ['grid'] },
);

pageTest(
  'scrollToIndex is exact in a line that was formed anew',
  async ({ mountAt, makeItems, near }) => {
    const items = makeItems(90).map(({ id }) => ({ id, size: id === 44 ? 1500 : 100 }));
    const view = await mountAt(44, { items, overscan: 0 });
    view.list.scrollToIndex(0);
    await view.rest();
    view.list.splice(10, 0, makeItems(1, 100));
    view.list.scrollToIndex(47, { align: 'end' });
    near((await view.paint()).covered().row(47).end, 600);
  },
  { layouts: ['grid'] },
);

pageTest(
  'a kept cell that grows beyond its line stays out of sight',
  async ({ mountAt, makeItems }) => {
    const items = makeItems(300).map(({ id }) => ({ id, size: 100 }));
    const view = await mountAt(45, { items, overscan: 0, keepMounted: [40] });
    view.list.update(40, { id: 40, size: 700 });
    (await view.paint()).covered().stillAs(view.start);
  },
  { layouts: ['grid'] },
);

pageTest(
  'a kept cell that shrinks as its tall neighbour leaves raises no ResizeObserver error',
  async ({ mountAt, equal }) => {
    const view = await mountAt(30, { keepMounted: [25], overscan: 200 });
    view.list.elementAt(24).style.minHeight = '300px';
    await view.rest();
    view.list.elementAt(27).style.minHeight = '400px';
    const { rows } = (await view.paint()).covered();
    equal(
      rows.slice(0, 2).map(({ index }) => index),
      [25, 27],
    );
  },
  grid,
);

pageTest(
  'a cell has all of its share, so content that just fits does not wrap',
  async ({ mountAt, makeItems, equal }) => {
    const view = await mountAt(0, { items: makeItems(7), columns: 3, gap: 10 }, 'width:620px;scrollbar-width:none');
    equal(
      view.start.rows.map(({ element }) => element.getBoundingClientRect().width),
      Array(7).fill(200),
    );
  },
  both,
);

pageTest('the length has no gap after the last line', async ({ createGrid, makeStage, atPaint, equal }) => {
  const render = (cell) => cell.style.setProperty('height', '80px');
  for (const options of [{ render }, { rowHeight: 80 }, { render, masonry: true }]) {
    const { host } = makeStage();
    const grid = createGrid(host, { count: 100, columns: 4, gap: 20, ...options });
    await atPaint();
    equal([grid.totalSize, host.scrollHeight], [2480, 2480], `the length with ${Object.keys(options)}`);
  }
});

pageTest(
  'a wall is packed anew when setItems filters or reorders it',
  async ({ createGrid, makeStage, makeItems, atPaint, equal }) => {
    const render = (cell, { id }) => Object.assign(cell, { textContent: id }).style.setProperty('height', '50px');
    for (const sizing of [{}, { aspectRatio: 4 }]) {
      const { host } = makeStage();
      const items = makeItems(18);
      const grid = createGrid(host, { items, key: 'id', masonry: true, columns: 3, render, ...sizing });
      for (const next of [items.filter(({ id }) => id % 3 === 1), items, items.toReversed()]) {
        await atPaint();
        grid.setItems(next);
        const columns = await atPaint(() =>
          Array.from(host.querySelectorAll('[data-index]'), (cell) => Math.round(cell.offsetLeft / 200)),
        );
        equal(
          columns,
          next.map((_, index) => index % 3),
        );
      }
    }
  },
);
