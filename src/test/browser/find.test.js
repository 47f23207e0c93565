// A link to a text fragment goes through the same search as the browser's Find, which a test cannot open.
import assert from 'node:assert/strict';
import { DATA_VIEWS, driverTest, inPage, pageTest } from './support/browser.js';

const start = (page, options = {}) =>
  inPage(
    page,
    async ({ mount, makeItems, addFind }, { count = 5000, limit }) => {
      const view = mount({ items: makeItems(count) });
      addFind(view.list, { text: ({ id }) => `Item ${id} ends`, limit });
      kit.standIns = () => document.querySelectorAll('[data-part=find] > * > * > *');
      await view.until(() => kit.standIns().length === Math.min(count, limit ?? count));
    },
    options,
  );

async function find(page, id) {
  await page.goto(`${page.url().split('#')[0]}#:~:text=${encodeURIComponent(`Item ${id} ends`).replace('-', '%2D')}`);
  await inPage(
    page,
    async ({ view, ok }, id) => {
      await view.until(() => document.querySelector(`[data-found][data-id="${id}"]`));
      const { start, end } = (await view.rest()).covered().item(id);
      ok(start >= -1 && end <= 601, `the row to be in view, not at ${start}`);
    },
    id,
  );
}

driverTest(
  'a match shows its row, again and again',
  async (page) => {
    await start(page);
    for (const id of [4321, 77, 4999]) await find(page, id);
  },
  { layouts: ['host', 'window', 'horizontal'], views: DATA_VIEWS },
);

driverTest(
  'it covers 100,000 rows, out of sight of assistive technology',
  async (page) => {
    await start(page, { count: 100_000 });
    await find(page, 98_765);
    const tree = JSON.stringify(await page.accessibility.snapshot({ interestingOnly: false }));
    assert.deepEqual([tree.includes('Item 98765'), tree.includes('ends')], [true, false]);
  },
  { needs: ['devtools'] },
);

driverTest('it keeps up with the data', async (page) => {
  await start(page);
  await inPage(page, async ({ view: { list, until }, makeItems, standIns }) => {
    list.prepend(makeItems(45, 9000));
    list.splice(1000, 500);
    list.update(3000, { id: 7777 });
    list.move(10, 4000);
    await until(
      () =>
        standIns().length === list.count &&
        [...standIns()].every((text, i) => text.textContent === `Item ${list.itemAt(i).id} ends`),
    );
  });
  await find(page, 7777);
  await find(page, 9010);
});

driverTest('past its limit it covers the rows nearest the reader', async (page) => {
  await start(page, { limit: 1000 });
  await inPage(page, async ({ view, standIns }) => {
    view.list.scrollToIndex(3000);
    await view.until(() => standIns().length === 1000 && standIns()[0].textContent === 'Item 2500 ends');
  });
  await find(page, 3400);
});

driverTest('it does nothing where the browser lacks the event', async (page) => {
  await inPage(page, async ({ mount, addFind, sleep, equal }) => {
    delete HTMLElement.prototype.onbeforematch;
    const { list, host } = mount();
    const finding = addFind(list, { text: String });
    await sleep(200);
    equal(host.querySelector('[hidden]'), null);
    finding.destroy();
  });
});

pageTest('the stand-ins take no room, and at rest no time', async ({ mount, addFind, makeItems, equal, sleep }) => {
  const view = mount({ items: makeItems(300) });
  const before = await view.rest();
  const room = [view.host.scrollHeight, view.host.scrollWidth];
  let asked = 0;
  addFind(view.list, { text: () => `${asked++} ${'wide'.repeat(500)}` });
  (await view.until(() => asked >= 300)).movedFrom(before, 0);
  await sleep(300);
  const settled = asked;
  view.scrollBy(100);
  await sleep(400);
  view.scrollBy(-100);
  await view.rest();
  equal([asked, view.host.scrollWidth, view.host.scrollHeight <= room[0] * 1.1], [settled, room[1], true]);
});
