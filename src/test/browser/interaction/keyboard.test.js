// The focus can be seen and is never lost, and keys reach every control and lead out again.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { addScript, driverTest, inPage, pageTest } from '../support/browser.js';
import { centerOf, clickRow, press } from '../support/input.js';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** A button on each side of the view, and the focus on the first. */
function surround({ element }) {
  document.body.prepend(element('position:fixed;top:0;right:0', 'Before', 'button'));
  document.body.append(element('position:fixed;bottom:0;right:0', 'After', 'button'));
  document.querySelector('button').focus();
  return kit.atPaint();
}

/** The text that has the focus after each key, in brackets if it is covered or out of sight. */
async function stops(page, ...chords) {
  const found = [];
  for (const chord of chords) {
    await press(page, chord);
    found.push(
      await page.evaluate(() =>
        kit.atPaint(() => {
          const focused = document.activeElement;
          const { left, top, width, height } = focused.getBoundingClientRect();
          const text = focused.querySelector('[data-tealist]') ? 'host' : focused.textContent;
          const hit = document.elementFromPoint(left + width / 2, top + height / 2);
          // WebKit's overlay scrollbars lie over the rows, and count as the host.
          const isOnScrollbar = hit?.matches(':has(> [data-tealist-root])');
          return focused.contains(hit) || isOnScrollbar ? text : `[${text}]`;
        }),
      ),
    );
  }
  return found;
}

async function violations(page) {
  await addScript(page, axe);
  const options = { rules: { region: { enabled: false } } };
  return page.evaluate(
    async (how) => (await axe.run('body', how)).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    options,
  );
}

const withButtons = ({ mount, element }) =>
  void mount({ render: (row, { id }) => row.append(`Row ${id}`, element('height:40px', `B${id}`, 'button')) });

driverTest(
  "with a selection, Tab stops at one row and at that row's controls",
  async (page) => {
    await inPage(page, withButtons);
    await inPage(page, ({ addSelection, view }) => addSelection(view.list, {}).set([501]));
    await inPage(page, surround);
    assert.deepEqual(await stops(page, 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab'), [
      'Row 501B501',
      'B501',
      'After',
      'B501',
      'Row 501B501',
      'Before',
    ]);
    assert.equal(await page.$$eval('[inert]', (found) => found.length), 0);
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'], everyEngine: true },
);

driverTest(
  'with no selection, Ctrl+End and Ctrl+Home lead out of the rows',
  async (page) => {
    await inPage(page, withButtons);
    await inPage(page, surround);
    assert.deepEqual(await stops(page, 'Tab', 'Tab', 'Control+Home', 'Tab', 'Tab', 'Control+End'), [
      'host',
      'B0',
      'Before',
      'host',
      'B0',
      'After',
    ]);
  },
  { views: ['grid', 'table'], everyEngine: true },
);

driverTest(
  'Tab never leaves the focus under what sticks',
  async (page) => {
    await inPage(page, async ({ createTable, createList, makeStage, element, kind }) => {
      const render = (part, n) => part.append(element('height:24px', `B${n}`, 'button'));
      const groups = {
        by: (n) => n >> 6,
        sticky: true,
        render: (header) => header.append(element('height:50px;background:white')),
      };
      const columns = [
        { field: 'n', title: 'Title', render, renderFooter: (cell) => cell.append(element('height:50px')) },
      ];
      const { host } = makeStage('height:300px');
      const view =
        kind === 'table'
          ? createTable(host, { count: 999, columns })
          : createList(host, { count: 999, groups, render });
      await view.scrollToIndex(400);
      view.elementAt(401).querySelector('button').focus();
    });
    const found = await stops(page, ...Array(8).fill('Shift+Tab'), ...Array(18).fill('Tab'));
    assert.deepEqual([found.filter((text) => text.startsWith('[')), found.at(-1)], [[], 'B411']);
  },
  { views: ['table'], everyEngine: true },
);

driverTest(
  'Tab reaches the controls of columns that are not rendered',
  async (page) => {
    await inPage(page, ({ createTable, makeStage, element }) => {
      const columns = Array.from({ length: 60 }, (_, i) => ({ field: `c${i}`, value: String, width: 150 }));
      columns[20].render = (cell) => cell.append('No control');
      for (const i of [12, 40]) columns[i].render = (cell, n) => cell.append(element('', `${n}.${i}`, 'button'));
      createTable(makeStage().host, { count: 2, rowHeight: 30, columns });
    });
    await inPage(page, surround);
    assert.deepEqual(await stops(page, ...Array(6).fill('Tab')), ['host', '0.12', '0.40', '1.12', '1.40', 'After']);
  },
  { everyEngine: true },
);

for (const recycles of [false, true]) {
  pageTest(
    `the next row takes the focus of one that is removed${recycles ? ', with create' : ''}`,
    async ({ mount, makeItems, element, equal }, withCreate) => {
      const items = makeItems(6);
      const render = (row, { id }) =>
        row.replaceChildren(element('', id, 'button'), element('', `Delete ${id}`, 'button'));
      const view = mount({ items, render, create: withCreate ? () => {} : undefined });
      await view.paint();
      document.querySelector('[data-index="2"] button + button').focus();
      const after = async (kept) => {
        view.list.setItems(kept.map((id) => items[id]));
        await view.paint();
        return document.activeElement === view.host ? 'host' : document.activeElement.textContent;
      };
      equal(
        [await after([0, 1, 3, 4, 5]), await after([1, 5]), await after([1]), await after([])],
        ['Delete 3', 'Delete 5', 'Delete 1', 'host'],
      );
    },
    { argument: recycles, views: ['grid', 'table'] },
  );
}

pageTest(
  'a row takes the focus of a control that it no longer has',
  async ({ mount, element, equal }) => {
    const view = mount({ render: (row, { id, isDone }) => row.append(isDone ? 'Done' : element('', id, 'button')) });
    (await view.paint()).row(2).element.querySelector('button').focus();
    view.list.update(2, { id: 2, isDone: true });
    equal((await view.paint()).row(2).element, document.activeElement);
  },
  { views: ['table', 'tree'] },
);

driverTest('a live sort does not take the focused row out of sight', async (page) => {
  await inPage(page, ({ createTable, addSelection, makeStage, makeItems }) => {
    const items = makeItems(999).map(({ id }) => ({ id, rank: id }));
    kit.table = createTable(makeStage().host, {
      items,
      key: 'id',
      columns: [{ field: 'rank' }],
      sort: [{ field: 'rank' }],
    });
    addSelection(kit.table, {});
  });
  await inPage(page, surround);
  await press(page, 'Tab', 'ArrowDown');
  await page.evaluate(() => kit.table.update(1, { id: 1, rank: 700.5 }));
  assert.deepEqual(await stops(page, 'Shift', 'ArrowDown'), ['700.5', '701']);
});

driverTest("Home and End on a column's handle resize it, and it stays in sight", async (page) => {
  await inPage(page, async ({ createTable, makeStage, atPaint }) => {
    const columns = [
      { field: 'a', value: String, width: 400 },
      { field: 'b', value: String, width: 180, minWidth: 50, maxWidth: 900, resizable: true },
    ];
    kit.table = createTable(makeStage().host, { count: 999, columns });
    await atPaint();
    document.querySelector('[data-part=resizer]').focus();
  });
  for (const [key, width] of [
    ['Shift+ArrowRight', '230'],
    ['End', '900'],
    ['Home', '50'],
  ]) {
    assert.deepEqual(
      [
        await stops(page, key),
        await page.evaluate(() => [document.activeElement.ariaValueNow, kit.table.scrollOffset]),
      ],
      [[''], [width, 0]],
    );
  }
});

function mountCells({ createTable, addSelection, makeStage, element }) {
  const columns = Array.from({ length: 200 }, (_, i) => ({
    field: `c${i}`,
    title: `T${i}`,
    value: (n) => `${n}.${i}`,
    width: 120,
  }));
  Object.assign(columns[0], { pinned: 'start', sortable: true });
  columns[1].render = (cell, n) => cell.append(element('', `B${n}`, 'button'));
  kit.told = [];
  const onSort = ([{ field }]) => kit.told.push(field);
  kit.table = createTable(makeStage().host, { count: 100_000, rowHeight: 30, columns, label: 'Sheet', onSort });
  kit.selection = addSelection(kit.table, { navigation: 'cell', multiple: true, onActivate: (n) => kit.told.push(n) });
}

driverTest(
  'cell navigation moves by cell, rendered or not, the titles included',
  async (page) => {
    await inPage(page, mountCells);
    await inPage(page, surround);
    const walk = {
      Tab: '0.0',
      ArrowRight: 'B0',
      ArrowDown: 'B1',
      End: '1.199',
      ArrowLeft: '1.198',
      'Control+End': '99999.199',
      Home: '99999.0',
      'Shift+ArrowUp': '99998.0',
      'Control+Home': 'T0',
      ' ': 'T0',
      PageDown: '0.0',
      Enter: '0.0',
      ArrowUp: 'T0',
    };
    assert.deepEqual(await stops(page, ...Object.keys(walk)), Object.values(walk));
    assert.deepEqual(await page.evaluate(() => [kit.told, kit.selection.count]), [['c0', 0], 99_998]);
    await page.evaluate(() => kit.table.focusCell(5000, 100));
    assert.deepEqual(await stops(page, 'ArrowLeft', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab'), [
      '5000.99',
      'After',
      '5000.99',
      'Before',
      '5000.99',
    ]);
    await page.mouse.click(...(await centerOf(page, 4998, '[aria-colindex="1"]')));
    assert.deepEqual(await stops(page, 'ArrowUp'), ['4997.0']);
  },
  { everyEngine: true },
);

driverTest(
  "Enter or F2 goes into a cell's control, and Escape comes out",
  async (page) => {
    await inPage(page, mountCells);
    await inPage(page, surround);
    await page.evaluate(() => kit.table.focusCell(3, 1));
    const tags = [];
    for (const key of ['Enter', 'Escape', 'F2', 'F2', 'Tab', 'Shift+Tab']) {
      await press(page, key);
      tags.push(await page.evaluate(() => `${document.activeElement.localName} ${document.activeElement.textContent}`));
    }
    assert.deepEqual(tags, ['button B3', 'td B3', 'button B3', 'td B3', 'button After', 'td B3']);
    assert.deepEqual(await violations(page), []);
    await inPage(page, async ({ table, selection, addSelection, mount, throws, equal, atPaint }) => {
      throws(() => table.focusCell(0, 200), RangeError, 'column');
      selection.destroy();
      equal(await atPaint(() => table.host.querySelector('td[tabindex]')), null);
      throws(() => table.focusCell(0, 0), TypeError, 'cell navigation');
      throws(() => addSelection(mount().list, { navigation: 'cell' }), TypeError, 'navigation', 'table');
    });
  },
  { everyEngine: true },
);

driverTest(
  "a field's keys drive the view that is its popup",
  async (page) => {
    await inPage(page, ({ mount, addSelection, element, makeItems }) => {
      const input = Object.assign(document.body.appendChild(element('position:fixed;right:0', '', 'input')), {
        ariaLabel: 'Item',
      });
      const { list } = mount({ label: 'Items', ...(kit.kind === 'list' && { role: 'listbox' }) });
      kit.told = [];
      kit.selection = addSelection(list, {
        input,
        disabled: ({ id }) => id === 0,
        onActivate: ({ id }) => kit.told.push(id),
      });
      input.oninput = () => list.setItems(makeItems(20, 100));
      input.focus();
    });
    const active = async (...keys) => {
      await press(page, ...keys);
      return page.evaluate(() => {
        const field = document.activeElement;
        const option = document.getElementById(field.getAttribute('aria-activedescendant'));
        return [
          field.role,
          document.getElementById(field.getAttribute('aria-controls')).contains(option),
          option?.matches('[data-active]') && option.textContent,
        ];
      });
    };
    assert.deepEqual(await active('ArrowDown', 'ArrowDown', 'End', 'Enter'), ['combobox', true, 'Item 2']);
    await page.evaluate(() => kit.view.list.scrollToIndex(5000));
    assert.deepEqual(await active('Shift'), ['combobox', true, 'Item 2']);
    // axe knows that a field's keys scroll its popup only where the scroller has the role, which a table's cannot.
    const faults = (await violations(page)).filter((fault) => !/^scrollable-region.*role="group"/.test(fault));
    assert.deepEqual(faults, []);
    assert.deepEqual(await active('x', 'ArrowUp'), ['combobox', true, 'Item 119']);
    await clickRow(page, 17);
    assert.deepEqual(
      [await active('Shift'), await page.evaluate(() => kit.told)],
      [
        ['combobox', true, 'Item 117'],
        [2, 117],
      ],
    );
    await page.evaluate(() => (kit.view.host.hidden = true));
    await inPage(page, async ({ atPaint }) => {
      while (!document.querySelector('input[aria-expanded=false]:not([aria-activedescendant])')) await atPaint();
    });
    await page.evaluate(() => kit.selection.destroy());
    assert.deepEqual(await page.$eval('input', (field) => field.getAttributeNames().sort()), ['aria-label', 'style']);
  },
  { views: ['table'], everyEngine: true },
);

driverTest('with single selection, Ctrl and an arrow move only the focus', async (page) => {
  await inPage(page, ({ mount, addSelection }) => {
    kit.selection = addSelection(mount().list, {});
  });
  await inPage(page, surround);
  assert.deepEqual(await stops(page, 'Tab', 'ArrowDown', 'Control+ArrowDown'), ['Item 0', 'Item 1', 'Item 2']);
  assert.deepEqual(await page.evaluate(() => kit.selection.keys()), [1]);
});

driverTest("a tree's keys select beside checkboxes, and its moves and failures are announced", async (page) => {
  await inPage(page, async ({ createTree, makeStage, equal }) => {
    const roots = [
      { id: 'top', children: ['a', 'hidden', 'b'].map((id) => ({ id })) },
      { id: 'remote', children: 'lazy' },
    ];
    const options = {
      select: 'multiple',
      checkboxes: true,
      onMove() {},
      onLoadStatus() {},
      loadChildren: () => Promise.reject(new Error('Offline')),
    };
    const tree = createTree(makeStage().host, { roots, key: 'id', text: ({ id }) => id, ...options });
    tree.focus('a');
    tree.filter(({ id }) => id !== 'hidden');
    await kit.atPaint();
    equal(
      [tree.elementAt(1) === document.activeElement, tree.indexOfNode(document.activeElement), tree.visibleRange],
      [true, 1, { first: 0, last: 3 }],
    );
    kit.tree = tree;
  });
  const said = () => page.$eval('[aria-live]', (region) => region.textContent);
  await press(page, 'Control+ ', 'Alt+ArrowDown');
  assert.deepEqual(
    await page.evaluate(() => [kit.tree.selectedKeys, kit.tree.checkedKeys, kit.tree.items.map(({ id }) => id)]),
    [['a'], [], ['top', 'b', 'a', 'remote']],
  );
  assert.equal(await said(), 'a moved to position 2 of 2 at level 2.');
  await page.evaluate(() => kit.tree.expand('remote'));
  assert.equal(await said(), 'remote could not be loaded.');
  await page.evaluate(() => {
    kit.tree.setOptions({ announce: ({ type, text, level }) => `${type} ${text} ${level}` });
    return kit.tree.expand('remote');
  });
  assert.equal(await said(), 'error remote 1');
});

pageTest(
  "a tree's selection colour is behind all of a name that overflows",
  async ({ createTree, makeStage, atPaint, ok }) => {
    const tree = createTree(makeStage('width:100px;white-space:nowrap').host, {
      roots: ['a long name that overflows'],
      key: String,
      text: String,
      select: 'single',
    });
    tree.select(tree.items);
    const text = document.createRange();
    await atPaint(() => text.selectNodeContents(tree.elementAt(0).lastChild));
    ok(
      tree.elementAt(0).getBoundingClientRect().right >= text.getBoundingClientRect().right - 1,
      'the row to reach the end of its text',
    );
  },
);

pageTest(
  "the text of a group's header is a heading, but not in a list box",
  async ({ mount, addSelection, equal }) => {
    const view = mount({ groups: { by: ({ id }) => `Group ${id >> 5}` } });
    const heading = () => view.paint().then(() => view.host.querySelector('[role=heading]')?.textContent);
    equal(await heading(), 'Group 0');
    const selection = addSelection(view.list, {});
    equal(await heading(), undefined);
    selection.destroy();
    equal(await heading(), 'Group 0');
  },
  { views: ['grid'] },
);

driverTest(
  'a row stays while it is dragged, or has something in full screen',
  async (page) => {
    await inPage(page, async ({ mount, element }) => {
      const render = (row, { id }) => row.append(Object.assign(element('height:50px', id), { draggable: true }));
      const view = mount({ render });
      await view.paint();
      kit.parts = [1, 2].map((index) => view.list.elementAt(index).firstChild);
      kit.parts[0].dispatchEvent(new Event('dragstart', { bubbles: true }));
    });
    await page.evaluate(() => kit.parts[1].requestFullscreen());
    await inPage(page, async ({ view, parts, equal }) => {
      const inPageAt = async (index) => {
        await view.list.scrollToIndex(index);
        return parts.map(({ isConnected }) => isConnected);
      };
      equal(await inPageAt(500), [true, true]);
      parts[0].dispatchEvent(new Event('dragend', { bubbles: true }));
      await document.exitFullscreen();
      equal(await inPageAt(900), [false, false]);
    });
  },
  { needs: ['devtools'] },
);

pageTest(
  'a grouped grid keeps the first line in sight when its columns change',
  async ({ createGrid, makeStage, element, atPaint, near }) => {
    const groups = { by: (n) => n >> 9, sticky: true, render: (header) => header.append(element('height:60px')) };
    const grid = createGrid(makeStage().host, { count: 5000, columns: 4, rowHeight: 40, groups });
    await grid.scrollToIndex(100);
    const topOf = () => atPaint(() => grid.elementAt(100).getBoundingClientRect().top);
    grid.scrollBy(5);
    const before = await topOf();
    grid.setOptions({ columns: 1 });
    near(await topOf(), before);
  },
);

driverTest(
  'arrows and Page keys show their row whole, below a sticky header',
  async (page) => {
    await inPage(page, ({ mount, addSelection, element }) => {
      const groups = {
        by: ({ id }) => id >> 6,
        sticky: true,
        render: (header) => header.append(element('height:60px;background:white')),
      };
      addSelection(mount({ groups }).list, {});
    });
    await inPage(page, surround);
    const found = await stops(page, 'Tab', 'End', 'PageUp', 'PageUp', ...Array(4).fill('ArrowUp'), 'Tab', 'Shift+Tab');
    assert.deepEqual([found.filter((text) => text.startsWith('[')), found.at(-1)], [[], found.at(-3)]);
  },
  { views: ['grid', 'table'], everyEngine: true },
);
