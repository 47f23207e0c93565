// What shows as selected is what the application is told, over a source and with checkboxes.
import assert from 'node:assert/strict';
import { driverTest, inPage, pageTest } from '../support/browser.js';

const views = ['grid', 'table'];

pageTest(
  'all of a source is selected as "all except", which outlives a new source of its scope',
  async ({ mount, makeBackend, addSelection, equal, throws }) => {
    const view = mount({ source: { ...makeBackend({ total: 10_000 }).source, scope: 'tea' } });
    const { list } = view;
    const told = [];
    const disabled = ({ id }) => id === 5001;
    const selection = addSelection(list, { multiple: true, disabled, onChange: ({ value }) => told.push(value) });
    await view.until(() => list.itemAt(0));
    const click = (index, keys) =>
      list.elementAt(index).dispatchEvent(new MouseEvent('click', { bubbles: true, ...keys }));
    const unselected = async () =>
      (await view.rest()).visible.filter(({ element }) => element.ariaSelected === 'false').map(({ id }) => +id);
    selection.selectAll();
    click(2, { ctrlKey: true });
    equal(
      [told, selection.count, selection.has(9000), selection.has(2)],
      [[{ except: [] }, { except: [2] }], 9999, true, false],
    );
    await list.scrollToIndex(4998);
    await view.until(() => list.itemAt(4998) && list.itemAt(5001));
    equal([await unselected(), told.at(-1)], [[5001], { except: [2, 5001] }]);

    throws(() => selection.keys(), TypeError, 'value');
    list.setSource({ ...makeBackend({ total: 8000 }).source, scope: 'tea' });
    await view.until(() => list.itemAt(0));
    equal([await unselected(), selection.count], [[2], 7998]);
    selection.set({ except: [1] });
    equal(await unselected(), [1]);
    list.setSource({ ...makeBackend({ total: 8000 }).source, scope: 'milk', keepRows: true });
    // The old rows only stand in for the new ones.
    click(3);
    selection.selectAll();
    equal([await unselected().then(() => told.at(-1)), selection.count], [[], 0]);
    await view.until(() => !view.host.ariaBusy);
    click(3);
    equal(selection.value, [3]);
    throws(() => list.setOptions({ key: undefined }), TypeError, 'key', 'selection');

    list.setItems(kit.makeItems(4));
    selection.set({ except: [0, 77] });
    equal(selection.value, [1, 2, 3]);
    throws(() => selection.set({ except: 1 }), TypeError, 'except');
  },
  { views },
);

pageTest(
  'a range over rows that are not loaded is selected whole once they have come, or not at all',
  async ({ mount, makeBackend, addSelection, equal, ok }) => {
    const backend = makeBackend({ total: 50_000 });
    const view = mount({ source: { ...backend.source, cachedPages: 3 }, onLoadStatus() {} });
    const { list } = view;
    let told;
    addSelection(list, {
      multiple: true,
      onChange: ({ value, pending }) => {
        told = { value, pending };
      },
    });
    async function click(index, keys) {
      await list.scrollToIndex(index);
      await view.until(() => list.itemAt(index));
      list.elementAt(index).dispatchEvent(new MouseEvent('click', { bubbles: true, ...keys }));
    }
    await click(5);
    await list.scrollToIndex(2004);
    await view.until(() => list.itemAt(2004) && backend.inFlight === 0);
    backend.fail = true;
    await click(2004, { shiftKey: true });
    await view.until(() => backend.calls.length > 0 && backend.inFlight === 0);
    await view.rest();
    equal([told, view.host.querySelector('[role=alert]').checkVisibility()], [{ value: [5], pending: false }, true]);
    backend.fail = false;
    await click(2004, { shiftKey: true });
    equal(told, { value: [5], pending: true });
    await view.until(() => !told.pending);
    equal(
      told.value.toSorted((a, b) => a - b),
      Array.from({ length: 2000 }, (_, i) => i + 5),
    );
    ok(backend.mostAtOnce <= 8, `few requests at once, not ${backend.mostAtOnce}`);
  },
  { views: ['table'] },
);

pageTest(
  "a range may have 100,000 rows, counts from its row after a server's sort, and a new source ends its loading",
  async ({ mount, makeItems, addSelection, equal }) => {
    const sourceOf = (idAt) => ({
      scope: 'all',
      pageSize: 2000,
      cachedPages: 2,
      load: async ({ start, count }) => ({ items: makeItems(count, start).map(idAt), total: 200_000 }),
    });
    const view = mount({ source: sourceOf((item) => item) });
    const selection = addSelection(view.list, { multiple: true, refusalText: 'No.' });
    async function click(index, shiftKey) {
      await view.list.scrollToIndex(index);
      await view.until(() => view.list.itemAt(index));
      view.list.elementAt(index).dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey }));
    }
    const outcome = async () => {
      await view.until(() => !selection.pending);
      return [selection.count, view.host.querySelector('[role=alert]')?.textContent ?? ''];
    };
    await click(190_000, false);
    await click(90_001, true);
    equal(await outcome(), [100_000, '']);
    await click(90_000, true);
    equal(await outcome(), [100_000, 'No.']);

    document.body.dispatchEvent(new PointerEvent('pointerdown'));
    view.list.setSource(sourceOf(({ id }) => ({ id: 199_999 - id })));
    await click(10, true);
    equal([await outcome(), selection.has(190_000), selection.has(199_989)], [[9990, ''], true, true]);
    await click(39_000, true);
    view.list.setSource(sourceOf((item) => item));
    equal(await outcome(), [9990, 'No.']);
  },
);

driverTest(
  'checkboxes show the selection, and a click toggles',
  async (page) => {
    await inPage(page, async ({ mount, makeItems, addSelection, element }) => {
      // The renderer finds its own elements by their places.
      const create = (row) => row.append(element('', '', 'b'), element('', '', 'i'));
      const render = (row, { id }) => {
        row.style.height = '40px';
        [row.firstChild.textContent, row.lastChild.textContent] = ['Item ', id];
      };
      const view = mount({ items: makeItems(500), ...(kit.kind === 'list' && { create, render }) });
      kit.selection = addSelection(view.list, { checkboxes: true, disabled: ({ id }) => id === 4 });
      await view.rest();
    });
    const click = async (index, part = 'input') => {
      const [x, y] = await inPage(
        page,
        ({ view }, [row, selector]) => {
          const around = row < 0 ? view.host.querySelector('thead') : view.list.elementAt(row);
          const box = (around.querySelector(selector) ?? around).getBoundingClientRect();
          return [box.x + box.width / 2, box.y + box.height / 2];
        },
        [index, part],
      );
      await page.mouse.click(x, y);
    };
    const seen = () =>
      inPage(page, async ({ view, selection, equal }) => {
        const { rows } = await view.rest();
        for (const { element, id, index } of rows) {
          const boxes = element.querySelectorAll('input[type=checkbox]');
          equal(
            [boxes.length, boxes[0].checked, boxes[0].disabled],
            [1, selection.has(+(id ?? index)), index === 4],
            `row ${index}`,
          );
          equal(element.textContent.includes(`Item ${index}`), true, `the text of row ${index}`);
        }
        const all = view.host.querySelector('thead input');
        return [selection.count, all ? (all.indeterminate ? 'mixed' : all.checked) : null];
      });
    const inTable = await page.evaluate(() => kit.kind === 'table');
    const state = (count, all) => [count, inTable ? all : null];
    await click(0);
    await click(2, 'none');
    assert.deepEqual(await seen(), state(2, 'mixed'));
    await page.keyboard.down('Shift');
    await click(5);
    await page.keyboard.up('Shift');
    await click(0);
    await page.keyboard.press('ArrowDown');
    assert.deepEqual(await seen(), state(3, 'mixed'));
    await (inTable ? click(-1) : page.evaluate(() => kit.selection.selectAll()));
    await page.evaluate(() => kit.view.scrollBy(3000));
    assert.deepEqual(await seen(), state(499, true));
    await (inTable ? click(-1) : page.evaluate(() => kit.selection.set([])));
    await page.evaluate(() => kit.view.list.refresh());
    assert.deepEqual(await seen(), state(0, false));
    await inPage(page, async ({ view, selection, equal }) => {
      selection.destroy();
      view.scrollBy(500);
      await view.rest();
      equal(view.host.querySelector('input, [data-checkboxes]'), null);
    });
  },
  { views, everyEngine: true },
);

pageTest(
  "the head's checkbox follows the rows' and a filter",
  async ({ createTable, makeStage, makeItems, addSelection, atPaint, equal }) => {
    for (const data of [
      { items: makeItems(2) },
      { source: { load: async () => ({ items: makeItems(2), total: 2 }) } },
    ]) {
      const { host } = makeStage();
      const table = createTable(host, { ...data, key: 'id', columns: [{ field: 'id' }] });
      addSelection(table, { checkboxes: true });
      const states = [];
      for (const step of [0, 1, 2, 2, 1, () => table.setItems(makeItems(3)), 0]) {
        await atPaint();
        await atPaint();
        if (step.call) step();
        else host.querySelectorAll('input')[step].click();
        states.push(
          await atPaint(() =>
            host.querySelector('input').indeterminate ? 'mixed' : host.querySelector('input').checked,
          ),
        );
      }
      // "All" of a source ends with that source.
      equal(states, [true, 'mixed', false, 'mixed', true, data.source ? false : 'mixed', true]);
      host.remove();
    }
  },
);

pageTest(
  'onReorder refuses with false, unless it has changed the data itself',
  async ({ mount, makeItems, addReorder, equal }) => {
    const view = mount({ items: makeItems(4) });
    const { list } = view;
    let answer = () => false;
    addReorder(list, { onReorder: () => answer() });
    async function moveFirstDown() {
      await view.rest();
      list.elementAt(0).focus();
      for (const key of [' ', 'ArrowDown', ' ']) {
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        await view.paint();
      }
      return (await view.rest()).rows.map(({ id }) => id).join('');
    }
    equal(await moveFirstDown(), '0123');
    equal(document.querySelector('[aria-live]').textContent, 'Put back at position 1 of 4.');
    answer = () => {};
    equal(await moveFirstDown(), '1023');
    answer = () => Boolean(list.setItems(makeItems(4).reverse()));
    equal(await moveFirstDown(), '3210');
  },
);

pageTest(
  'a node that moves in and out leaves the ticks as they were',
  async ({ createTree, makeStage, atPaint, equal }) => {
    for (const [checked, byApplication] of [
      [['b'], false],
      [['a'], false],
      [['b'], true],
      [['a'], true],
    ]) {
      const flat = () => [{ id: 'a' }, { id: 'b' }];
      const onMove = ({ parent }) =>
        byApplication && tree.setRoots(parent ? [{ id: 'a', children: [{ id: 'b' }] }] : flat());
      const onCheck = (keys) => byApplication && queueMicrotask(() => tree.setChecked(keys));
      const { host } = makeStage();
      const tree = createTree(host, {
        roots: flat(),
        key: 'id',
        text: ({ id }) => id,
        checkboxes: true,
        checked,
        onMove: (move) => void onMove(move),
        onCheck,
      });
      for (const key of ['ArrowRight', 'ArrowLeft']) {
        tree.focus('b');
        await atPaint();
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, altKey: true, bubbles: true }));
        await atPaint();
        if (key === 'ArrowRight') equal(tree.checkedKeys, checked[0] === 'b' ? ['a', 'b'] : []);
      }
      equal(tree.checkedKeys, checked);
      host.remove();
    }
  },
);

pageTest(
  'a focused row whose page has left the cache still shows its tick, and a click unticks its own item',
  async ({ mount, makeBackend, addSelection, equal }) => {
    const view = mount({ source: { ...makeBackend({ total: 10_000 }).source, cachedPages: 1 } });
    const { list } = view;
    const selection = addSelection(list, { checkboxes: true });
    await view.until(() => list.itemAt(3));
    await view.rest();
    const row = list.elementAt(3);
    row.click();
    row.focus();
    await list.scrollToIndex(5000);
    await view.until(() => list.itemAt(5000) && !list.itemAt(3));
    await view.rest();
    equal([row.isConnected, row.ariaSelected, row.querySelector('[data-part=checkbox]').checked], [true, 'true', true]);
    row.click();
    equal(selection.value, []);
  },
  { views },
);
