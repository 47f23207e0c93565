// What a view leaves behind, at rest and when it has gone.
import assert from 'node:assert/strict';
import { DATA_VIEWS, driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

pageTest(
  'destroy leaves the host as it was found, and later calls do nothing',
  async ({ createView, element, atPaint, makeItems, equal }) => {
    const stage = document.body.appendChild(element());
    for (const attributes of [
      'style="height:200px;overflow:visible"',
      'class="tall" tabindex="-1" aria-label="Mine"',
    ]) {
      stage.innerHTML = `<h2>Head</h2> <div ${attributes}><p>Mine</p></div>`;
      const before = stage.innerHTML;
      const host = stage.lastChild;
      const list = createView(host, {
        items: makeItems(500),
        key: 'id',
        label: 'List',
        header: stage.firstChild,
        footer: element(),
      });
      await atPaint();
      list.destroy();
      list.destroy();
      list.append(makeItems(3));
      list.setOptions({ label: 'Again' });
      await atPaint();
      equal([stage.innerHTML, list.count], [before, 500]);
      createView(host, { items: [] }).destroy();
    }
  },
  { views: [...DATA_VIEWS, 'equipped'] },
);

/** Counts the timers, frames, listeners and observers that are alive, and the callbacks that have run. */
const spyOnPlatform = () => {
  const alive = new Set();
  kit.spy = { alive, calls: 0 };
  const ours = () => /\/dist\//.test(new Error().stack);
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
    ['requestIdleCallback', 'cancelIdleCallback'],
  ].filter(([name]) => window[name])) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (callback, delay) => {
      if (!ours()) return realStart(callback, delay);
      const id = realStart(() => {
        kit.spy.calls++;
        alive.delete(start + id);
        callback();
      }, delay);
      alive.add(start + id);
      return id;
    };
    window[stop] = (id) => alive.delete(start + id) | realStop(id);
  }
  const wrap = (type, method, record) => {
    const real = type.prototype[method];
    type.prototype[method] = function (...args) {
      if (ours()) record(this, ...args);
      return real.apply(this, args);
    };
  };
  wrap(EventTarget, 'addEventListener', (_target, _type, listener) => alive.add(listener));
  wrap(EventTarget, 'removeEventListener', (_target, _type, listener) => alive.delete(listener));
  for (const type of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    wrap(type, 'observe', (observer) => alive.add(observer));
    wrap(type, 'disconnect', (observer) => alive.delete(observer));
  }
};

driverTest(
  'a list at rest has no timer or frame, and a destroyed one no listener or observer',
  async (page) => {
    await inPage(page, spyOnPlatform);
    await inPage(page, async ({ mountAt, sleep, spy, equal, ok }) => {
      const view = await mountAt(500, { items: kit.makeItems(1000) });
      view.scrollBy(500);
      await view.list.scrollToIndex(10, { behavior: 'smooth' });
      await view.rest();
      // Find copies the rows' text when the browser is idle, which takes longer on a busy machine.
      await view.until(() => ![...spy.alive].some((thing) => String(thing).startsWith('requestIdleCallback')));
      ok(spy.calls > 0 && spy.alive.size > 5, 'the spy to have seen the list');
      equal(
        [...spy.alive].filter((thing) => typeof thing === 'string'),
        [],
      );
      spy.calls = 0;
      await sleep(400);
      equal(spy.calls, 0);
      view.list.scrollToIndex(900, { behavior: 'smooth' });
      await view.paint();
      await view.paint();
    });
    await page.mouse.move(593, 300);
    await page.mouse.down();
    await inPage(page, ({ view, spy, equal }) => {
      view.list.destroy();
      equal(spy.alive.size, 0);
    });
  },
  { views: [...EVERY_VIEW, 'equipped'] },
);

async function heapAfter(page, work, argument) {
  await inPage(page, work, argument);
  const session = await page.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { JSHeapUsedSize: bytes, Nodes: nodes } = await page.metrics();
  return { bytes, nodes };
}

driverTest(
  '1,000 cycles of create and destroy leave the heap flat',
  async (page) => {
    const cycles = async ({ createView, makeStage, makeItems, render, atPaint }, count) => {
      kit.stage ??= makeStage();
      for (let cycle = 0; cycle < count; cycle++) {
        const list = createView(kit.stage.host, { items: makeItems(1000), key: 'id', render });
        await list.scrollToIndex(500);
        if (cycle % 50 === 0) await atPaint();
        list.destroy();
      }
      await atPaint();
    };
    const before = await heapAfter(page, cycles, 500);
    const after = await heapAfter(page, cycles, 1000);
    assert.ok(after.bytes - before.bytes < 150_000, `the heap grew by ${after.bytes - before.bytes} bytes`);
    assert.equal(after.nodes, before.nodes);
  },
  { needs: ['devtools'], views: [...EVERY_VIEW, 'equipped'], fullRunOnly: true, timeout: 600_000 },
);

driverTest(
  "100,000 frames' worth of scrolling leaves the heap flat",
  async (page) => {
    await inPage(
      page,
      async ({ mountAt }) => (await mountAt(0, { count: 1000, overscan: 0, create() {} }, 'height:150px')).list.count,
    );
    // To and fro over rows whose sizes are learnt, and code optimised, in the warm-up. Each event stands for a frame.
    const scroll = async ({ view }, frames) => {
      for (let frame = 0; frame < frames; frame++) {
        view.scrollBy(frame % 2000 < 1000 ? 10 : -10);
        view.host.dispatchEvent(new Event('scroll'));
        if (frame % 1000 === 0) await view.paint();
      }
      (await view.rest()).covered();
    };
    const before = await heapAfter(page, scroll, 30_000);
    const after = await heapAfter(page, scroll, 100_000);
    assert.ok(after.bytes - before.bytes < 150_000, `the heap grew by ${after.bytes - before.bytes} bytes`);
    assert.ok(after.nodes - before.nodes < 10, `${after.nodes - before.nodes} more nodes`);
  },
  { needs: ['devtools'], views: EVERY_VIEW, fullRunOnly: true, timeout: 600_000 },
);

driverTest(
  'items that have been replaced are let go',
  async (page) => {
    await inPage(page, async ({ createList, makeStage, makeItems, render, atPaint }) => {
      const items = makeItems(100);
      kit.firstItem = new WeakRef(items[0]);
      kit.list = createList(makeStage().host, { items, render, create() {} });
      await atPaint();
      kit.list.setItems(makeItems(100));
    });
    await heapAfter(page, ({ atPaint }) => atPaint());
    assert.equal(await page.evaluate(() => kit.firstItem.deref()), undefined);
  },
  { needs: ['devtools'] },
);
