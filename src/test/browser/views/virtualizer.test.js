import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { createVirtualizer } from '../../../../dist/index.js';
import { driverTest, inPage } from '../support/browser.js';
import { test } from '../support/cases.js';

const LAYOUTS = ['host', 'window', 'horizontal', 'rtl', 'ios'];

/** A caller that renders at once, or as frameworks do in a microtask. */
async function mountHeadless(kit, { deferred, count = 10_000, options }) {
  const { host, scroller } = kit.makeStage(kit.layout === 'window' ? '' : 'overflow:auto');
  const horizontal = kit.sizeName === 'width';
  const content = host.appendChild(kit.element(`position:relative;${horizontal ? 'height:100%' : ''}`));
  const rows = new Map();
  kit.firstId = 0;
  function draw({ items, scrollSize }) {
    content.style[kit.sizeName] = `${scrollSize}px`;
    for (const [id, row] of rows) {
      if (!items.some(({ index }) => index + kit.firstId === id)) {
        row.stop();
        row.remove();
        rows.delete(id);
      }
    }
    let next = null;
    for (const { index, start } of items.toReversed()) {
      const id = index + kit.firstId;
      if (!rows.has(id)) {
        const row = content.insertBefore(
          kit.element(`position:absolute;${horizontal ? 'height' : 'width'}:100%`),
          next,
        );
        kit.render(row, id);
        rows.set(id, Object.assign(row, { tabIndex: -1, stop: virtualizer.observe(row, index) }));
      }
      next = rows.get(id);
      next.dataset.index = index;
      next.style[horizontal ? 'insetInlineStart' : 'top'] = `${start}px`;
    }
  }
  const virtualizer = kit.createVirtualizer({
    scroller: kit.layout === 'window' ? window : host,
    count,
    horizontal,
    key: (index) => index + kit.firstId,
    ...options,
    onChange(changed) {
      kit.toldOfScrolling = changed.scrolling;
      if (deferred) queueMicrotask(() => draw(changed));
      else draw(changed);
    },
  });
  kit.virtualizer = virtualizer;
  kit.watch({ count }, { host, scroller });
}

function headlessTest(name, body, { count, options, layouts = ['host'] } = {}) {
  for (const deferred of [false, true]) {
    driverTest(
      `${name}${deferred ? ', rendering in a microtask' : ''}`,
      async (page) => {
        await inPage(page, mountHeadless, { deferred, count, options });
        await inPage(page, body);
      },
      { layouts },
    );
  }
}

headlessTest(
  'no frame has a gap, and steps are exact',
  async ({ view, virtualizer }) => {
    (await view.paint()).covered();
    for (let frame = 0; frame < 20; frame++) {
      view.scrollBy(3000);
      (await view.paint()).covered();
    }
    // A finger that is still down would undo the next scroll.
    if (kit.layout === 'ios') await view.rest();
    await virtualizer.scrollToIndex(5000);
    let before = await view.paint();
    for (let frame = 0; frame < 40; frame++) {
      view.scrollBy(-40);
      before = (await view.paint()).covered().movedFrom(before, -40);
    }
  },
  { layouts: LAYOUTS },
);

headlessTest(
  'scrollToIndex is exact in the first paint',
  async ({ view, virtualizer, near, equal }) => {
    virtualizer.scrollToIndex(7000, { align: 'end' });
    near((await view.paint()).covered().row(7000).end, 600);
    const arrived = virtualizer.scrollToIndex(6900, { behavior: 'smooth' });
    await view.until(
      (frame) => frame.reader.index === 6900,
      (frame) => frame.covered(),
    );
    equal(await arrived, true);
    near((await view.paint()).row(6900).start, 0);
  },
  { layouts: LAYOUTS },
);

headlessTest(
  'it reaches both ends of 2^31 - 1 items',
  async ({ view, near, sleep }) => {
    await view.paint();
    view.scrollTo(view.maxOffset);
    near((await view.paint()).covered().row(2 ** 31 - 2).end, 600);
    await sleep(250);
    near((await view.paint()).covered().row(2 ** 31 - 2).end, 600);
    view.scrollTo(0);
    near((await view.paint()).covered().row(0).start, 0);
  },
  { count: 2 ** 31 - 1 },
);

driverTest('a wheel that keeps turning at the end holds it there while the content gets shorter', async (page) => {
  await inPage(page, mountHeadless, { count: 300 });
  await page.evaluate(() => kit.virtualizer.scrollToIndex(299));
  await page.mouse.move(300, 300);
  for (let turn = 0; turn < 12; turn++) {
    await page.mouse.wheel({ deltaY: 120 });
    await inPage(page, async ({ view, near }) => {
      const first = view.picture().rows[0].element;
      first.style.height = `${first.offsetHeight / 2}px`;
      near((await view.paint()).covered().row(299).end, 600);
    });
  }
  await sleep(800);
  await inPage(page, async ({ view, near }) => near((await view.paint()).covered().row(299).end, 600));
});

headlessTest(
  'the reader stays through a prepend, a resize, hiding and rest',
  async ({ view, virtualizer, sleep, ok }) => {
    await virtualizer.scrollToIndex(500);
    await sleep(250);
    const before = await view.paint();
    kit.firstId = -100;
    virtualizer.setCount(10_100);
    (await view.paint()).covered().movedFrom(before, 0);
    before.item(499).element.style.height = '300px';
    (await view.paint()).covered().movedFrom(before, 0);
    view.host.hidden = true;
    await view.paint();
    view.host.hidden = false;
    (await view.paint()).covered().movedFrom(before, 0);
    before.reader.element.focus();
    view.scrollBy(50_000);
    const far = (await view.paint()).covered();
    await sleep(250);
    (await view.paint()).movedFrom(far, 0);
    ok(document.activeElement === before.reader.element, 'the focus to stay');
  },
);

headlessTest(
  'content before it in the page is allowed for',
  async ({ view, virtualizer, element, near }) => {
    view.host.before(element('height:900px'));
    await view.paint();
    view.scrollTo(700);
    near((await view.paint()).row(0).start, 200);
    await virtualizer.scrollToIndex(40);
    near((await view.paint()).covered().row(40).start, 0);
  },
  { layouts: ['window'] },
);

test('on a server it lists the first items, and checks its options', async () => {
  const options = {
    scroller: null,
    count: 100,
    initialViewport: 100,
    estimateSize: 40,
    gap: 10,
    overscan: 0,
    onChange() {},
  };
  const virtualizer = createVirtualizer({ ...options, keepMounted: [99] });
  const item = (index) => ({ index, start: index * 50, size: 40, end: index * 50 + 40 });
  assert.deepEqual([virtualizer.items, virtualizer.scrollSize], [[item(0), item(1), item(99)], 4990]);
  virtualizer.setCount(1);
  assert.deepEqual(virtualizer.items, [item(0)]);
  assert.throws(() => virtualizer.scrollToIndex(0.5), RangeError);
  assert.throws(() => createVirtualizer({ ...options, count: -1 }), RangeError);
  assert.throws(() => createVirtualizer({ ...options, scroller: '#list' }), TypeError);
  assert.throws(() => createVirtualizer({ ...options, onChange: undefined }), TypeError);
});

headlessTest(
  'it opens at its initial item, clear of the scroll padding',
  async ({ view, near }) => {
    near((await view.paint()).covered().row(7000).start, 40);
    view.scrollBy(100);
    near((await view.paint()).covered().row(7000).start, -60);
  },
  { options: { initial: { index: 7000 }, scrollPadding: 40 }, layouts: LAYOUTS },
);

headlessTest('it opens at its end', async ({ view, near }) => near((await view.paint()).covered().row(9999).end, 600), {
  options: { initial: 'end' },
});

headlessTest(
  'it scrolls to an offset beyond any scrollbar, and tells when scrolling starts and ends',
  async ({ view, virtualizer, near, equal }) => {
    await view.paint();
    equal(await virtualizer.scrollToOffset(3e10), true);
    const before = (await view.paint()).covered();
    equal([before.reader.index > 3e8, kit.toldOfScrolling], [true, true]);
    await view.until(() => !kit.toldOfScrolling);
    const { scrollOffset } = virtualizer;
    await virtualizer.scrollToOffset(scrollOffset + 30);
    (await view.paint()).movedFrom(before, 30);
    near(virtualizer.scrollOffset, scrollOffset + 30);
  },
  { count: 1e9 },
);

headlessTest('new options move no item in sight, and bad ones change nothing', async ({ view, virtualizer, equal }) => {
  await virtualizer.scrollToIndex(500);
  const before = await view.rest();
  virtualizer.setOptions({ keepMounted: [3], overscan: 900, estimateSize: 200 });
  const after = (await view.paint()).covered().movedFrom(before, 0);
  equal([after.rows[0].index, after.rows.length > before.rows.length + 10], [3, true]);
  let error;
  try {
    virtualizer.setOptions({ keepMounted: [], gap: -1 });
  } catch (thrown) {
    error = thrown;
  }
  equal([error.name, (await view.paint()).rows[0].index], ['RangeError', 3]);
});

headlessTest(
  'it tells its range, and without keepFocused its items are one run',
  async ({ view, virtualizer, equal }) => {
    const told = [];
    virtualizer.setOptions({ onRangeChange: (range) => told.push(range) });
    (await view.paint()).row(2).element.focus();
    await virtualizer.scrollToIndex(5000);
    const { rows } = await view.paint();
    const last = rows.findLast(({ start }) => start < 600).index;
    equal(
      [virtualizer.visibleRange, told.at(-1).visible, rows[0].index < 3],
      [{ first: 5000, last }, { first: 5000, last }, true],
    );
    virtualizer.setOptions({ keepFocused: false });
    await view.paint();
    const { items } = virtualizer;
    equal(items.at(-1).index - items[0].index, items.length - 1);
  },
);

driverTest('at the very start it stays there when the order changes, and elsewhere with its item', async (page) => {
  await inPage(page, async ({ makeStage, createVirtualizer, element, atPaint, equal }) => {
    const { host } = makeStage('overflow:auto');
    const content = host.appendChild(element());
    let ids = Array.from({ length: 10_000 }, (_, i) => i);
    const onChange = ({ scrollSize }) => (content.style.height = `${scrollSize}px`);
    const virtualizer = createVirtualizer({ scroller: host, count: ids.length, key: (index) => ids[index], onChange });
    async function firstAfter(change) {
      await atPaint();
      ids = change;
      virtualizer.setCount(ids.length);
      return atPaint(() => virtualizer.visibleRange.first);
    }
    equal(await firstAfter(ids.toReversed()), 0);
    equal(await firstAfter([-1, -2, ...ids]), 2);
    await virtualizer.scrollToIndex(100);
    equal(await firstAfter(ids.toReversed()), ids.length - 101);
  });
});
