// A view inherits nothing from the last one in its host, and goes with its host.
import assert from 'node:assert/strict';
import { driverTest, EVERY_LAYOUT, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

pageTest(
  'a new view in the host of one that was scrolled starts at its first row',
  async ({ makeStage, mountAt, mount, near }) => {
    const stage = makeStage();
    (await mountAt(500, {}, stage)).list.destroy();
    near((await mount({}, stage).rest()).covered().row(0).start, 0);
  },
  { layouts: EVERY_LAYOUT, views: EVERY_VIEW },
);

pageTest('a new table does not inherit the sideways position', async ({ makeStage, createTable, atPaint, equal }) => {
  const { host } = makeStage();
  const options = {
    count: 3,
    columns: Array.from({ length: 20 }, (_, i) => ({ field: `c${i}`, value: String, width: 200 })),
  };
  const table = createTable(host, options);
  await table.scrollToCell(0, 15);
  await atPaint();
  table.destroy();
  createTable(host, options);
  await atPaint();
  equal(host.scrollLeft, 0);
});

pageTest(
  'a view replaces the dead copy that a snapshot of the page has',
  async ({ makeStage, mountAt, mount, element, near, equal }) => {
    const stage = makeStage();
    const old = await mountAt(500, { header: element('height:40px', 'Title') }, stage);
    const { innerHTML } = stage.host;
    old.list.destroy();
    Object.assign(stage.host, { innerHTML }).setAttribute('aria-busy', 'true');
    near((await mount({}, stage).rest()).covered().row(0).start, 0);
    equal([stage.host.children.length, stage.host.getAttribute('aria-busy')], [1, null]);
  },
  { views: EVERY_VIEW },
);

driverTest(
  'a view that is not destroyed is collected with its host',
  async (page) => {
    await inPage(page, async ({ createView, makeStage, makeItems, render, atPaint, kind }) => {
      kit.hosts = [];
      for (let visit = 0; visit < 6; visit++) {
        const { host, options } = makeStage();
        const loading = kind === 'tree' ? {} : { loadAfter: async () => [] };
        if (visit === 1) host.remove();
        createView(host, { items: makeItems(100), render, ...options, ...loading });
        kit.hosts.push(new WeakRef(host));
        for (let frame = 0; frame < visit; frame++) await atPaint();
        host.remove();
      }
      // This one stays, and shares its observers with the others.
      createView(makeStage().host, { items: makeItems(100), render });
    });
    const session = await page.createCDPSession();
    const alive = () => page.evaluate(() => kit.hosts.filter((host) => host.deref()).length);
    for (let round = 0; round < 20 && (await alive()) > 0; round++) {
      await page.evaluate(() => kit.sleep(50).then(() => kit.atPaint()));
      await session.send('HeapProfiler.collectGarbage');
    }
    assert.equal(await alive(), 0);
  },
  { needs: ['devtools'], layouts: ['host', 'window', 'ancestor'], views: ['table', 'tree', 'equipped'] },
);

pageTest(
  'a view whose host comes back follows the page again',
  async ({ mountAt, near }) => {
    const view = await mountAt(500);
    const { host } = view;
    const parent = host.parentNode;
    host.remove();
    await view.rest();
    parent.append(host);
    near((await view.rest()).row(500).start, 0);
    view.scrollBy(200);
    (await view.paint()).covered().movedFrom(view.start, 200);
  },
  { layouts: ['window', 'ancestor'] },
);
