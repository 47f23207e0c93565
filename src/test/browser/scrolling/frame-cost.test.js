// What a frame of scrolling does to the DOM. The benchmark says how long that takes.
import { DATA_VIEWS, pageTest } from '../support/browser.js';

pageTest(
  'scrolling moves only the elements that it recycles',
  async ({ mountAt, equal, ok }) => {
    const created = [];
    const view = await mountAt(1000, { create: (element) => created.push(element) });
    ok(created.length > 0, 'create to be called');
    const rows = () => Array.from(view.host.querySelectorAll('[data-index]'), (row) => [row, row.dataset.index]);
    const added = new Set();
    let recycled = 0;
    new MutationObserver((records) => {
      for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) added.add(node);
    }).observe(rows()[0][0].parentNode, { childList: true });
    for (const step of [140, 140, 140, 140, 300, 300, -140, -140, -300, -300, -300, -300]) {
      const before = rows();
      added.clear();
      view.scrollBy(step);
      (await view.paint()).covered();
      const staying = before.filter(([row, index]) => row.isConnected && row.dataset.index === index);
      ok(staying.length > 0, 'some rows to stay');
      equal(staying.filter(([row]) => added.has(row)).length, 0);
      recycled += before.filter(([row, index]) => row.isConnected && row.dataset.index !== index).length;
    }
    ok(recycled > 0, 'some elements to be recycled');
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a drag renders no overscan between its jumps, and brings it back at rest',
  async ({ mountAt, ok }) => {
    const view = await mountAt(1000, { overscan: 300 });
    for (let jump = 0; jump < 5; jump++) {
      view.scrollBy(20_000);
      const { rows } = (await view.paint()).covered();
      ok(jump === 0 ? rows[0].start <= -300 : rows[0].start > -150, `jump ${jump} to start at ${rows[0].start}`);
    }
    const { rows } = await view.rest();
    ok(rows[0].start <= -300 && rows.at(-1).end >= 899, 'the overscan to be back');
  },
  { layouts: ['host', 'window', 'horizontal'] },
);
