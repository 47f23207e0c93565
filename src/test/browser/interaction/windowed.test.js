// In a real window under Xvfb, with xdotool's keys and pointer and the screen's own clipboard.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { driverTest, inPage, onScreen } from '../support/browser.js';

/** Rounded corners and a background make a scroller composited, and its height has a fraction. */
const CARD = 'height:397.094px;margin-top:19.42px;border:1px solid;border-radius:8px;background:white';

const xdotool = (...args) => onScreen('xdotool', ...args);
const clipboard = () => onScreen('xclip', '-o', '-selection', 'clipboard').catch(() => '');

/** Gives the window the focus. The result moves the pointer to a point of the page. */
async function takePointer(page) {
  await page.evaluate(() =>
    addEventListener('mousemove', (move) => {
      kit.origin = [move.screenX - move.clientX, move.screenY - move.clientY];
    }),
  );
  let origin;
  for (let step = 0; !origin; step++) {
    assert.ok(step < 200, 'the pointer to reach the page');
    await xdotool('mousemove', 300 + (step % 20), 300);
    await sleep(50);
    origin = await page.evaluate(() => kit.origin);
  }
  // There is no window manager to do it.
  await xdotool('search', '--onlyvisible', '--name', '.', 'windowfocus', '%@');
  return (x, y) => xdotool('mousemove', Math.round(origin[0] + x), Math.round(origin[1] + y));
}

async function copy(expected) {
  await xdotool('key', 'ctrl+c');
  for (let tries = 0; tries < 100 && !expected.test(await clipboard()); tries++) await sleep(50);
  return clipboard();
}

const expectLastRowWhole = (page) =>
  inPage(page, async ({ view, near }) => {
    await view.until(() => view.offset > view.maxOffset - 3);
    near((await view.rest()).row(view.list.count - 1).end, view.host.clientHeight, 'its end', 1.5);
  });

driverTest('the End key and the thumb show the last row whole', async (page) => {
  await inPage(
    page,
    ({ mount }, css) =>
      mount({ count: 150_000 }, css)
        .rest()
        .then(() => {}),
    CARD,
  );
  const moveTo = await takePointer(page);
  await moveTo(300, 200);
  await xdotool('click', 1, 'key', 'End');
  await expectLastRowWhole(page);

  await xdotool('key', 'Home');
  await inPage(page, ({ view }) =>
    view
      .until(() => view.offset === 0)
      .then(() => view.rest())
      .then(() => {}),
  );
  const isFirefox = await page.evaluate(() => navigator.userAgent.includes('Firefox'));
  // Only Chromium's scrollbar has a button above the thumb.
  await moveTo(595, isFirefox ? 30 : 44);
  await xdotool('mousedown', 1);
  for (const y of [100, 200, 300, 400, 440]) {
    await moveTo(595, y);
    await inPage(page, async ({ view }) => void (await view.paint()).covered());
  }
  await xdotool('mouseup', 1);
  await expectLastRowWhole(page);
});

driverTest('a click, the wheel and Shift+click copy every line between them', async (page) => {
  await inPage(
    page,
    ({ mount }, css) =>
      mount({ itemSize: 20, render: (row, { id }) => row.append(`Line ${id}`) }, css)
        .rest()
        .then(() => {}),
    CARD,
  );
  const moveTo = await takePointer(page);
  await moveTo(2, 30);
  await xdotool('click', 1);
  while ((await page.evaluate(() => kit.view.offset)) < 3000) await xdotool('click', '--repeat', 5, '--delay', 20, 5);
  const [last, y] = await inPage(page, async ({ view }) => {
    const { index, element } = (await view.rest()).visible[5];
    return [index, element.getBoundingClientRect().top + 10];
  });
  await moveTo(300, y);
  await xdotool('keydown', 'shift', 'click', 1, 'keyup', 'shift');
  await page.waitForFunction(() => !getSelection().isCollapsed);
  const lines = (await copy(/Line/)).match(/\d+/g).map(Number);
  assert.deepEqual(lines, [...Array(last + 1).keys()]);
});

driverTest("a table's selected rows reach the clipboard with tabs", async (page) => {
  await inPage(
    page,
    async ({ makeStage, createTable, addSelection, atPaint }, css) => {
      const items = Array.from({ length: 300 }, (_, id) => ({ id, name: `Name ${id}` }));
      const table = createTable(makeStage(css).host, { items, columns: [{ field: 'id' }, { field: 'name' }] });
      kit.selection = addSelection(table, { multiple: true });
      await atPaint();
    },
    CARD,
  );
  await (await takePointer(page))(300, 200);
  await xdotool('click', 1, 'key', 'ctrl+a');
  await page.waitForFunction(() => kit.selection.count === 300);
  assert.equal(await copy(/Name/), Array.from({ length: 300 }, (_, id) => `${id}\tName ${id}`).join('\n'));
});

driverTest(
  'each press of an arrow moves a carousel by one slide',
  async (page) => {
    await inPage(
      page,
      async ({ mount }, css) => {
        const render = (slide) => Object.assign(slide.style, { width: '70cqw', scrollSnapAlign: 'center' });
        await mount({ count: 24_000, gap: 12, render, initial: { index: 12_323, align: 'center' } }, css).rest();
      },
      `${CARD};width:743.5px;container-type:inline-size;scroll-snap-type:x mandatory`,
    );
    await (await takePointer(page))(300, 200);
    await xdotool('click', 1);
    const centred = () =>
      inPage(page, async ({ view }) => {
        await kit.sleep(200);
        const { rows, size } = await view.rest();
        return rows.find(({ start, end }) => Math.abs(start + end - size) < 4)?.index;
      });
    let expected = await centred();
    for (const step of [...Array(8).fill(1), ...Array(8).fill(-1)]) {
      await xdotool('key', step > 0 ? 'Right' : 'Left');
      expected += step;
      assert.equal(await centred(), expected);
    }
  },
  { layouts: ['horizontal'] },
);
