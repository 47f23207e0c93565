// Nothing stops a view, and a view never feeds itself, whatever other scripts and servers do.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { DATA_VIEWS, driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

pageTest(
  'a pass that changes nothing writes nothing',
  async (kit) => {
    kit.addStyle('* { scroll-padding: 10% 0 20% }');
    const groups = kit.kind === 'tree' ? {} : { groups: { by: ({ id }) => id >> 3 } };
    const view = kit.mount({ label: 'Rows', items: kit.makeItems(200), ...groups });
    const menu = kit.element('position:absolute;top:0;width:9px;height:300px');
    const hangMenu = () => {
      const row = view.list.elementAt(199);
      (row.cells?.[0] ?? row).appendChild(kit.element('position:relative')).append(menu);
    };
    const toEnd = () => view.scrollTo(view.maxOffset);
    for (const act of [() => {}, () => view.list.scrollToIndex(90), () => view.list.scrollToEnd(), hangMenu, toEnd]) {
      await act();
      const written = [];
      for (const round of [0, 1]) {
        await view.rest();
        const observer = new MutationObserver((records) => round && written.push(...records));
        observer.observe(view.host, { subtree: true, attributes: true, childList: true });
        document.body.dataset.poked = round;
        view.list.setOptions({ label: 'Rows' });
        await view.rest();
        observer.disconnect();
      }
      kit.equal(
        written.map(({ target, attributeName }) => `${attributeName} of ${target.cloneNode().outerHTML}`),
        [],
        `writes after ${act}`,
      );
    }
  },
  { layouts: ['host', 'window', 'horizontal'], views: EVERY_VIEW },
);

pageTest('a script that answers every write with an edit lets the page paint', async ({ mount, makeItems, ok }) => {
  const view = mount({ items: makeItems(5) });
  let rounds = 0;
  const observer = new MutationObserver(() => ++rounds < 5000 && view.list.update(0, { id: rounds }));
  observer.observe(view.host, { subtree: true, childList: true });
  for (let frame = 0; frame < 3; frame++) (await view.paint()).covered();
  observer.disconnect();
  ok(rounds > 3 && rounds < 200, `a few rounds in each frame, not ${rounds}`);
});

const SCROLLBARS = dirname(createRequire(import.meta.url).resolve('overlayscrollbars/package.json'));

for (const where of ['its viewport', 'the host as its viewport', 'the host, later', 'an ancestor']) {
  driverTest(`under OverlayScrollbars in ${where}, a list scrolls to both ends and comes to rest`, async (page) => {
    await page.addScriptTag({ path: join(SCROLLBARS, 'browser/overlayscrollbars.browser.es6.js') });
    await inPage(
      page,
      async (kit, how) => {
        kit.addStyle(await (await fetch('/node_modules/overlayscrollbars/styles/overlayscrollbars.css')).text());
        const target = document.body.appendChild(kit.element('width:600px;height:600px'));
        const start = (elements) =>
          OverlayScrollbarsGlobal.OverlayScrollbars({ target, elements }, {}).elements().viewport;
        const mount = (host, scroller) => kit.mount({ items: kit.makeItems(300) }, { host, scroller, options: {} });
        let view;
        if (how === 'the host, later') {
          const { list } = mount(target);
          await kit.atPaint();
          view = kit.watch(list, { host: target, scroller: start() });
        } else {
          const viewport = start(how === 'the host as its viewport' ? { viewport: target } : undefined);
          view = mount(how === 'an ancestor' ? viewport.appendChild(kit.element()) : viewport, viewport);
        }
        // It takes a moment to find that there is something to scroll.
        await kit.sleep(100);
        await view.list.scrollToEnd();
        kit.near((await view.rest()).covered().row(299).end, 600);
        view.scrollBy(-500);
        kit.ok((await view.rest()).covered().visible.at(-1).index < 298, 'the rows to follow the scroller');
        view.scrollTo(0);
        kit.near((await view.rest()).covered().row(0).start, 0);
        await kit.sleep(100);
        let writes = 0;
        const options = { subtree: true, attributes: true, childList: true };
        new MutationObserver(() => writes++).observe(target.querySelector('[data-tealist-root]'), options);
        await kit.sleep(200);
        kit.equal(writes, 0, 'writes at rest');
      },
      where,
    );
  });
}

pageTest(
  'an exception inside a pass costs that pass, and no other view anything',
  async (kit) => {
    const view = await kit.mountAt(100);
    const other = kit.mount();
    const failures = [
      [window, 'getComputedStyle'],
      [Element.prototype, 'setAttribute'],
      [Element.prototype, 'getBoundingClientRect'],
      [Element.prototype, 'scrollTo'],
      [Document.prototype, 'createElement'],
    ];
    for (const [i, [owner, name]] of failures.entries()) {
      const index = 1200 * (i + 1);
      const arrivals = [view, other].map(({ list }) => list.scrollToIndex(index));
      view.list.setOptions({ empty: `${i}`, ...(kit.kind === 'list' && { tag: i % 2 ? 'ul' : 'ol' }) });
      const real = owner[name];
      owner[name] = () => {
        owner[name] = real;
        throw new Error(`${name} has failed`);
      };
      await Promise.all(arrivals);
      owner[name] = real;
      for (const one of [view, other]) kit.near((await one.paint()).covered().row(index).start, 0, `row ${index}`);
      kit.ok(
        kit.takeErrors().every((message) => message.includes(`${name} has failed`)),
        'no other error',
      );
    }
  },
  { views: EVERY_VIEW },
);

pageTest(
  'while every pass throws, a scroll fails and nothing spins',
  async ({ mountAt, takeErrors, equal, ok, near }) => {
    const view = await mountAt(100);
    const arrival = view.list.scrollToIndex(900);
    const real = window.getComputedStyle;
    window.getComputedStyle = undefined;
    equal(await arrival, false);
    await kit.sleep(100);
    window.getComputedStyle = real;
    ok(takeErrors().length < 5, 'a few reports');
    equal(await view.list.scrollToIndex(700), true);
    near((await view.paint()).covered().row(700).start, 0);
  },
);

pageTest('two lists may be given the same element', async ({ mount, element, makeItems, equal }) => {
  const empty = element('', 'Nothing');
  const [one, other] = [0, 1].map(() => mount({ items: [], empty }));
  await one.rest();
  one.list.setOptions({ footer: element() });
  one.list.setItems(makeItems(50));
  (await one.paint()).covered();
  equal(other.host.contains(empty), true);
  other.list.setItems(makeItems(50));
  await other.paint();
  equal(empty.isConnected, false);
});

pageTest(
  'reload asks once for each page, however the total has changed',
  async ({ mount, makeBackend, equal, ok }) => {
    const backend = makeBackend({ total: 25 });
    const view = mount({ source: backend.source });
    await view.until((frame) => frame.rows.length > 0);
    for (const total of [24, 1, 0, 950, 901, 120, 0, 30]) {
      Object.assign(backend, { total, calls: [] });
      await view.list.reload();
      equal(view.list.count, total);
      await view.list.scrollToEnd();
      await view.until((frame) => frame.placeholders.length === 0);
      ok(backend.calls.length <= 4, `a few requests for a total of ${total}, not ${backend.calls.length}`);
    }
  },
  { views: DATA_VIEWS },
);

pageTest('a server whose total is another in each answer is not asked for ever', async (kit) => {
  const totals = [(calls) => 1000 + 300 * calls, (calls) => (calls % 2 ? 5000 : 400), (calls) => 1e5 - 150 * calls];
  for (const totalAfter of totals) {
    let calls = 0;
    const load = async ({ start, count }) => ({ items: kit.makeItems(count, start), total: totalAfter(calls++) });
    const view = kit.mount({ source: { load, cachedPages: 0 }, follow: true, initial: 'end' });
    await kit.sleep(100);
    await view.rest();
    const settled = calls;
    await kit.sleep(100);
    kit.ok(calls === settled && calls < 20, `the requests to end, but there were ${settled} and then ${calls}`);
    view.list.destroy();
  }
});

pageTest(
  'a scroll that waits for a source ends when the load fails, and its row shows after a retry',
  async ({ mount, makeBackend, equal, near }) => {
    const backend = makeBackend({ fail: true });
    const view = mount({ source: backend.source, onLoadStatus() {} });
    equal(await view.list.scrollToIndex(500, { behavior: 'smooth' }), false);
    equal(await view.list.scrollToIndex(900), false);
    backend.fail = false;
    await view.list.load('page');
    near((await view.until((frame) => frame.placeholders.length === 0)).row(900).start, 0);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a method refuses the data that its option refuses',
  ({ mount, makeBackend, throws, equal }) => {
    const { source, loadAfter } = makeBackend();
    const { list } = mount({ autoLoad: false, loadAfter });
    throws(() => list.setOptions({ count: 5 }), TypeError, 'loadAfter');
    throws(() => list.setCount(5), TypeError, 'loadAfter');
    throws(() => list.setOptions({ source }), TypeError, 'loadAfter');
    throws(() => list.setSource(source), TypeError, 'loadAfter');
    equal(list.count, 10_000);
  },
  { views: DATA_VIEWS },
);
