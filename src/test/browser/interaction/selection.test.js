import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { DATA_VIEWS, driverTest, inPage, pageTest } from '../support/browser.js';
import { centerOf, clickRow, press } from '../support/input.js';

/** Every tenth item, from the fifth on, is disabled. */
const start = (page, options = {}) =>
  inPage(
    page,
    async ({ mount, addSelection }, { multiple = true, count }) => {
      const view = mount({ label: 'Items', ...(count && { count }) });
      kit.log = [];
      kit.selection = addSelection(view.list, {
        multiple,
        ...(!count && { text: ({ id }) => (id === 7001 ? 'Tea' : `Item ${id}`), disabled: ({ id }) => id % 10 === 5 }),
        onChange: (selection) => kit.log.push(selection.count),
        onActivate: (item, index) => kit.log.push(`${item.id} at ${index}`),
      });
      await view.rest();
    },
    options,
  );

const keys = (page) => page.evaluate(() => kit.selection.keys().sort((a, b) => a - b));
const focused = (page) => page.evaluate(() => Number(document.activeElement.dataset.index));
const marked = (page) =>
  page.evaluate(() =>
    kit.atPaint(() => [...document.querySelectorAll('[aria-selected=true]')].map((row) => +row.dataset.id)),
  );

driverTest(
  'clicks select, toggle and reach across rows that were never rendered',
  async (page) => {
    await start(page);
    await clickRow(page, 1);
    await clickRow(page, 3, 'Control');
    await clickRow(page, 5, 'Control');
    assert.deepEqual(
      [await keys(page), await marked(page)],
      [
        [1, 3],
        [1, 3],
      ],
    );
    await clickRow(page, 1, 'Control');
    assert.deepEqual(await keys(page), [3]);
    await page.evaluate(() => kit.view.list.scrollToIndex(5000));
    await clickRow(page, 5000, 'Shift');
    assert.deepEqual(await page.evaluate(() => [kit.log, `${getSelection()}`]), [[1, 2, 1, 4500], '']);
  },
  { views: DATA_VIEWS, everyEngine: true },
);

driverTest(
  'keys move, extend, pass disabled rows, type ahead and activate',
  async (page) => {
    await start(page);
    await clickRow(page, 3);
    await press(page, 'ArrowDown', 'Shift+ArrowDown');
    assert.deepEqual(await keys(page), [4, 6]);
    await press(page, 'Control+ArrowDown', 'Control+ArrowDown', ' ');
    assert.deepEqual(await keys(page), [4, 6, 8]);
    await press(page, 'End');
    assert.deepEqual([await marked(page), await focused(page)], [[9999], 9999]);
    await press(page, 'Home', 'PageDown');
    assert.ok((await focused(page)) > 5 && (await focused(page)) < 12);
    await press(page, 't', 'e', 'Enter');
    await page.mouse.click(...(await centerOf(page, 7001)), { count: 2 });
    assert.deepEqual(await page.evaluate(() => kit.log.slice(-2)), ['7001 at 7001', '7001 at 7001']);
    await press(page, 'Control+a');
    assert.equal((await keys(page)).length, 9000);
  },
  { views: ['table'], everyEngine: true },
);

driverTest(
  'arrows go both ways in a grid',
  async (page) => {
    await start(page);
    await clickRow(page, 0);
    await press(page, 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp');
    assert.deepEqual([await keys(page), await focused(page)], [[3], 3]);
  },
  { layouts: ['grid'] },
);

driverTest('a single selection stays single, and is one stop for Tab', async (page) => {
  await start(page, { multiple: false });
  await page.evaluate(() => document.body.append(document.createElement('input')));
  await press(page, 'Tab');
  assert.equal(await focused(page), 0);
  await clickRow(page, 1);
  await clickRow(page, 3, 'Shift');
  await press(page, 'Control+a');
  assert.deepEqual(await keys(page), [3]);
  await press(page, 'Tab');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'input');
});

driverTest('two billion rows are selected at once', async (page) => {
  await start(page, { count: 2 ** 31 - 1 });
  await clickRow(page, 0);
  await press(page, 'Control+a');
  await clickRow(page, 2, 'Control');
  await inPage(page, ({ selection, equal, throws }) => {
    equal([selection.count, selection.has(2), selection.has(2e9)], [2 ** 31 - 2, false, true]);
    throws(() => selection.keys(), RangeError, '2^24');
  });
});

driverTest(
  'keys typed into a field in a row are left alone',
  async (page) => {
    await inPage(page, ({ mount, addSelection }) => {
      const { list } = mount({ render: (row) => row.append(document.createElement('input')) });
      kit.selection = addSelection(list, { multiple: true, text: () => 'tea' });
    });
    await page.click('input');
    await press(page, 't', ' ', 'Home', 'e', 'Control+a', 'ArrowDown');
    assert.deepEqual([await page.evaluate(() => document.activeElement.value), await keys(page)], ['et ', []]);
  },
  { everyEngine: true },
);

pageTest(
  'it follows keys through sorting, filtering and prepending',
  async (kit) => {
    const { mount, addSelection, makeItems, equal, atPaint } = kit;
    const { list, host } = mount({ items: makeItems(6) });
    const selection = addSelection(list, { multiple: true });
    const shown = () => atPaint(() => [...host.querySelectorAll('[aria-selected=true]')].map((row) => +row.dataset.id));
    selection.selectAll();
    list.prepend(makeItems(2, -2));
    equal(await shown(), [0, 1, 2, 3, 4, 5]);
    list.setItems(makeItems(4, 4).reverse(), { scroll: 'start' });
    equal([await shown(), selection.count], [[5, 4], 6]);
    selection.set([1, 7]);
    list.setItems(makeItems(4));
    equal([await shown(), selection.has(7)], [[1], true]);
  },
  { views: DATA_VIEWS },
);

driverTest(
  'it has the roles of its pattern, and takes them away again',
  async (page) => {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    await inPage(page, async ({ mount, addSelection, addReorder, addFind, kind, equal, throws, sleep }) => {
      const view = mount({ label: 'Items', groups: { by: ({ id }) => id >> 2 }, items: kit.makeItems(200) });
      const roles = async () => {
        await view.rest();
        return [...view.host.querySelectorAll('[role]')].map((e) => `${e.role} ${e.ariaSelected} ${e.tabIndex}`);
      };
      const before = await roles();
      const addOns = [addSelection(view.list), addReorder(view.list), addFind(view.list, { text: () => 'tea' })];
      addOns[0].set([1]);
      await sleep(150);
      equal(view.host.querySelector('[data-tealist]').role, kind === 'table' ? 'grid' : 'listbox');
      equal(
        (await axe.run(view.host)).violations.map(({ id }) => id),
        [],
      );
      throws(() => addSelection(view.list), TypeError, 'selection');
      for (const addOn of [...addOns, ...addOns]) addOn.destroy();
      equal(await roles(), before);
      equal(view.host.querySelector('[data-part=find], [aria-live]'), null);
    });
  },
  { views: ['grid', 'table'] },
);

pageTest('add-ons check their arguments, survive a callback that throws, and end with the view', async (kit) => {
  const { mount, addSelection, addReorder, addFind, equal, throws, takeErrors } = kit;
  throws(() => addSelection({}), TypeError, 'view');
  throws(() => addReorder(mount({ count: 5 }).list), TypeError, 'items');
  const { list, host, paint } = mount();
  throws(() => addSelection(list, { multiple: 1 }), TypeError, 'multiple');
  throws(() => addReorder(list, { handle: '[' }), TypeError, 'handle');
  throws(() => addFind(list, {}), TypeError, 'text');
  const selection = addSelection(list, { onChange: () => null.field });
  addReorder(list);
  addFind(list, { text: String });
  selection.set([2]);
  (await paint()).covered();
  equal([takeErrors().length, selection.keys()], [1, [2]]);
  list.destroy();
  selection.set([3]);
  await paint();
  equal([host.innerHTML, host.getAttributeNames()], ['', ['style']]);
});

pageTest(
  'the focus moves without scrolling where a browser ignores preventScroll, as those on Android do',
  async ({ mountAt, addSelection, near, equal }) => {
    const { focus } = HTMLElement.prototype;
    HTMLElement.prototype.focus = function () {
      focus.call(this);
      this.scrollIntoView({ block: 'center' });
    };
    const view = await mountAt(100);
    addSelection(view.list);
    await view.paint();
    focus.call(view.list.elementAt(100));
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    near((await view.rest()).item(100).start, 0);
    equal(document.activeElement, view.list.elementAt(101));
  },
  { layouts: ['host', 'window', 'ancestor'], everyEngine: true },
);

pageTest(
  "removed rows leave the selection, hidden ones stay, and the head's checkbox goes by the rows that show",
  async ({ createTable, makeStage, addSelection, atPaint, equal }) => {
    let calls = 0;
    const items = Array.from({ length: 2000 }, (_, id) => ({ id: id === 5 ? 1 : id }));
    const key = ({ id }) => ++calls && id;
    const table = createTable(makeStage().host, { items, key, columns: [{ field: 'id' }] });
    const selection = addSelection(table, { checkboxes: true, disabled: ({ id }) => id % 2 === 0 });
    const head = () => table.host.querySelector('thead input');
    const state = () => atPaint(() => [selection.count, head().indeterminate ? 'mixed' : head().checked]);
    await atPaint();
    head().click();
    equal(await state(), [999, true]);
    calls = 0;
    table.host.scrollTop = 400;
    table.update(7, { id: 7 });
    equal([await state(), calls < 500], [[999, true], true]);
    // Another row has the key 1 too.
    table.splice(1, 3);
    equal([await state(), selection.has(1), selection.has(3)], [[998, true], true, false]);
    table.setItems(items.slice(100, 110));
    await atPaint();
    head().click();
    equal(await state(), [993, false]);
    table.setItems(items);
    equal(await state(), [993, 'mixed']);
  },
);
