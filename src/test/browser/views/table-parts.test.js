// A table's detail panels, shared headings, hidden columns, own titles and saved state.
import { driverTest, inPage, pageTest } from '../support/browser.js';

pageTest('a detail panel stands under its row, at the width of the table', async (kit) => {
  const { createTable, makeStage, makeItems, addSelection, addStyle, atPaint, equal, near, element } = kit;
  addStyle('tr { border-inline-start: 3px solid }');
  for (const [count, rowHeight, css] of [
    [3, undefined, ''],
    [3, 30, 'direction:rtl'],
    [80, 30, ''],
  ]) {
    const open = new Set([2, 500]);
    const { host } = makeStage(css);
    const columns = Array.from({ length: count }, (_, i) => ({
      field: `c${i}`,
      value: ({ id }) => id,
      pinned: i === count - 1 ? 'end' : undefined,
    }));
    const detail = {
      when: ({ id }) => open.has(id),
      render: (panel, { id }) => panel.append(element('height:100px', `About ${id}`)),
    };
    const table = createTable(host, { items: makeItems(1000), key: 'id', columns, rowHeight, detail });
    const selection = addSelection(table);
    const panels = () =>
      atPaint(() => Array.from(host.querySelectorAll('[data-part=detail]'), (panel) => panel.textContent));
    const boxOf = (part) => part.getBoundingClientRect();
    equal(await panels(), ['About 2']);
    for (const left of [0, 2000]) {
      host.scrollLeft = left;
      await atPaint();
      await atPaint();
      const row = table.elementAt(2);
      const [panel, ...cells] = [...row.children].reverse().map(boxOf);
      for (const cell of cells) near(cell.bottom, panel.top, 'the bottom of a cell');
      near(panel.width, boxOf(host.querySelector('table')).width - 3, 'its width');
      near(boxOf(table.elementAt(3)).top, panel.bottom, 'the next row');
      if (rowHeight) near(cells[0].height, rowHeight, "a cell's height");
    }
    host.querySelector('[data-part=detail] div').click();
    equal(selection.count, 0);

    await table.scrollToIndex(499);
    equal(await panels(), ['About 500']);
    const { top } = boxOf(table.elementAt(499));
    open.delete(500);
    open.add(497);
    table.refresh();
    equal(await panels(), ['About 497']);
    near(boxOf(table.elementAt(499)).top, top, "the reader's row");
    table.setOptions({ detail: undefined });
    equal(await panels(), []);
    table.destroy();
    host.remove();
  }
});

pageTest('neighbours of one group share a heading, however the columns change', async (kit) => {
  const { createTable, makeStage, makeItems, atPaint, equal, near } = kit;
  for (const css of ['', 'direction:rtl']) {
    const { host } = makeStage(css);
    const columns = Array.from({ length: 90 }, (_, i) => ({
      field: `c${i}`,
      value: () => i,
      width: 60 + (i % 4) * 10,
      sortable: true,
      group: i % 6 === 5 ? undefined : `G${Math.floor(i / 6)}`,
      pinned: i < 2 ? 'start' : undefined,
    }));
    const table = createTable(host, { items: makeItems(100), columns, rowHeight: 30 });
    async function headings() {
      await atPaint();
      await atPaint();
      const all = [...host.querySelectorAll('th[scope=colgroup]')];
      for (const heading of all) {
        const first = +heading.ariaColIndex;
        for (const [number, side] of [
          [first, css ? 'right' : 'left'],
          [first + heading.colSpan - 1, css ? 'left' : 'right'],
        ]) {
          const title = host.querySelector(`th[scope=col][aria-colindex="${number}"]`);
          if (title)
            near(
              heading.getBoundingClientRect()[side],
              title.getBoundingClientRect()[side],
              `the ${side} of ${heading.textContent}`,
            );
        }
      }
      return all.map((heading) => `${heading.textContent}:${heading.colSpan}`);
    }
    equal((await headings()).slice(0, 3), ['G0:2', 'G0:3', 'G1:5']);
    equal([table.elementAt(0).ariaRowIndex, host.querySelector('table').ariaRowCount], ['3', '102']);
    host.querySelector('th[scope=colgroup]').click();
    equal(table.sort, []);
    await table.scrollToCell(50, 61);
    equal((await headings()).includes('G10:5'), true);
    near(table.elementAt(50).getBoundingClientRect().top, host.querySelector('thead').getBoundingClientRect().bottom);
    table.setOptions({ columns: columns.map((column, i) => ({ ...column, hidden: i === 62 })) });
    equal((await headings()).includes('G10:4'), true);
    table.setOptions({ columns: columns.map(({ group, ...column }) => column) });
    equal([await headings(), table.elementAt(50).ariaRowIndex], [[], '52']);
    host.remove();
  }
});

pageTest('a hidden column keeps its width and its sort, and a column has its classes', async (kit) => {
  const { createTable, makeStage, makeItems, atPaint, equal } = kit;
  const { host } = makeStage();
  const columnsWith = (hidden, className) => [
    { field: 'id', width: 100, resizable: true, hidden: hidden.includes('id') },
    { field: 'name', value: () => 'n', className, renderFooter() {}, hidden: hidden.includes('name') },
  ];
  const table = createTable(host, {
    items: makeItems(50),
    columns: columnsWith([], 'one two'),
    sort: [{ field: 'id', direction: 'desc' }],
  });
  const cells = (selector) =>
    atPaint(() =>
      Array.from(host.querySelectorAll(selector), (cell) =>
        `${cell.dataset.field} ${cell.ariaColIndex} ${cell.className}`.trim(),
      ),
    );
  equal(await cells(':is(thead tr, tfoot tr, [data-index="0"]) > .one'), Array(3).fill('name 2 one two'));
  host
    .querySelector('[role=separator]')
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  const widthOfFirst = () => atPaint(() => host.querySelector('th').offsetWidth);
  const resized = await widthOfFirst();
  table.setOptions({ columns: columnsWith(['id'], 'three') });
  equal([await cells('th, [data-index="0"] > *'), table.items[0].id], [Array(2).fill('name 1 three'), 49]);
  table.setOptions({ columns: columnsWith(['id', 'name']) });
  equal(await cells('th, td'), []);
  table.setOptions({ columns: columnsWith([]) });
  equal(
    [await widthOfFirst(), resized > 100, await cells('[data-index="0"] > *')],
    [resized, true, ['id 1', 'name 2']],
  );
});

pageTest(
  'a header with no title sorts on a click, but not on a control',
  async ({ createTable, makeStage, makeItems, atPaint, equal }) => {
    const { host } = makeStage();
    const renderHeader = (cell) => {
      cell.innerHTML = '<b>Number</b><input type="checkbox">';
    };
    const table = createTable(host, {
      items: makeItems(5),
      columns: [{ field: 'id', sortable: true, resizable: true, renderHeader }],
    });
    await atPaint();
    equal(
      [host.querySelector('th').textContent, host.querySelector('[data-part=sort]').ariaLabel],
      ['Number', 'Number'],
    );
    for (const selector of ['input', '[role=separator]', 'b']) host.querySelector(selector).click();
    equal(table.sort, [{ field: 'id', direction: 'asc' }]);
  },
);

pageTest(
  "a table's state has its sort and its widths",
  async ({ createTable, makeStage, makeItems, atPaint, equal }) => {
    const columns = [
      { field: 'id', width: 100, sortable: true, resizable: true },
      { field: 'rest', value: () => '' },
    ];
    const open = (options) => createTable(makeStage().host, { items: makeItems(1000), key: 'id', columns, ...options });
    const seen = (table) =>
      atPaint(() => [
        table.sort,
        table.host.querySelector('th').offsetWidth,
        table.itemAt(table.visibleRange.first)?.id,
      ]);
    const first = open({ sort: [{ field: 'id', direction: 'desc' }] });
    await first.scrollToIndex(300);
    first.host
      .querySelector('[role=separator]')
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    const expected = await seen(first);
    const initial = JSON.parse(JSON.stringify(first.getState()));
    first.host.remove();

    const second = open({ initial });
    equal(await seen(second), expected);
    second.restoreState({ version: 1, row: 10, offset: 5 });
    equal(await seen(second), [expected[0], expected[1], 989], 'after a state with neither');
    second.restoreState({
      version: 1,
      row: 10,
      offset: 5,
      sort: [null, { field: 'gone' }],
      widths: [7, ['id', 'wide']],
    });
    equal(await seen(second), [[], 100, 10], 'after a damaged state');
    second.host.remove();

    const sourceOf = (sort) => ({
      load: async ({ start, count }) => ({
        total: 1000,
        items: (sort.length ? makeItems(1000).reverse() : makeItems(1000)).slice(start, start + count),
      }),
    });
    const remote = open({
      items: undefined,
      source: sourceOf([]),
      initial,
      onSort: (sort) => setTimeout(() => remote.setSource(sourceOf(sort)), 30),
    });
    await kit.watch(remote, remote).until(() => remote.itemAt(remote.visibleRange.first)?.id === expected[2]);
    equal(await seen(remote), expected, 'sorted by a server');
  },
);

pageTest('the empty notice stays in sight when the head is scrolled sideways', async (kit) => {
  const { host } = kit.makeStage();
  const columns = ['a', 'b', 'c'].map((field) => ({ field, width: 500 }));
  const empty = kit.element('', 'Nothing');
  kit.createTable(host, { items: [], columns, empty });
  await kit.atPaint();
  host.scrollLeft = 700;
  kit.equal(await kit.atPaint(() => [host.scrollLeft, empty.getBoundingClientRect().left]), [700, 0]);
});

driverTest('after a sort from the keyboard, Tab goes on to the rows in sight', async (page) => {
  await inPage(page, async (kit) => {
    const columns = [{ field: 'id', sortable: true }];
    kit.table = kit.createTable(kit.makeStage().host, { items: kit.makeItems(3000).reverse(), key: 'id', columns });
    kit.addSelection(kit.table, { multiple: true });
    await kit.table.scrollToIndex(1100);
    kit.table.elementAt(1100).focus();
    kit.table.host.querySelector('th button').focus();
  });
  await page.keyboard.press('Enter');
  await inPage(page, ({ atPaint }) => atPaint());
  await page.keyboard.press('Tab');
  await inPage(page, async ({ table, atPaint, equal }) =>
    equal(await atPaint(() => [table.indexOfNode(document.activeElement), table.visibleRange.first]), [0, 0]),
  );
});
