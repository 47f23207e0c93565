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

pageTest('a view that scrolls by itself prints what it shows', async (kit) => {
  const view = await kit.mountAt(600);
  dispatchEvent(new Event('beforeprint'));
  kit.equal(view.picture().stillAs(view.start).rows.length, view.start.rows.length);
  dispatchEvent(new Event('afterprint'));
});
