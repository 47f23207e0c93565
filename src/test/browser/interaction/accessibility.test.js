// Focus, selection and assistive technology.
import { createRequire } from 'node:module';
import { DATA_VIEWS, driverTest, EVERY_LAYOUT, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

const mountInputs = async ({ mountAt, element, render }, { count, recycle } = {}) => {
  const addInput = (row) => row.querySelector('input') ?? row.appendChild(element('width:20px', '', 'input'));
  await mountAt(100, {
    ...(count && { count }),
    ...(recycle && { create: addInput }),
    render(row, item) {
      const input = addInput(row);
      if (!recycle) render(row, item);
      row.dataset.id = item.id ?? item;
      row.style[kit.sizeName] = `${kit.sizeOfId(item.id ?? item)}px`;
      if (!input.isConnected) row.append(input);
    },
  });
  kit.input = kit.view.list.elementAt(102).querySelector('input');
  kit.input.focus();
};

for (const recycle of [false, true]) {
  driverTest(
    `a focused row stays, with its state, however far the view or the data moves${recycle ? ', recycled' : ''}`,
    async (page) => {
      await inPage(page, mountInputs, { recycle });
      await page.keyboard.type('draft');
      await inPage(page, async ({ view, input, makeItems, equal, ok }) => {
        const { list } = view;
        const row = input.parentNode;
        const removed = [];
        new MutationObserver((records) =>
          removed.push(...records.flatMap((record) => [...record.removedNodes])),
        ).observe(row.parentNode, { childList: true });
        const all = () => Array.from({ length: list.count }, (_, index) => list.itemAt(index));
        const changes = [
          () => list.move(102, 105),
          () => list.move(105, 100),
          () => view.scrollBy(300_000),
          () => list.prepend(makeItems(50, -50)),
          () => list.move(list.indexOfKey(102), 9000),
          () => list.setItems(all().reverse()),
          () => list.scrollToKey(102),
          () => list.setItems(all().reverse()),
          () => list.scrollToEnd(),
        ];
        for (const change of changes) {
          change();
          const frame = (await view.paint()).covered();
          equal(document.activeElement, input, `the focus after ${change}`);
          equal(frame.item(102).index, list.indexOfKey(102));
          ok(
            frame.rows.every(({ index }, i) => i === 0 || index > frame.rows[i - 1].index),
            'DOM order to be reading order',
          );
        }
        equal([input.value, removed.includes(row)], ['draft', false]);
        input.blur();
        await view.rest();
        equal([row.closest('[data-parked]') !== null, input.value], [true, 'draft'], 'the row once it is let go');
      });
    },
    { layouts: EVERY_LAYOUT, views: DATA_VIEWS, everyEngine: true },
  );
}

for (const count of [10_000, 2 ** 31 - 1]) {
  driverTest(
    `Tab and typing lead back to a focused row that is far away: ${count} rows`,
    async (page) => {
      await inPage(page, mountInputs, { count });
      const away = (index) =>
        inPage(page, async ({ view }, to) => (await view.list.scrollToIndex(to)) && (await view.rest()).count, index);
      const expectFocusShowing = (index) =>
        inPage(
          page,
          async ({ view, equal, ok }, expected) => {
            const frame = (await view.rest()).covered();
            equal(view.list.indexOfNode(document.activeElement), expected);
            ok(
              frame.visible.some((row) => row.index === expected),
              `row ${expected} to show, not ${frame.reader.index}`,
            );
          },
          index,
        );
      await away(count - 100);
      await page.keyboard.press('Tab');
      await expectFocusShowing(103);
      for (let tab = 0; tab < 25; tab++) await page.keyboard.press('Tab');
      await expectFocusShowing(128);
      await away(5000);
      await page.keyboard.type('x');
      await expectFocusShowing(128);
      await away(0);
      await page.keyboard.down('Shift');
      await page.keyboard.press('Tab');
      await expectFocusShowing(127);
    },
    { views: DATA_VIEWS, everyEngine: true },
  );
}

driverTest(
  'a focused row that is rendered anew keeps the focus on the same control',
  async (page) => {
    await inPage(page, mountInputs);
    await inPage(page, async ({ view, equal }) => {
      view.list.update(102, { id: 102, liked: true });
      await view.paint();
      equal(document.activeElement, view.list.elementAt(102).querySelector('input'));
    });
  },
  { views: EVERY_VIEW },
);

pageTest(
  'rows that hold selected text stay until the selection goes',
  async ({ mountAt, equal, ok, perLine }) => {
    const textOf = (index) => document.createTreeWalker(view.list.elementAt(index), NodeFilter.SHOW_TEXT).nextNode();
    const view = await mountAt(100);
    getSelection().setBaseAndExtent(textOf(101), 5, textOf(103), 4);
    const selected = getSelection().toString();
    view.scrollBy(200_000);
    (await view.rest()).covered();
    equal(getSelection().toString(), selected);
    getSelection().removeAllRanges();
    await view.rest();
    equal(view.list.elementAt(102), null);

    getSelection().selectAllChildren(document.body);
    await view.rest();
    for (let frame = 0; frame < 20; frame++) {
      view.scrollBy(700);
      ok((await view.paint()).rows.length < 50 * perLine, 'Select All not to keep every row that passes');
    }
  },
  { views: EVERY_VIEW },
);

pageTest(
  "a row's iframe is not reloaded while rows come, go and move around it",
  async ({ mountAt, element, makeItems, equal }) => {
    const view = await mountAt(100, { keepMounted: [102] });
    const iframe = view.list.elementAt(102).appendChild(element('height:10px', '', 'iframe'));
    iframe.contentWindow.mark = 'playing';
    const { list } = view;
    for (const change of [
      () => view.scrollBy(-150),
      () => list.move(101, 104),
      () => list.move(104, 101),
      () => view.scrollBy(9000),
      () => list.append(makeItems(5, -5)),
    ]) {
      change();
      await view.paint();
      equal(iframe.contentWindow?.mark, 'playing');
    }
  },
  { views: DATA_VIEWS, everyEngine: true },
);

pageTest(
  'rows tell their position and the total',
  async ({ mountAt, makeItems, equal }) => {
    const view = await mountAt(500);
    view.list.prepend(makeItems(5, -5));
    for (const { element, index } of (await view.paint()).rows) {
      equal(
        ['role', 'aria-posinset', 'aria-setsize'].map((name) => element.getAttribute(name)),
        ['listitem', `${index + 1}`, '10005'],
      );
    }
  },
  { views: ['grid', 'masonry'] },
);

driverTest(
  'the scroller is reached and scrolled by keyboard',
  async (page) => {
    await inPage(page, async ({ mountAt }) => (await mountAt(0)).list.count);
    await page.keyboard.press('Tab');
    await page.keyboard.press('PageDown');
    await inPage(page, async ({ view, equal }) => {
      equal(document.activeElement, view.host);
      await view.until((frame) => frame.covered().reader.index > 4);
    });
  },
  { views: DATA_VIEWS, everyEngine: true },
);

driverTest(
  'axe-core finds nothing',
  async (page) => {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    await inPage(page, async ({ mount, element, equal }) => {
      const cases = [
        {},
        { label: 'People', header: element('', 'Head', 'h2') },
        { tag: 'ul' },
        { items: [], empty: 'None' },
      ];
      for (const options of cases) {
        const view = mount(options);
        await view.rest();
        const { violations } = await axe.run(view.host);
        equal(
          violations.map(({ id }) => id),
          [],
        );
      }
    });
  },
  { views: EVERY_VIEW },
);

driverTest(
  "a role of the application's goes on the host, and makes a valid widget",
  async (page) => {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    await inPage(page, async ({ mount, equal }) => {
      const view = mount({ label: 'People' });
      const { host, list } = view;
      const roles = async () => {
        await view.rest();
        return [...new Set([host, ...host.querySelectorAll('*')].map(({ role }) => role))].filter(
          (role) => role && role !== 'none',
        );
      };
      for (const [role, itemRole] of [['listbox', 'option'], ['menu', 'menuitem'], ['feed', 'article'], ['log']]) {
        list.setOptions({ role, itemRole });
        equal([await roles(), host.role, host.ariaLabel], [[role, itemRole].filter(Boolean), role, 'People']);
        equal(host.querySelector('[data-index="1"]').ariaPosInSet, itemRole ? '2' : null);
        equal(
          (await axe.run(host)).violations.map(({ id }) => id),
          [],
          role,
        );
      }
      list.setOptions({ role: undefined });
      equal([await roles(), host.role, host.ariaLabel], [['group', 'list', 'listitem'], 'group', 'People']);
      list.setOptions({ role: 'log' });
      await view.rest();
      equal(list.host, host);
      list.destroy();
      equal([host.role, host.ariaLabel], [null, null]);
    });
  },
  { views: ['grid', 'masonry'] },
);
