// A table whose rows and columns change while it is being used.
import { driverTest, inPage, pageTest } from '../support/browser.js';
import { press } from '../support/input.js';

async function mountPrices(kit, { css, count = 300, ...options } = {}) {
  kit.host = kit.makeStage(css).host;
  kit.items = Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, price: (id * 37) % count }));
  kit.columns = [
    { field: 'name', width: 150, resizable: true, sortable: true },
    { field: 'price', width: 150, sortable: true },
  ];
  kit.table = kit.createTable(kit.host, { items: kit.items, key: 'id', columns: kit.columns, ...options });
  kit.texts = (selector) => Array.from(kit.host.querySelectorAll(selector), (element) => element.textContent);
  kit.box = (selector) => kit.host.querySelector(selector).getBoundingClientRect();
  await kit.atPaint();
}

const tableTest = (name, options, body) =>
  pageTest(name, `async (kit) => { await (${mountPrices})(kit, ${JSON.stringify(options)}); await (${body})(kit); }`);

tableTest(
  'it stays sorted, and at its top, through every kind of update',
  { sort: [{ field: 'price', direction: 'desc' }] },
  async ({ table, items, atPaint, equal }) => {
    const changes = [
      () => {
        for (const id of [3, 50, 200]) items[id].price += 500 + id;
        for (const id of [3, 50, 200]) table.update(table.indexOfKey(id), items[id]);
      },
      () => {
        items[7].price = 2000;
        table.refresh(table.indexOfKey(7));
      },
      () => {
        for (const item of items) item.price = (item.id * 91) % 307;
        table.refresh();
      },
      () => table.setItems(items.map((item) => ({ ...item, price: (item.id * 17) % 311 }))),
      () => table.setItems([...items, { id: -1, price: 9000 }]),
      () =>
        table.append([
          { id: -2, price: 9001 },
          { id: -3, price: 9002 },
        ]),
    ];
    for (const change of changes) {
      change();
      await atPaint();
      const prices = table.items.map(({ price }) => price);
      equal([prices, table.scrollOffset], [prices.toSorted((a, b) => b - a), 0], `the order after ${change}`);
    }
  },
);

tableTest(
  'it sorts within its groups, unless the sort keeps them together by itself',
  { count: 6 },
  async ({ table, texts, atPaint, equal }) => {
    const lines = async (options) => {
      table.setOptions(options);
      await atPaint();
      return texts('[data-group], td[data-field=price]').join(' ');
    };
    const by = ({ price }) => (price % 2 ? 'odd' : 'even');
    const down = [{ field: 'price', direction: 'desc' }];
    equal(await lines({ groups: { by }, sort: down }), 'even 4 2 0 odd 5 3 1');
    table.append([{ id: 9, price: 6 }]);
    equal(await lines({}), 'even 6 4 2 0 odd 5 3 1');
    equal(await lines({ groups: { by: ({ price }) => (price < 3 ? 'low' : 'high') } }), 'high 6 5 4 3 low 2 1 0');
    equal(
      await lines({ groups: { counts: [3, 4], render: (header, group) => header.append('AB'[group]) } }),
      'A 2 1 0 B 6 5 4 3',
    );
    const numbers = Array.from(document.querySelectorAll('tr'), (row) => Number(row.ariaRowIndex));
    equal([numbers, document.querySelector('table').ariaRowCount], [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10], '10']);
  },
);

tableTest(
  'value, compare, align, the limits of a width, and rowClass',
  { count: 4 },
  async ({ table, host, texts, box, atPaint, equal, near, throws }) => {
    const sizes = ['S', 'M', 'L', 'XL'];
    const size = {
      field: 'size',
      value: ({ id }) => sizes[(id + 2) % 4],
      compare: (a, b) => sizes.indexOf(a) - sizes.indexOf(b),
      align: 'end',
      maxWidth: 80,
    };
    table.setOptions({
      columns: [size, { field: 'name', minWidth: 350 }, { field: 'price' }],
      sort: [{ field: 'size' }, { field: 'name' }],
      rowClass: ({ id }, index) => `at-${index} ${id === 2 ? 'two' : ''}`,
    });
    await atPaint();
    equal(texts('td[data-field=size]'), sizes);
    equal(
      [getComputedStyle(host.querySelector('td')).textAlign, host.querySelectorAll('[aria-sort]').length],
      ['end', 1],
    );
    near(box('th[data-field=size]').width, 80);
    near(box('th[data-field=name]').width, 350);
    near(box('th[data-field=price]').right, host.clientWidth);
    table.setOptions({ sort: [{ field: 'size', direction: 'desc' }] });
    await atPaint();
    equal(
      [...host.querySelectorAll('[data-index]')].map((row) => [...row.classList].sort().join(' ')),
      ['at-0', 'at-1', 'at-2', 'at-3 two'],
    );
    throws(() => table.setOptions({ columns: [{ field: 'id', minWidth: 90, maxWidth: 50 }] }), RangeError, 'maxWidth');
    throws(() => table.setOptions({ columns: [{ field: 'id', align: 'left' }] }), TypeError, 'align');
  },
);

tableTest(
  'a foot sticks, follows the data, and hides no row at the end',
  {},
  async ({ table, columns, host, texts, box, atPaint, equal, near }) => {
    const renderFooter = (cell) => cell.append(`${table.items.length} items`);
    table.setOptions({ columns: [{ ...columns[0], renderFooter }, columns[1]] });
    await atPaint();
    equal(texts('tfoot td'), ['300 items', '']);
    near(box('tfoot').bottom, host.clientHeight);
    await table.scrollToIndex(100, { align: 'end' });
    near(box('[data-index="100"]').bottom, box('tfoot').top);
    await table.scrollToEnd();
    near(box('[data-index="299"]').bottom, box('tfoot').top);
    near(box('tfoot').bottom, host.clientHeight);
    table.splice(3, 297);
    await atPaint();
    equal(texts('tfoot td')[0], '3 items');
    near(box('tfoot').top, box('[data-index="2"]').bottom);
    table.setOptions({ columns });
    await atPaint();
    equal(host.querySelector('tfoot'), null);
  },
);

tableTest(
  'a change of columns touches only the cells that differ',
  {},
  async ({ table, host, texts, atPaint, equal }) => {
    const rendered = [];
    const [name, price, id] = ['name', 'price', 'id'].map((field) => ({
      field,
      render(cell, item) {
        rendered.push(field);
        cell.append(Object.assign(document.createElement('button'), { textContent: item[field] }));
      },
    }));
    table.setOptions({ columns: [name, price] });
    const button = table.elementAt(2).querySelector('[data-field=price] button');
    button.focus();
    await atPaint();
    rendered.length = 0;
    table.setOptions({ columns: [id, { ...price, width: 90, title: 'Cost' }, { ...name, pinned: 'end' }] });
    await atPaint();
    equal([[...new Set(rendered)], document.activeElement === button], [['id'], true]);
    equal(
      [texts('th'), texts('[data-index="2"] td')],
      [
        ['id', 'Cost', 'name'],
        ['2', '74', 'Item 2'],
      ],
    );
    equal(
      Array.from(host.querySelectorAll('[data-index="2"] td'), (cell) => cell.ariaColIndex),
      ['1', '2', '3'],
    );
  },
);

tableTest('a scroll that is made inside onSort stands', {}, async ({ table, host, atPaint, equal }) => {
  table.setOptions({ onSort: () => table.scrollToIndex(120) });
  host.querySelector('button').click();
  await atPaint();
  equal(table.visibleRange.first, 120);
});

tableTest(
  'every column can be reached, however wide the pinned ones are',
  { css: 'width:360px' },
  async ({ table, host, box, atPaint, equal }) => {
    const columns = [
      { field: 'name', width: 220, pinned: 'start' },
      { field: 'price', width: 100 },
      { field: 'id', width: 140, pinned: 'end' },
    ];
    table.setOptions({ columns });
    for (const [index, { field }] of columns.entries()) {
      await table.scrollToCell(0, index);
      const { x, y, width } = box(`td[data-field=${field}]`);
      equal(document.elementFromPoint(x + width / 2, y + 5).dataset.field, field);
    }
    host.style.width = '470px';
    await atPaint();
    equal(host.querySelectorAll('th[data-pinned]').length, 2, 'the pinned titles once there is room');
  },
);

tableTest(
  'a long title leaves its arrow and its handle in sight',
  { sort: [{ field: 'name' }] },
  async ({ table, columns, box, atPaint, ok }) => {
    table.setOptions({ columns: [{ ...columns[0], width: 70, title: 'A very long title indeed' }] });
    await atPaint();
    for (const part of ['arrow', 'resizer'])
      ok(box(`[data-part=${part}]`).right <= box('th').right + 0.5, `the ${part} to show`);
  },
);

for (const count of [20, 200]) {
  pageTest(
    `scrolling ${count} columns sideways makes no row shorter`,
    async (kit, columnCount) => {
      const { host } = kit.makeStage();
      const columns = Array.from({ length: columnCount }, (_, i) => ({
        field: `c${i}`,
        width: 120,
        value: () => (i === 12 ? 'word '.repeat(20) : i),
      }));
      const table = kit.createTable(host, { count: 100, columns });
      const heights = [];
      for (let left = 0; left < 3000; left += 300) {
        host.scrollLeft = left;
        await kit.atPaint();
        heights.push(table.elementAt(1).offsetHeight);
      }
      kit.equal(
        heights,
        heights.toSorted((a, b) => a - b),
      );
      kit.equal(new Set(heights).size, columnCount > 50 ? 2 : 1, 'the number of heights');
    },
    { argument: count },
  );
}

driverTest(
  "a pinned cell has its row's colour, and hides what passes beneath it",
  async (page) => {
    await inPage(page, mountPrices, { rowHeight: 30 });
    await inPage(page, async ({ table, host, addStyle, atPaint }) => {
      addStyle(
        '[data-index="1"] { background: #00f } [data-index="2"] { background: #f008 } td[data-field=price] { background: #0f0 }',
      );
      table.setOptions({
        columns: [
          { field: 'name', width: 200, pinned: 'start' },
          { field: 'price', width: 2000 },
        ],
      });
      await atPaint();
      host.scrollLeft = 300;
      await atPaint();
    });
    await inPage(
      page,
      async (kit, png) => {
        const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
        const canvas = new OffscreenCanvas(800, 600).getContext('2d');
        canvas.drawImage(picture, 0, 0);
        const colours = [0, 1, 2].map((index) => [
          ...canvas.getImageData(180, kit.box(`[data-index="${index}"]`).top + 15, 1, 1).data.slice(0, 3),
        ]);
        kit.equal(colours, [
          [255, 255, 255],
          [0, 0, 255],
          [255, 119, 119],
        ]);
      },
      await page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    );
  },
  { needs: ['devtools'] },
);

driverTest(
  'a resize goes on while the page passes each width back',
  async (page) => {
    await inPage(page, mountPrices);
    const [x, y] = await inPage(page, ({ table, columns, box }) => {
      table.setOptions({
        onColumnResize: (_, width) =>
          table.setOptions({ columns: [{ ...columns[0], width, maxWidth: 240 }, columns[1]] }),
      });
      const handle = box('[data-part=resizer]');
      return [handle.x + 4, handle.y + 8];
    });
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 120, y, { steps: 6 });
    await page.mouse.up();
    await inPage(page, async ({ table, box, atPaint, equal }) =>
      equal(await atPaint(() => [box('th').width, table.sort]), [240, []]),
    );
  },
  { everyEngine: true },
);

driverTest(
  'a field in a title keeps its text as the columns change, and does not sort',
  async (page) => {
    await inPage(page, mountPrices);
    await inPage(page, ({ table, columns, items }) => {
      const show = () =>
        table.setOptions({
          columns: [{ ...columns[0], width: 300, renderHeader: (cell) => renderHeader(cell) }, columns[1]],
        });
      const renderHeader = (cell) => {
        cell.innerHTML = '<input size="8">';
        cell.firstChild.oninput = ({ target }) =>
          table.setItems(items.filter(({ name }) => name.includes(target.value))) ?? show();
      };
      show();
    });
    await page.evaluate(() => kit.atPaint());
    await page.click('th input');
    await page.keyboard.type('299');
    await inPage(page, async ({ table, host, atPaint, equal }) => {
      await atPaint();
      equal(
        [
          table.count,
          table.sort,
          Array.from(host.querySelector('th').children, (part) => part.dataset.part ?? part.value),
        ],
        [1, [], ['sort', '299', 'resizer']],
      );
    });
  },
  { everyEngine: true },
);

for (const sort of [[], [{ field: 'first', direction: 'desc' }]]) {
  driverTest(
    `Tab goes on to the next field while the row is saved${sort.length ? ' and moves' : ''}`,
    async (page) => {
      await inPage(
        page,
        async (kit, by) => {
          const editor = (field) => ({
            field,
            render(cell, item) {
              const input = Object.assign(cell.appendChild(document.createElement('input')), { value: item[field] });
              input.onchange = () => kit.table.update(kit.table.indexOfKey(item.id), { ...item, [field]: input.value });
            },
          });
          const items = kit.makeItems(50).map(({ id }) => ({ id, first: '', last: 'old' }));
          kit.table = kit.createTable(kit.makeStage().host, {
            items,
            key: 'id',
            sort: by,
            columns: [editor('first'), editor('last')],
          });
          await kit.atPaint();
        },
        sort,
      );
      await page.click('[data-index="4"] input');
      await page.keyboard.type('Ada');
      await press(page, 'Tab');
      await page.keyboard.type('King');
      await press(page, 'Tab');
      await inPage(page, ({ table, equal }) =>
        equal(table.itemAt(table.indexOfKey(4)), { id: 4, first: 'Ada', last: 'King' }),
      );
    },
    { everyEngine: true },
  );
}

pageTest("the theme keeps the page's own colour scheme and text colour", async (kit) => {
  const link = Object.assign(document.head.appendChild(document.createElement('link')), {
    rel: 'stylesheet',
    href: '/dist/style.css',
  });
  await new Promise((resolve) => link.addEventListener('load', resolve));
  const { host } = kit.makeStage('color:rgb(1, 2, 3)');
  kit.createTable(host, { items: [{ name: 'First' }], columns: [{ field: 'name' }] });
  const { colorScheme, color } = await kit.atPaint(() => getComputedStyle(host.querySelector('td')));
  kit.equal([colorScheme, color], ['normal', 'rgb(1, 2, 3)']);
});
