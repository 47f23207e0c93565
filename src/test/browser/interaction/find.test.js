// A link to a text fragment goes through the same search as the browser's Find, which a test cannot open.
import assert from 'node:assert/strict';
import { DATA_VIEWS, driverTest, inPage, pageTest } from '../support/browser.js';
import { engineName } from '../support/engines.js';
import { press } from '../support/input.js';

const start = async (page, { seesLinks, ...options } = {}) => {
  if (!seesLinks) await hideLinks(page);
  await inPage(
    page,
    async ({ mount, makeItems, addFind }, { count = 5000, limit }) => {
      const view = mount({ items: makeItems(count) });
      addFind(view.list, { text: ({ id }) => `Item ${id} ends`, limit });
      kit.standIns = () => document.querySelectorAll('[data-part=find] > * > * > *');
      await view.until(() => kit.standIns().length === Math.min(count, limit ?? count));
    },
    options,
  );
};

/** The browser is left to match a stand-in, as it does for Ctrl+F. */
const hideLinks = (page) =>
  page.evaluate(() => {
    const hide = (event) => event.stopImmediatePropagation();
    window.navigation?.addEventListener('navigate', hide, true);
    addEventListener('hashchange', hide, true);
  });

async function find(page, id) {
  await page.goto(`${page.url().split('#')[0]}#:~:text=${encodeURIComponent(`Item ${id} ends`).replace('-', '%2D')}`);
  await inPage(
    page,
    async ({ view, ok, layout }, [id, engine]) => {
      await view.until(() => document.querySelector(`[data-found][data-id="${id}"]`));
      // On a plain page too, WebKit moves a sideways match by a pixel after each layout, and so it never rests.
      let frames = 0;
      const neverRests = engine === 'webkit' && layout === 'horizontal';
      const { start, end } = (await (neverRests ? view.until(() => ++frames === 20) : view.rest())).covered().item(id);
      ok(start >= -1 && end <= 601, `the row to be in view, not at ${start}`);
    },
    [id, engineName],
  );
}

driverTest(
  'a match shows its row, again and again',
  async (page) => {
    await start(page);
    for (const id of [4321, 77, 4999]) await find(page, id);
  },
  { layouts: ['host', 'window', 'horizontal'], views: DATA_VIEWS, everyEngine: true },
);

driverTest(
  'it covers 100,000 rows, out of sight of assistive technology',
  async (page) => {
    await start(page, { count: 100_000 });
    await find(page, 98_765);
    const tree = JSON.stringify(await page.accessibility.snapshot({ interestingOnly: false }));
    assert.deepEqual([tree.includes('Item 98765'), tree.includes('ends')], [true, false]);
  },
  { needs: ['devtools'], timeout: 120_000 },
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

const follow = (page, fragment) => page.goto(`${page.url().split('#')[0]}#:~:text=${fragment}`);

const expectMarked = (page, id, words) =>
  inPage(
    page,
    async ({ view, equal, ok }, [id, words]) => {
      const marked = () => Array.from(CSS.highlights.get('tealist-found') ?? [], String);
      await view.until(() => document.querySelector(`[data-found][data-id="${id}"]`) && marked().length > 0);
      const { start, end } = (await view.rest()).covered().item(id);
      ok(start >= -1 && end <= 601, `the row to be in view, not at ${start}`);
      equal(marked(), [words]);
    },
    [id, words],
  );

driverTest(
  'a link shows its row and marks the words, again and again',
  async (page) => {
    await start(page, { seesLinks: true });
    for (const id of [4321, 77, 4999]) {
      await follow(page, `item%20${id},-ends`);
      await expectMarked(page, id, `Item ${id}`);
    }
    await inPage(page, ({ view }) => view.list.refresh());
    await expectMarked(page, 4999, 'Item 4999');
    await inPage(page, async ({ view, equal }) => {
      await view.list.scrollToIndex(0);
      equal(CSS.highlights.get('tealist-found').size, 0);
    });
  },
  { layouts: ['host', 'window'], views: DATA_VIEWS, everyEngine: true },
);

/**
 * Row 400 has the text, in two nodes. Row 200 has it only as parts of longer words. There are few rows, because WebKit's own
 * search for a text fragment takes seconds among thousands, in a plain page too.
 */
const showText = (page, text, before = '') =>
  inPage(
    page,
    ({ mount, makeItems, addFind }, [text, before]) => {
      const textOf = ({ id }) => (id === 400 ? text : id === 200 ? text.replace(/\w+/g, 'x$&x') : `Item ${id}`);
      const { list, host } = mount({
        items: makeItems(600),
        render(row, item) {
          row.dataset.id = item.id;
          row.style.height = '30px';
          row.appendChild(document.createElement('b')).append(textOf(item).slice(0, 6));
          row.append(textOf(item).slice(6));
        },
      });
      if (before) host.before(Object.assign(document.createElement('p'), { textContent: before }));
      addFind(list, { text: textOf });
    },
    [text, before],
  );

for (const [fragment, text, words] of [
  ['green%20tea', 'Hot GREEN  tea', 'GREEN  tea'],
  ['cold-,tea', 'tea hot, cold tea', 'tea'],
  ['hot,tea', 'a hot green tea, iced', 'hot green tea'],
  ['c%2B%2B%20(2%2D3)', 'in C++ (2-3) only', 'C++ (2-3)'],
  ['caf%C3%A9&text=other', 'Au Café noir', 'Café'],
]) {
  driverTest(`a link to ${fragment} marks "${words}"`, async (page) => {
    await showText(page, text);
    await follow(page, fragment);
    await expectMarked(page, 400, words);
  });
}

driverTest(
  'a link that opens the page lands in the first frames, however late the list is made',
  async (page) => {
    await page.goto(`${page.url()}&again#:~:text=green%20tea`);
    await inPage(page, ({ sleep }) => sleep(4000));
    await showText(page, 'Hot green tea');
    await inPage(page, async ({ view, ok }) => {
      await view.paint();
      ok(document.querySelector('[data-found][data-id="400"]'), 'the row to show at once');
    });
    await expectMarked(page, 400, 'green tea');
  },
  { needs: ['navigation API'], everyEngine: true },
);

for (const [name, fragment, before] of [
  ['that the page shows before the list', 'green%20tea', 'All about green tea'],
  ['that no row has', 'coffee', ''],
  ['that is malformed', '%E0%A4%A', ''],
]) {
  driverTest(`a link to text ${name} moves nothing`, async (page) => {
    await showText(page, 'Hot green tea', before);
    await follow(page, fragment);
    await inPage(page, async ({ view, sleep, equal }) => {
      await sleep(500);
      equal([view.list.visibleRange.first, document.querySelector('[data-found]')], [0, null]);
    });
  });
}

pageTest('a row that is in the page is searched once', async ({ mount, addFind, makeItems, equal }) => {
  const view = mount({ items: makeItems(300) });
  addFind(view.list, { text: ({ id }) => (id === 3 ? 'Item 3 with more than it shows' : `Item ${id}`) });
  const copies = () => [...document.querySelectorAll('[data-part=find] > * > * > *')];
  const leftOut = () => copies().flatMap((copy) => (copy.style.display === 'none' ? copy.textContent : []));
  const rendered = () =>
    Array.from(view.host.querySelectorAll('[data-id]'), (row) => row.textContent).filter((text) => text !== 'Item 3');
  for (const change of [() => {}, () => view.list.scrollToIndex(200), () => view.list.splice(195, 8)]) {
    change();
    await view.paint();
    await view.until(() => leftOut().join() === rendered().join());
  }
  copies()[50].dispatchEvent(new Event('beforematch', { bubbles: true }));
  await view.rest();
  equal(leftOut(), []);
  document.dispatchEvent(new KeyboardEvent('keydown', { key: 'f', ctrlKey: true }));
  equal(leftOut(), rendered());
});

pageTest(
  'words that the browser selects in a stand-in are marked in the row',
  async ({ mount, addFind, makeItems }) => {
    const view = mount({ items: makeItems(300) });
    addFind(view.list, { text: ({ id }) => `Item ${id}` });
    const copy = () => document.querySelectorAll('[data-part=find] > * > * > *')[250];
    await view.until(copy);
    copy().dispatchEvent(new Event('beforematch', { bubbles: true }));
    getSelection().setBaseAndExtent(copy().firstChild, 5, copy().firstChild, 8);
    await view.until(() => Array.from(CSS.highlights.get('tealist-found') ?? []).join() === '250');
  },
);

driverTest('the copies are not displayed while text is selected, and are again for a search', async (page) => {
  await inPage(page, async ({ mount, makeItems, addFind }) => {
    const view = mount({ items: makeItems(500) });
    addFind(view.list, { text: ({ id }) => `Item ${id}` });
    await view.until(() => view.host.querySelector('[data-part=find]')?.textContent.includes('Item 499'));
  });
  const display = () =>
    page.evaluate(() => kit.atPaint(() => document.querySelector('[data-part=find]').style.display));
  await page.click('[data-index="2"]');
  assert.equal(await display(), 'block');
  await press(page, 'Control+a');
  assert.equal(await display(), 'none');
  await press(page, 'Control+f');
  assert.equal(await display(), 'block');
});
