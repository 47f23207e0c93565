import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { driverTest, inPage } from '../support/browser.js';
import { centerOf, clickRow, press } from '../support/input.js';

const start = (page, handle) =>
  inPage(
    page,
    async ({ mount, addReorder, render, element }, handle) => {
      const view = mount({
        render(row, item) {
          render(row, item);
          if (handle) row.append(element('', 'Move', handle));
        },
      });
      kit.log = [];
      addReorder(view.list, { handle, onReorder: (from, to) => kit.log.push([from, to]) });
      await view.rest();
    },
    handle,
  );

/** What it has told, and the first items. */
const outcome = (page) => page.evaluate(() => [kit.log, [0, 1, 2, 3, 4].map((i) => kit.view.list.itemAt(i).id)]);
const UNTOUCHED = [[], [0, 1, 2, 3, 4]];
const MOVED = [[[1, 3]], [0, 2, 3, 1, 4]];
const announcement = (page) => page.$eval('[aria-live]', (region) => region.textContent);
const paint = (page) => page.evaluate(() => kit.atPaint());

/** Just inside the far corner of a row. */
const endOf = (page, index) =>
  page.evaluate((i) => {
    const { right, bottom, left, top } = kit.view.list.elementAt(i).getBoundingClientRect();
    return { horizontal: [right - 5, top + 300], rtl: [left + 5, top + 300] }[kit.layout] ?? [left + 50, bottom - 5];
  }, index);

driverTest(
  'the mouse drags a row to another place',
  async (page) => {
    await start(page);
    const target = await endOf(page, 3);
    await page.mouse.move(...(await centerOf(page, 1)));
    await page.mouse.down();
    await page.mouse.move(...target, { steps: 8 });
    await paint(page);
    assert.equal(await page.$eval('[data-dragging]', (row) => row.dataset.id), '1');
    await page.mouse.up();
    assert.deepEqual(await outcome(page), MOVED);
    await inPage(page, async ({ view, equal }) => equal((await view.rest()).covered().reader.id, '0'));
  },
  { layouts: ['host', 'window', 'horizontal', 'rtl'], views: ['grid', 'table'], everyEngine: true },
);

driverTest(
  'near an edge it scrolls, the row goes along, and Escape puts it back',
  async (page) => {
    await start(page);
    await page.mouse.move(...(await centerOf(page, 1)));
    await page.mouse.down();
    await page.mouse.move(300, 595, { steps: 4 });
    await inPage(page, async ({ view, ok, equal }) => {
      await view.paint();
      const row = document.querySelector('[data-dragging]');
      await view.until(
        () => view.list.visibleRange.first > 60,
        () => {
          const { top, bottom } = row.getBoundingClientRect();
          ok(top <= 595 && bottom >= 595, 'the row to be under the pointer');
          equal(row.dataset.id, '1');
        },
      );
    });
    await press(page, 'Escape');
    await page.mouse.up();
    assert.deepEqual(await outcome(page), UNTOUCHED);
    assert.equal(await page.$('[data-dragging]'), null);
    await inPage(page, async ({ view, near }) => near((await view.rest()).item(1).start, 0));
  },
  { views: ['table'], everyEngine: true },
);

async function swipe(page, from, to, pause = 0) {
  await page.touchscreen.touchStart(...from);
  await sleep(pause);
  for (let step = 1; step <= 6; step++) {
    await page.touchscreen.touchMove(from[0], from[1] + ((to[1] - from[1]) * step) / 6);
    await paint(page);
  }
  await page.touchscreen.touchEnd();
  await inPage(page, ({ view }) => view.rest().then(() => {}));
}

for (const handle of [undefined, 'button']) {
  driverTest(
    `a finger drags ${handle ? 'by the handle' : 'after a long press'}, and otherwise scrolls`,
    async (page) => {
      await start(page, handle);
      await swipe(page, await centerOf(page, 1, handle), await endOf(page, 3), handle ? 0 : 600);
      assert.deepEqual([await outcome(page), await page.evaluate(() => kit.view.offset)], [MOVED, 0]);
      await swipe(page, [300, 500], [300, 300]);
      assert.deepEqual(await outcome(page), MOVED);
      assert.ok((await page.evaluate(() => kit.view.offset)) > 100);
    },
    { viewport: { hasTouch: true } },
  );
}

driverTest(
  'keys lift, move, drop and put back, and each step is announced',
  async (page) => {
    await start(page);
    await clickRow(page, 1);
    await press(page, ' ', 'End');
    assert.equal(await announcement(page), 'Moved to position 10000 of 10000.');
    await inPage(page, async ({ view, near }) => near((await view.paint()).item(1).end, 600));
    await press(page, 'Escape');
    assert.deepEqual([await outcome(page), await announcement(page)], [UNTOUCHED, 'Put back at position 2 of 10000.']);
    await press(page, ' ', 'ArrowDown', 'ArrowDown', ' ');
    assert.deepEqual([await outcome(page), await announcement(page)], [MOVED, 'Dropped at position 4 of 10000.']);
    await press(page, 'Alt+ArrowUp');
    assert.deepEqual(await outcome(page), [
      [
        [1, 3],
        [3, 2],
      ],
      [0, 2, 1, 3, 4],
    ]);
    assert.equal(await page.evaluate(() => document.activeElement.dataset.id), '1');
  },
  { views: ['table'], everyEngine: true },
);

driverTest('a drag ends quietly when its item is removed', async (page) => {
  await start(page);
  await page.mouse.move(...(await centerOf(page, 1)));
  await page.mouse.down();
  await page.mouse.move(...(await endOf(page, 3)), { steps: 4 });
  await inPage(page, ({ view: { list, paint } }) => {
    list.splice(list.indexOfKey(1), 1);
    return paint().then(() => {});
  });
  await page.mouse.up();
  assert.deepEqual(await outcome(page), [[], [0, 2, 3, 4, 5]]);
});
