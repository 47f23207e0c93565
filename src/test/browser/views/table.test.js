// What only a table does. The list's cases run over it as well.
import { driverTest, inPage, pageTest } from '../support/browser.js';

/** 1,000,000 rows by 1,000 columns, two of them pinned at the start and one at the end. */
const mountWide = async ({ createTable, makeStage, watch, addStyle }, { css = '', tall = false } = {}) => {
  addStyle('thead tr { height: 30px }');
  const stage = makeStage(css);
  const columns = Array.from({ length: 1000 }, (_, column) => ({
    field: `c${column}`,
    width: 60 + (column % 5) * 10,
    pinned: { 0: 'start', 1: 'start', 999: 'end' }[column],
    render(cell, row) {
      cell.append(`${row}:${column}`);
      cell.parentNode.dataset.id = row;
      if (tall) cell.style.height = `${20 + ((row + column) % 13) * 4}px`;
    },
  }));
  const view = watch(createTable(stage.host, { count: 1_000_000, columns, ...stage.options }), stage, { cover: 30 });
  kit.columns = columns;
  kit.cell = (row, column) =>
    stage.host.querySelector(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`);
  kit.box = (row, column) => kit.cell(row, column).getBoundingClientRect();
  await view.rest();
};

function wideTest(name, body, { argument, ...options } = {}) {
  driverTest(
    name,
    async (page) => {
      await inPage(page, mountWide, argument);
      await inPage(page, body, argument);
    },
    options,
  );
}

wideTest('it is a real table that tells where each row and cell is', async ({ view, cell, equal, ok }) => {
  await view.list.scrollToCell(600_000, 500);
  const table = view.host.querySelector('table');
  equal([table.ariaRowCount, table.ariaColCount], ['1000001', '1000']);
  equal([cell(600_000, 500).localName, cell(600_000, 500).textContent], ['td', '600000:500']);
  equal([cell(-1, 500).localName, cell(-1, 500).scope, cell(-1, 500).textContent], ['th', 'col', 'c500']);
  ok(table.tHead.contains(cell(-1, 0)) && table.tBodies[0].contains(cell(600_000, 999)), 'a head and a body');
  ok(table.querySelectorAll('td').length < 800, 'a screenful of cells');
});

for (const css of ['', 'direction:rtl']) {
  wideTest(
    `scrollToCell clears the head and the pinned columns${css && ', right to left'}`,
    async ({ view, box, near, equal }, { css }) => {
      const [start, end] = css ? ['right', 'left'] : ['left', 'right'];
      for (const [row, column, align] of [
        [900_000, 700, 'start'],
        [300, 90, 'end'],
        [5000, 400, 'center'],
        [400, 30, 'nearest'],
      ]) {
        const arrival = view.list.scrollToCell(row, column, { align });
        await view.paint();
        const room = {
          before: Math.abs(box(row, column)[start] - box(row, 1)[end]),
          after: Math.abs(box(row, 999)[start] - box(row, column)[end]),
          above: box(row, column).top - box(-1, column).bottom,
          below: view.host.clientHeight - box(row, column).bottom,
        };
        const off = { start: ['before', 'above'], nearest: ['before', 'above'], end: ['after', 'below'] }[align];
        if (off) for (const side of off) near(room[side], 0, `the room ${side} at ${align}`, 1.5);
        else near(room.before, room.after, 'the room at the sides', 2);
        near(box(-1, 0).top, 0, 'the top of the head');
        near(box(-1, column).left, box(row, column).left, 'the left of the title');
        equal(await arrival, true);
      }
      equal(await view.list.scrollToCell(7000, 600, { behavior: 'smooth' }), true);
      near(box(7000, 600)[start], box(7000, 1)[end]);
    },
    { argument: { css } },
  );
}

wideTest(
  "no frame of a sideways scroll has a hole, and the reader's row stays as columns come and go",
  async ({ view, columns, near, ok }) => {
    await view.list.scrollToIndex(5000, { offset: -5 });
    const start = await view.rest();
    for (const step of [...Array(25).fill(130), 30_000, ...Array(15).fill(-700), 1e6]) {
      view.scroller.scrollBy(step, 0);
      const frame = (await view.paint()).covered().stillAs(start);
      for (const row of [frame.reader.element, view.host.querySelector('tr')]) {
        for (let x = 5; x < view.scroller.clientWidth - 5; x += 45) {
          const under = [...row.children].find(
            (cell) => cell.getBoundingClientRect().left <= x && x < cell.getBoundingClientRect().right,
          );
          ok(under, `a cell at ${x} after a step of ${step}`);
          near(under.offsetWidth, columns[under.ariaColIndex - 1].width, 'the width of a cell', 0);
        }
        near(row.firstChild.getBoundingClientRect().left, 0, 'the first pinned column');
        near(row.lastChild.getBoundingClientRect().right, view.scroller.clientWidth, 'the last pinned column');
      }
    }
  },
  { argument: { tall: true }, layouts: ['host', 'window', 'ancestor'] },
);

wideTest(
  'a cell that holds the focus or selected text stays when its column is far away',
  async ({ view, cell, element, equal }) => {
    const input = cell(3, 4).appendChild(element('width:30px', '', 'input'));
    input.focus();
    view.host.scrollLeft = 20_000;
    await view.rest();
    equal(document.activeElement, input);
    input.blur();
    await view.list.scrollToCell(0, 500);
    equal(input.isConnected, false);
    getSelection().selectAllChildren(cell(2, 501));
    view.host.scrollLeft = 0;
    await view.rest();
    equal(getSelection().toString(), '2:501');
  },
);

pageTest(
  'columns share the free width, which rows coming and going do not change',
  async ({ createTable, makeStage, atPaint, equal, near }) => {
    const { host } = makeStage();
    const columns = [{ field: 'a' }, { field: 'b', width: 101, title: '<b>B</b>' }, { field: 'c' }];
    const table = createTable(host, { items: [{ a: '<i>x</i>', b: 0, c: null }], columns });
    const widths = () =>
      [...host.querySelectorAll('tr')].map((row) => [...row.children].map((cell) => cell.offsetWidth).join());
    const [first] = await atPaint(widths);
    equal(
      [...host.querySelectorAll('th, td')].map((cell) => cell.textContent),
      ['a', '<b>B</b>', 'c', '<i>x</i>', '0', ''],
    );
    near(first.split(',')[0], (host.clientWidth - 101) / 2);
    table.append(Array.from({ length: 500 }, (_, i) => ({ a: 'w'.repeat(i), c: i })));
    for (const row of [0, 499]) {
      table.scrollToIndex(row);
      equal([...new Set(await atPaint(widths))], [first]);
    }
    equal(host.scrollWidth, host.clientWidth);
    table.setOptions({ columns: [{ field: 'c', width: 70 }] });
    equal([...new Set(await atPaint(widths))], ['70']);
    equal(table.elementAt(499).textContent, '498');
  },
);

const mountPeople = ({ createTable, makeStage }, options) => {
  const rows = [
    ['Zoë', 'b', 10],
    ['émile', 'a', 9],
    ['Adam', 'b', null],
    ['item 10', 'a', 9],
    ['item 9', 'b', 100],
  ];
  kit.items = rows.map(([name, team, score]) => ({ name, team, score }));
  const columns = ['name', 'team', 'score'].map((field) => ({ field, sortable: true, resizable: true }));
  kit.host = makeStage().host;
  kit.table = createTable(kit.host, { items: kit.items, key: 'name', columns, ...options });
  kit.names = () =>
    kit.atPaint(() => [...kit.host.querySelectorAll('td:first-child')].map((cell) => cell.textContent).join());
  kit.sorted = () => [...kit.host.querySelectorAll('th')].map((cell) => cell.ariaSort);
};

const expectOrder = (page, names, sorted) =>
  inPage(page, async (kit, [names, sorted]) => kit.equal([await kit.names(), kit.sorted()], [names, sorted]), [
    names,
    sorted,
  ]);

driverTest(
  'a click or a key sorts, Shift adds a field, and a third one unsorts',
  async (page) => {
    await inPage(page, mountPeople);
    await page.click('[data-field=name] button');
    await expectOrder(page, 'Adam,émile,item 9,item 10,Zoë', ['ascending', null, null]);
    await page.click('th[data-field=score]');
    await expectOrder(page, 'émile,item 10,Zoë,item 9,Adam', [null, null, 'ascending']);
    await page.keyboard.press('Enter');
    await expectOrder(page, 'item 9,Zoë,émile,item 10,Adam', [null, null, 'descending']);
    await page.keyboard.press(' ');
    await expectOrder(page, 'Zoë,émile,Adam,item 10,item 9', [null, null, null]);
    await page.click('[data-field=team] button');
    await page.keyboard.down('Shift');
    await page.click('[data-field=name] button');
    await expectOrder(page, 'émile,item 10,Adam,item 9,Zoë', [null, 'ascending', null]);
    await page.keyboard.press('Enter');
    await expectOrder(page, 'item 10,émile,Zoë,item 9,Adam', [null, 'ascending', null]);
    await inPage(page, ({ table, items, equal }) => {
      equal(table.sort, [
        { field: 'team', direction: 'asc' },
        { field: 'name', direction: 'desc' },
      ]);
      equal(items[0].name, 'Zoë');
    });
  },
  { everyEngine: true },
);

driverTest('a table that sorts itself puts new and changed items in their places', async (page) => {
  await inPage(page, mountPeople, { sort: [{ field: 'score', direction: 'desc' }] });
  await inPage(page, async ({ table, names, equal, throws }) => {
    equal(table.itemAt(0).name, 'item 9');
    table.append([{ name: 'new', score: 50 }]);
    table.update(0, { name: 'item 9', score: 1 });
    equal(await names(), 'new,Zoë,émile,item 10,item 9,Adam');
    throws(() => table.move(0, 1), TypeError, 'sorted');
    table.setOptions({ sort: [] });
    equal(await names(), 'Zoë,émile,Adam,item 10,item 9,new');
    table.setOptions({ sort: [{ field: 'name' }] });
    table.setItems([{ name: 'b' }, { name: 'a' }]);
    equal(await names(), 'a,b');
  });
});

driverTest('with onSort the caller sorts', async (page) => {
  await inPage(page, mountPeople);
  await inPage(page, ({ table }) => table.setOptions({ onSort: (sort) => Object.assign(kit, { told: sort }) }));
  await page.click('[data-field=name] button');
  await expectOrder(page, 'Zoë,émile,Adam,item 10,item 9', ['ascending', null, null]);
  await inPage(page, ({ told, equal }) => equal(told, [{ field: 'name', direction: 'asc' }]));
});

driverTest(
  'a column is resized by pointer and keyboard, and that does not sort it',
  async (page) => {
    await inPage(page, mountPeople);
    const read = () =>
      inPage(page, ({ atPaint, host }) =>
        atPaint(() => host.querySelector('td[data-field=team]').getBoundingClientRect().toJSON()),
      );
    const expectRight = async (right) => inPage(page, ({ near }, [a, b]) => near(a, b), [(await read()).right, right]);
    const { right, left } = await read();
    await page.mouse.move(right - 3, 10);
    await page.mouse.down();
    await page.mouse.move(right - 53, 12, { steps: 3 });
    await expectRight(right - 50);
    await page.mouse.move(0, 12);
    await expectRight(left + 24);
    await page.mouse.move(right + 37, 12);
    await page.mouse.up();
    await expectRight(right + 40);
    await page.keyboard.press('ArrowLeft');
    await expectRight(right + 30);
    await inPage(
      page,
      ({ equal, sorted }, width) =>
        equal([document.activeElement.ariaValueNow, sorted()], [`${width}`, [null, null, null]]),
      Math.round(right + 30 - left),
    );
  },
  { everyEngine: true },
);

pageTest(
  'narrowed while it scrolls, it fills the room of the scrollbar that comes and goes',
  async ({ mountAt, near }) => {
    const view = await mountAt(100, { itemSize: 5, overscan: 0 }, 'line-height:0');
    view.scrollBy(10);
    await view.paint();
    view.host.style.width = '320px';
    const frame = (await view.paint()).covered();
    near(frame.size, 600);
  },
  { layouts: ['table'] },
);

pageTest('bad options for a table are refused', async ({ createTable, makeStage, throws, equal }) => {
  const { host } = makeStage();
  const columns = [{ field: 'a' }];
  for (const [options, ...error] of [
    [{}, TypeError, 'columns'],
    [{ columns: [] }, RangeError, 'columns', '0'],
    [{ columns: [{}] }, TypeError, 'field'],
    [{ columns: [{ field: 'a', width: 0 }] }, RangeError, 'width', '0'],
    [{ columns: [{ field: 'a', width: 1e7 }] }, RangeError, 'width', '7000000'],
    [{ columns: [{ field: 'a', pinned: 'left' }] }, TypeError, 'pinned', '"left"'],
    [{ columns, rowHeight: -1 }, RangeError, 'rowHeight'],
    [{ columns, sort: [{ field: 'a', direction: 'up' }] }, TypeError, 'direction', '"up"'],
  ]) {
    throws(() => createTable(host, options), ...error);
  }
  equal(host.childNodes.length, 0);
  const table = createTable(host, { count: 3, columns });
  throws(() => table.scrollToCell(0, 1), RangeError, 'column', '1');
  throws(() => table.scrollToCell(0.5, 0), RangeError, '0.5');
});

pageTest('with create, cells are recycled both ways, and only among columns of one structure', async (kit) => {
  const { createTable, makeStage, atPaint, equal, ok } = kit;
  const { host } = makeStage();
  let built = 0;
  const builder = (tag) => (cell) => {
    built++;
    cell.append(document.createElement(tag));
  };
  const [bold, italic] = [builder('b'), builder('i')];
  const columns = Array.from({ length: 300 }, (_, column) => ({
    field: `c${column}`,
    width: 80 + (column % 3) * 20,
    pinned: column === 0 ? 'start' : undefined,
    create: column % 25 === 24 ? italic : bold,
    render(cell, row) {
      cell.firstChild.textContent = `${row}:${column}`;
    },
  }));
  createTable(host, { count: 10_000, columns, rowHeight: 30 });
  let shown = new Set();
  for (const [x, y] of [
    [0, 200],
    [150, 0],
    [-150, 0],
    [150, -100],
  ].flatMap((step) => Array(25).fill(step))) {
    host.scrollBy(x, y);
    await atPaint();
    for (const cell of host.querySelectorAll('td')) {
      const column = cell.ariaColIndex - 1;
      const tag = column % 25 === 24 ? 'i' : 'b';
      const text = `${cell.parentNode.dataset.index}:${column}`;
      equal([cell.innerHTML, cell.dataset.field], [`<${tag}>${text}</${tag}>`, `c${column}`]);
      equal(cell.offsetLeft, host.querySelector(`th[data-field=c${column}]`).offsetLeft);
      shown = shown.add(text);
    }
  }
  ok(built < shown.size / 3, `few cells to be built, not ${built} for ${shown.size}`);
});
