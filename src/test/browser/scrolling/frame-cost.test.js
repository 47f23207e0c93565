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

for (const [way, kind, step] of [
  ['down', 'scrollTop', 90],
  ['sideways', 'scrollLeft', 90],
  ['back sideways', 'scrollLeft', -90],
]) {
  pageTest(
    `a table that is scrolled ${way} in steps renders its cells between frames`,
    async ({ createTable, makeStage, atPaint, sleep, equal, ok }, { kind, step }) => {
      const { host } = makeStage();
      const counts = { inFrames: 0, between: 0 };
      const render = () => counts[globalThis.event?.type === 'scroll' ? 'inFrames' : 'between']++;
      const columns = Array.from({ length: 200 }, (_, column) => ({ field: `${column}`, width: 100, render }));
      await createTable(host, { count: 1000, columns, rowHeight: 30 }).scrollToCell(0, 100);
      let now = performance.now();
      performance.now = () => now;
      for (let frame = 0; frame < 22; frame++) {
        // The view sees a steady clock, because after a missed frame it renders its reserve at once.
        now += 16;
        // The first steps tell the direction.
        if (frame === 2) Object.assign(counts, { inFrames: 0, between: 0 });
        host[kind] += step;
        await atPaint();
        await sleep(0);
      }
      ok(counts.between > 100, 'cells to be rendered');
      equal(counts.inFrames, 0);
    },
    { argument: { kind, step } },
  );
}
