// What is copied is what is selected. The real clipboard is read by pasting.
import assert from 'node:assert/strict';
import { driverTest, inPage } from '../support/browser.js';
import { clickRow, holding, press } from '../support/input.js';

async function copyAndPaste(page) {
  await press(page, 'Control+c');
  await page.evaluate(() => {
    const field = document.body.appendChild(kit.element('position:fixed;top:0;right:0;width:50px', '', 'textarea'));
    kit.pasted = new Promise(
      (resolve) =>
        (field.onpaste = ({ clipboardData }) =>
          resolve(['plain', 'html'].map((type) => clipboardData.getData(`text/${type}`)))),
    );
    field.focus();
  });
  await press(page, 'Control+v');
  const [text, html] = await page.evaluate(() => kit.pasted);
  return { text: text.replaceAll('\r', ''), html };
}

const numbersIn = (text) => Array.from(text.matchAll(/Item (\d+)/g), ([, number]) => Number(number));
const range = (from, to) => Array.from({ length: to + 1 - from }, (_, i) => from + i);

/** A click on a row's text, at its start or its end. */
async function clickText(page, index, atEnd) {
  const place = await page.$eval(
    `[data-index="${index}"]`,
    (row, toEnd) => {
      const text = document.createRange();
      text.selectNodeContents(document.createTreeWalker(row, NodeFilter.SHOW_TEXT).nextNode());
      const { left, right, top, height } = text.getBoundingClientRect();
      return [toEnd ? right - 1 : left + 1, top + height / 2];
    },
    atEnd,
  );
  await page.mouse.click(...place);
}

async function scrollTo(page, index) {
  await page.evaluate(
    (row) =>
      kit.view.list
        .scrollToIndex(row)
        .then(() => kit.view.rest())
        .then(() => {}),
    index,
  );
}

for (const [from, to] of [
  [3, 303],
  [303, 3],
]) {
  driverTest(
    `a click on row ${from} and Shift+click on row ${to} copy all between`,
    async (page) => {
      await inPage(page, ({ mount }) => void mount());
      await scrollTo(page, from - 3);
      await clickText(page, from, from > to);
      await scrollTo(page, to - 3);
      await holding(page, ['Shift'], () => clickText(page, to, to > from));
      await inPage(page, async ({ view }) => {
        kit.before = await view.rest();
      });
      const { text, html } = await copyAndPaste(page);
      assert.deepEqual(numbersIn(text), range(3, 303));
      assert.deepEqual(numbersIn(html.replace(/&nbsp;|\s+/g, ' ')), range(3, 303));
      await inPage(page, async ({ view, before, ok }) => {
        ok((await view.rest()).covered().movedFrom(before, 0).rows.length < 80, 'the copied rows to have left');
      });
    },
    { layouts: ['host', 'window'], views: ['grid', 'table'], everyEngine: true },
  );
}

const lastLine = (text) => text.trim().split('\n').at(-1);
const isSelected = (page, index) =>
  page.evaluate((i) => getSelection().containsNode(kit.view.list.elementAt(i), true), index);

driverTest(
  'a copy of the whole page says how many rows are past printLimit, and the selection stays',
  async (page) => {
    await inPage(page, async ({ mount }) => {
      await mount({ printLimit: 200, omittedText: (count) => `${count} fehlen` }).rest();
      getSelection().selectAllChildren(document.body);
    });
    await press(page, 'Control+c');
    await scrollTo(page, 195);
    assert.equal(await isSelected(page, 201), true);
    await scrollTo(page, 0);
    const { text } = await copyAndPaste(page);
    assert.deepEqual([numbersIn(text), lastLine(text)], [range(0, 199), '9800 fehlen']);
  },
  { views: ['table'], everyEngine: true },
);

driverTest(
  'a copy of text has all 6,000 rows',
  async (page) => {
    await inPage(page, async ({ mount, makeItems }) => {
      await mount({ items: makeItems(6000) }).rest();
      getSelection().selectAllChildren(document.body);
    });
    assert.deepEqual(numbersIn((await copyAndPaste(page)).text), range(0, 5999));
  },
  { everyEngine: true },
);

driverTest('a copy of text has the rows that are loaded, and says how many are not', async (page) => {
  await inPage(page, async ({ mount, makeItems }) => {
    const load = async ({ start, count }) => ({ items: makeItems(count, start), total: 1000 });
    await mount({ source: { load } }).until((frame) => frame.rows[0]?.id);
  });
  await clickText(page, 2);
  await scrollTo(page, 550);
  await holding(page, ['Shift'], () => clickText(page, 553, true));
  await press(page, 'Control+c');
  assert.equal(await isSelected(page, 552), true);
  const { text } = await copyAndPaste(page);
  assert.deepEqual(
    [numbersIn(text), lastLine(text)],
    [[...range(2, 99), ...range(500, 553)], '400 more rows are not included'],
  );
});

const RISKY = ['=1+1', '+SUM(A1)', '-2+3', '@x', "-cmd|' /C calc'!A0", '"=1"', '-A1'];
const AMOUNTS = ['-5', '-$5.00', '-1 234,50', '-5,00 €', "-1'000.00", '+3%', '-20 kr', '-1e-3', '-'];

for (const kind of ['text', 'rows'])
  driverTest(
    `a copy of a table's ${kind} runs no formula, and leaves amounts alone`,
    async (page) => {
      await inPage(
        page,
        async ({ createTable, addSelection, makeStage, atPaint }, { notes, ofRows }) => {
          const { host } = makeStage();
          const table = createTable(host, {
            items: notes.map((note) => ({ note, n: 'x' })),
            columns: [{ field: 'n' }, { field: 'note' }],
          });
          if (ofRows) addSelection(table, { multiple: true }).selectAll();
          await atPaint();
          if (ofRows) table.elementAt(0).focus();
          else getSelection().selectAllChildren(host.querySelector('tbody'));
        },
        { notes: [...RISKY, ...AMOUNTS], ofRows: kind === 'rows' },
      );
      const cells = (await copyAndPaste(page)).text
        .trim()
        .split('\n')
        .map((line) => line.split('\t')[1]);
      assert.deepEqual(cells, [...RISKY.map((note) => `'${note}`), ...AMOUNTS]);
    },
    { everyEngine: true },
  );

driverTest('cells whose values are no text are copied as they show, from any number of rows', async (page) => {
  await inPage(page, async ({ createTable, addSelection, makeStage, atPaint, element }) => {
    const items = Array.from({ length: 700 }, (_, id) => ({ id, who: { name: `P${id}` } }));
    const columns = [
      { field: 'id', render: (cell) => cell.append('Shown') },
      { field: 'who', render: (cell, { who }) => cell.append(who.name) },
      {
        field: 'field',
        render: (cell, { id }) => cell.append(Object.assign(element('', '', 'input'), { value: 2 * id })),
      },
    ];
    kit.table = createTable(makeStage().host, { items, key: 'id', columns });
    addSelection(kit.table, { multiple: true }).selectAll();
    await atPaint();
    kit.table.elementAt(0).focus();
  });
  assert.equal(
    (await copyAndPaste(page)).text,
    range(0, 699)
      .map((id) => `${id}\tP${id}\t${2 * id}`)
      .join('\n'),
  );
  assert.ok(await page.evaluate(() => document.querySelectorAll('[data-index]').length < 60));
});

driverTest("a copy of a source's selected rows says how many are not loaded", async (page) => {
  await inPage(page, async ({ createTable, addSelection, makeStage, makeItems, atPaint }) => {
    const load = async ({ start, count }) => ({ items: makeItems(count, start), total: 1300 });
    const table = createTable(makeStage().host, { source: { load }, key: 'id', columns: [{ field: 'id' }] });
    kit.selection = addSelection(table, { multiple: true });
    while (!table.itemAt(0)) await atPaint();
  });
  await clickRow(page, 1);
  await press(page, 'Control+a');
  assert.equal((await copyAndPaste(page)).text, [...range(0, 99), '1,200 more rows are not included'].join('\n'));
  assert.equal(await page.evaluate(() => kit.selection.count), 1300);
});

driverTest(
  "a table's text has tabs between its cells, also those of columns that are not rendered",
  async (page) => {
    await inPage(page, async ({ createTable, makeStage, atPaint }) => {
      const columns = Array.from({ length: 60 }, (_, i) => ({
        field: `c${i}`,
        width: 100,
        value: (row) => `${row}.${i}`,
      }));
      const table = createTable(makeStage().host, { count: 99, columns, rowHeight: 30 });
      await atPaint();
      getSelection().setBaseAndExtent(
        table.elementAt(1).cells[0].firstChild,
        0,
        table.elementAt(3).cells[1].firstChild,
        3,
      );
    });
    const line = (row, last) =>
      range(0, last)
        .map((i) => `${row}.${i}`)
        .join('\t');
    assert.equal((await copyAndPaste(page)).text.trim(), [line(1, 59), line(2, 59), line(3, 1)].join('\n'));
    assert.ok(await page.evaluate(() => kit.atPaint(() => document.querySelector('[data-index]').cells.length < 30)));
  },
  { everyEngine: true },
);

driverTest(
  "a table's selected rows are copied for a spreadsheet",
  async (page) => {
    await inPage(page, async ({ createTable, addSelection, makeStage, atPaint }) => {
      const notes = ['plain', 'a\tb', 'two\n"lines"', '=1+1', -5, '@x', ' +SUM(A1)', '"quoted'];
      const items = Array.from({ length: 99 }, (_, id) => ({ id, note: notes[id] }));
      const columns = [
        { field: 'note', render: (cell) => cell.append('Shown') },
        { field: 'id', pinned: 'start' },
      ];
      kit.selection = addSelection(createTable(makeStage().host, { items, key: 'id', columns, printLimit: 9 }), {
        multiple: true,
      });
      await atPaint();
    });
    await clickRow(page, 0);
    await page.evaluate(() => kit.selection.set([7, 6, 5, 4, 3, 2, 1, 90]));
    const lines = [
      '1\t"a\tb"',
      '2\t"two\n""lines"""',
      "3\t'=1+1",
      '4\t-5',
      "5\t'@x",
      "6\t' +SUM(A1)",
      '7\t"""quoted"',
      '90\tShown',
    ];
    assert.equal((await copyAndPaste(page)).text, lines.join('\n'));
    await clickRow(page, 5);
    await press(page, 'Control+a', 'Control+c');
    assert.deepEqual(await page.evaluate(() => kit.selection.count), 99);
  },
  { everyEngine: true },
);
