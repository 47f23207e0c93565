import assert from 'node:assert/strict';
import { extractText } from 'unpdf';
import { driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

driverTest(
  'a PDF has every row once, and the page is as before afterwards',
  async (page) => {
    await inPage(page, (kit) => kit.mountAt(120, { items: kit.makeItems(300) }).then(() => {}));
    const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
    const printed = Array.from(text.matchAll(/Item (\d+)/g), ([, id]) => Number(id)).sort((a, b) => a - b);
    assert.deepEqual(
      printed,
      Array.from({ length: 300 }, (_, i) => i),
    );
    await inPage(page, async (kit) => {
      const frame = (await kit.view.rest()).covered().stillAs(kit.view.start);
      kit.ok(frame.rows.length < 100, 'only a screenful of rows');
    });
  },
  { layouts: ['window', 'unlimited'], views: EVERY_VIEW, needs: ['devtools'] },
);

pageTest(
  'printLimit says how many rows are printed',
  async (kit) => {
    for (const [printLimit, expected] of [
      [undefined, 5000],
      [90, 90],
    ]) {
      const view = await kit.mountAt(6000, { printLimit });
      dispatchEvent(new Event('beforeprint'));
      const { rows } = view.picture();
      dispatchEvent(new Event('afterprint'));
      kit.equal([rows.length, rows[0].index, rows.at(-1).index], [expected, 0, expected - 1]);
      (await view.rest()).covered().stillAs(view.start);
      view.list.destroy();
      view.host.remove();
    }
    kit.throws(() => kit.mount({ printLimit: -1 }), RangeError, 'printLimit');
  },
  { layouts: ['window'], views: ['grid', 'tree'] },
);

const printedText = async (page) => (await extractText(new Uint8Array(await page.pdf()), { mergePages: true })).text;
const numbersIn = (text) => Array.from(text.matchAll(/Item (\d+)/g), ([, id]) => Number(id));

pageTest(
  'a view that scrolls by itself prints what it shows',
  async (kit) => {
    for (const index of [600, 7000]) {
      const view = await kit.mountAt(index);
      dispatchEvent(new Event('beforeprint'));
      kit.near(view.picture().row(index).start, view.start.row(index).start, 'its place', 1);
      dispatchEvent(new Event('afterprint'));
      (await view.rest()).covered().stillAs(view.start);
      view.list.destroy();
      view.host.remove();
    }
  },
  { views: ['table'] },
);

driverTest(
  'a scroller that the print styles let grow prints all its rows',
  async (page) => {
    await inPage(page, async ({ mountAt, makeItems }) => {
      await mountAt(120, { items: makeItems(300) });
      const rule =
        '@media print { body, body > div, body > div > div { height: auto !important; overflow: visible !important } }';
      document.head.appendChild(document.createElement('style')).append(rule);
    });
    assert.equal(new Set(numbersIn(await printedText(page))).size, 300);
    await inPage(page, async ({ view }) => void (await view.rest()).covered().stillAs(view.start));
  },
  { views: EVERY_VIEW, needs: ['devtools'] },
);

driverTest(
  'a print ends in a line that says how many rows are not loaded or past the limit',
  async (page) => {
    await inPage(page, async ({ mount, makeItems }) => {
      const load = async ({ start, count }) => ({ items: makeItems(count, start), total: 1300 });
      await mount({ source: { load }, printLimit: 150 }).until((frame) => frame.rows[1]?.id);
    });
    const text = await printedText(page);
    assert.equal(numbersIn(text).length, 100);
    assert.match(text, /Item 99\b.*1,200 more rows are not included/s);
  },
  { layouts: ['window'], views: ['grid', 'table'], needs: ['devtools'] },
);
