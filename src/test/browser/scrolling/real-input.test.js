// Scrolling by real wheel, pointer, touch and key events.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { DATA_VIEWS, driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

const SCROLLBAR_X = 593;
const ARROW = 15;

const mountCase = async ({ mountAt }, { count, lineHeight, index = 0 }) => {
  const render = (row, id) => {
    row.dataset.id = id;
    row.style.cssText = `line-height:${lineHeight}px;white-space:pre`;
    row.textContent = 'line\n'.repeat(1 + (id % 3));
  };
  const view = await mountAt(index, { count, ...(lineHeight && { render }) });
  (view.host.querySelector('[role=treeitem][tabindex="0"]') ?? view.host).focus({ preventScroll: true });
};

const expectFlush = async ({ view, near }, atEnd) => {
  await view.until(
    ({ visible, count }) => view.list.scrolling || visible.at(atEnd ? -1 : 0).index === (atEnd ? count - 1 : 0),
  );
  const frame = await view.rest();
  if (atEnd) near(frame.covered().row(view.list.count - 1).end, frame.size, 'the last row');
  else near(frame.covered().row(0).start, 0, 'the first row');
};

async function dragThumb(page, from, to, steps = 12) {
  await page.mouse.move(SCROLLBAR_X, from);
  await page.mouse.down();
  await page.mouse.move(SCROLLBAR_X, to, { steps });
}

const ways = {
  async wheel(page, atEnd) {
    await page.mouse.move(300, 300);
    await page.mouse.wheel({ deltaY: atEnd ? 2e7 : -2e7 });
  },
  async thumb(page, atEnd) {
    const { height } = page.viewport();
    await dragThumb(page, atEnd ? ARROW + 8 : height - ARROW - 8, atEnd ? height - 2 : 1);
    // Chromium takes one move of the thumb in a frame, and drops any other.
    await page.evaluate(() => kit.atPaint());
    await page.mouse.move(SCROLLBAR_X, atEnd ? height - 1 : 0);
    await page.evaluate(() => kit.atPaint());
    await page.mouse.up();
  },
  'Home and End': (page, atEnd) => page.keyboard.press(atEnd ? 'End' : 'Home'),
};

const lists = {
  '2^31 - 1 rows': [{ count: 2 ** 31 - 1 }],
  '3,000 rows of 19.37 px lines': [{ count: 3000, lineHeight: 19.37 }],
  'a pixel ratio of 1.25': [{ count: 3000, lineHeight: 19.37 }, { deviceScaleFactor: 1.25 }],
  '80 rows': [{ count: 80 }],
};

for (const [way, scroll] of Object.entries(ways)) {
  for (const [name, [list, viewport]] of Object.entries(lists)) {
    driverTest(
      `both ends are reached in one go by ${way}: ${name}`,
      async (page) => {
        await inPage(page, mountCase, list);
        for (const atEnd of [true, false]) {
          await scroll(page, atEnd);
          await sleep(100);
          await inPage(page, expectFlush, atEnd);
        }
      },
      { viewport, views: list.count > 3000 ? DATA_VIEWS : EVERY_VIEW, everyEngine: true },
    );
  }
}

driverTest(
  'Home from the end of a very long grid reaches the start',
  async (page) => {
    await inPage(page, async ({ createGrid, element }) => {
      const host = document.body.appendChild(element('width:600px;height:600px'));
      kit.grid = createGrid(host, { count: 155_003, minColumnWidth: 140, gap: 8, aspectRatio: 1.13 });
      await kit.atPaint();
      host.focus();
    });
    await page.evaluate(() => kit.grid.scrollToEnd());
    await page.waitForFunction(() => !kit.grid.scrolling);
    // With one, Firefox cuts more of its animations short, such as that of Page Up.
    assert.equal(await page.$eval('[data-tealist]', (rows) => getComputedStyle(rows).transform), 'none');
    await page.keyboard.press('Home');
    await page.waitForFunction(() => kit.grid.scrollOffset === 0);
  },
  { viewport: { deviceScaleFactor: 2 }, everyEngine: true },
);

for (const [how, arrives] of [
  ['', true],
  ['cancelled', false],
  ['in a field', false],
  ['long ago', false],
])
  pageTest(
    `a scroll that stops short after Home ${how ? `stays there if the key was ${how}` : 'goes on to the start'}`,
    async ({ mountAt, equal, sleep }, { how, arrives }) => {
      const { host, list, rest } = await mountAt(5000, {});
      const target = how === 'in a field' ? host.appendChild(document.createElement('input')) : host;
      if (how === 'cancelled') host.addEventListener('keydown', (event) => event.preventDefault());
      // A made-up key moves nothing, so the scroll below stands for an animation that the browser has dropped.
      target.dispatchEvent(new KeyboardEvent('keydown', { keyCode: 36, bubbles: true, cancelable: true }));
      if (how === 'long ago') await sleep(1100);
      host.scrollTop -= 20_000;
      await rest();
      equal(list.scrollOffset === 0, arrives);
    },
    { argument: { how, arrives }, needs: ['scrollend'] },
  );

/** Logs each write to the scroll position and each change of the scroll size, until `kit.disturbances` is read. */
const watchDisturbances = ({ view }) => {
  const { host } = view;
  kit.disturbances = [];
  for (const method of ['scrollTo', 'scrollBy']) {
    host[method] = (options) => {
      kit.disturbances.push('write');
      Element.prototype[method].call(host, options);
    };
  }
  const size = host.scrollHeight;
  host.addEventListener('scroll', () => host.scrollHeight !== size && kit.disturbances.push('resize'));
};

for (const count of [10_000, 2 ** 31 - 1]) {
  driverTest(
    `the thumb stays under the pointer, also in a pause: ${count} rows`,
    async (page) => {
      await inPage(page, mountCase, { count });
      await inPage(page, watchDisturbances);
      await dragThumb(page, ARROW + 8, 200);
      await sleep(400);
      await page.evaluate(() => {
        kit.stop = kit.view.record();
      });
      await page.mouse.move(SCROLLBAR_X, 300, { steps: 50 });
      await sleep(400);
      await inPage(page, ({ view, equal, near }) => {
        equal(kit.disturbances, []);
        near(view.offset / view.maxOffset, 0.5, "the thumb's share", 0.02);
        near(view.picture().reader.index / view.list.count, 0.5, "the row's share", 0.02);
        kit.before = view.picture();
      });
      await page.mouse.up();
      await inPage(page, async ({ ok }) => {
        const frames = await kit.stop();
        frames.slice(1).forEach((frame, i) => {
          ok(frame.covered().reader.index >= frames[i].reader.index, 'the rows to move one way');
        });
        frames.at(-1).movedFrom(kit.before, 0);
      });
    },
    { views: ['grid', 'masonry'], everyEngine: true },
  );
}

driverTest(
  'the scroll position is not written during a touch, a pause in it, or its fling',
  async (page) => {
    await inPage(page, async ({ mountAt }) => (await mountAt(5000)).list.count);
    await inPage(page, watchDisturbances);
    const finger = await page.touchscreen.touchStart(300, 20);
    for (let y = 40; y <= 400; y += 20) await finger.move(300, y);
    // The touched row's element is replaced, so the touch's end will not bubble to the host.
    await inPage(page, ({ view }) => view.list.splice(4000, 10) ?? view.list.refresh());
    await sleep(400);
    for (let y = 440; y < 600; y += 40) await finger.move(300, y);
    await finger.end();
    await inPage(page, async ({ view, equal, near, ok }) => {
      await view.rest((frame) => frame.covered() && view.list.scrolling && equal(kit.disturbances, []));
      ok(view.list.visibleRange.first < 4985, 'the touch to have scrolled');
      near(view.offset, view.list.scrollOffset, 'the scroll position at rest');
    });
  },
  { viewport: { hasTouch: true }, views: DATA_VIEWS },
);

driverTest(
  'wheel ticks up to the top through unmeasured rows move the rows as far as they say',
  async (page) => {
    await inPage(page, mountCase, { count: 10_000, index: 40 });
    await page.mouse.move(300, 300);
    const distance = await page.evaluate(() => kit.makeItems(40).reduce((sum, { id }) => sum + kit.sizeOfId(id), 0));
    for (let left = distance - 10; left > 0; left -= 120) {
      const before = await page.evaluate(() => kit.view.host.scrollTop);
      await page.mouse.wheel({ deltaY: -Math.min(120, left) });
      // Firefox's driver does not wait, and its compositor would add up ticks that the page has not seen yet.
      await page.evaluate((top) => kit.view.until(() => kit.view.host.scrollTop !== top).then(() => {}), before);
    }
    await sleep(100);
    await inPage(page, async ({ view, near }) => near((await view.rest()).row(0).start, -10));
  },
  { views: ['table', 'tree'], everyEngine: true },
);

// Firefox subtracts the loss twice, but only now and then, so this checks for the cause.
for (const lost of [5, 900]) {
  pageTest(
    `under a turning wheel at the end, losing ${lost} px does not push the scroll position back`,
    async ({ mount, makeItems, near, ok }, loss) => {
      const last = { id: 9999, size: 1000 };
      const view = mount({ items: [...makeItems(9999), last], initial: 'end' });
      const expectEnd = (frame) => near(frame.covered().row(9999).end, 600, 'the end');
      expectEnd(await view.rest());
      const { offset } = view;
      for (let frame = 0; frame < 5; frame++) {
        await new Promise(requestAnimationFrame);
        view.host.dispatchEvent(new WheelEvent('wheel', { deltaY: 120, bubbles: true }));
        if (frame === 0) view.list.update(9999, { ...last, size: last.size - loss });
        await null;
        ok(view.offset >= offset, 'the scroll position not to go back');
        expectEnd(await view.paint());
      }
      await view.until(() => view.offset < offset, expectEnd);
    },
    { argument: lost, layouts: ['host', 'window', 'ancestor'], views: ['table'], everyEngine: true },
  );
}

driverTest(
  "a smooth scroll yields to the reader's wheel and touch",
  async (page) => {
    await inPage(page, mountCase, { count: 10_000 });
    await page.mouse.move(300, 300);
    for (const interrupt of [() => page.mouse.wheel({ deltaY: -30 }), () => page.touchscreen.tap(300, 300)]) {
      await page.evaluate(() => {
        kit.arrival = kit.view.list.scrollToIndex(9000, { behavior: 'smooth', duration: 20_000, easing: (t) => t });
      });
      await sleep(200);
      await interrupt();
      await inPage(page, async ({ view, equal, ok }) => {
        equal(await kit.arrival, false);
        ok((await view.rest()).reader.index < 4000, 'to stop on the way');
      });
    }
  },
  { viewport: { hasTouch: true }, views: EVERY_VIEW },
);

driverTest(
  'a smooth scroll is instant under prefers-reduced-motion',
  async (page) => {
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await inPage(page, async ({ mountAt, near }) => {
      const view = await mountAt(0);
      view.list.scrollToIndex(5000, { behavior: 'smooth' });
      near((await view.paint()).row(5000).start, 0);
    });
  },
  { needs: ['devtools'], views: EVERY_VIEW },
);
