// CSS scroll snapping, on rows of which most are not in the page.
import { driverTest, inPage, pageTest } from '../support/browser.js';
import { press } from '../support/input.js';

const LAYOUTS = ['host', 'window', 'ancestor', 'horizontal', 'rtl'];

async function mountSnapping(kit, { strictness = 'mandatory', align = 'start', size, index = 30 }) {
  const stage = kit.makeStage();
  stage.scroller.style.scrollSnapType = `${kit.sizeName === 'width' ? 'x' : 'y'} ${strictness}`;
  kit.addStyle(`[data-index] { scroll-snap-align: ${align}; scroll-margin-top: ${kit.cover}px }`);
  const items = kit.makeItems(600).map(({ id }) => ({ id, size }));
  await kit.mountAt(index, { items, estimateSize: undefined }, stage);
}

const snapTest = (name, how, body, where) =>
  driverTest(
    name,
    async (page) => {
      await inPage(page, mountSnapping, how);
      await inPage(page, body);
    },
    { ...where, everyEngine: true },
  );

for (const [name, how] of Object.entries({
  slides: { size: 600 },
  'rows of many sizes': {},
  'rows that snap by proximity': { strictness: 'proximity' },
})) {
  const where = {
    layouts: how.strictness ? ['host'] : LAYOUTS,
    views: how.size || how.strictness ? [] : ['grid', 'table', 'tree'],
  };
  snapTest(
    `${name} open at the row that is asked for, and keep it through changes of data`,
    how,
    async (kit) => {
      const { view } = kit;
      kit.near(view.start.row(30).start, 0);
      const across = kit.sizeName === 'width' ? 'Height' : 'Width';
      kit.equal(view.scroller[`scroll${across}`], view.scroller[`client${across}`], 'the room across the axis');
      for (const index of [33, 300, 0, 150]) {
        await view.list.scrollToIndex(index);
        kit.near((await view.rest()).covered().row(index).start, 0, `the start of row ${index}`);
      }
      await view.list.scrollToIndex(180, { behavior: 'smooth', duration: 200 });
      const before = await view.rest();
      kit.near(before.row(180).start, 0, 'the end of a smooth scroll');
      const changes = [
        () => view.list.prepend(kit.makeItems(51, -51)),
        () => view.list.splice(3, 90),
        () => view.list.append(kit.makeItems(30, 1000)),
      ];
      for (const change of changes) {
        change();
        await view.rest((frame) => frame.covered().stillAs(before));
      }
    },
    where,
  );
}

snapTest(
  'a jump of the scrollbar goes far, and ends on a row',
  {},
  async (kit) => {
    const { view } = kit;
    for (const share of [0.8, 0.3]) {
      view.scrollTo(view.maxOffset * share);
      const frame = (await view.rest()).covered();
      kit.near(frame.reader.index, 600 * share, 'the row', 40);
      kit.near(frame.reader.start, 0);
    }
    view.scrollTo(view.maxOffset);
    kit.near((await view.rest()).row(599).end, view.picture().size);
  },
  { layouts: LAYOUTS },
);

snapTest(
  'cards that snap to the centre are centred',
  { align: 'center', size: 200 },
  async (kit) => {
    for (const index of [200, 201, 77]) {
      await kit.view.list.scrollToIndex(index, { align: 'center' });
      const frame = await kit.view.rest();
      kit.near(frame.row(index).start, (frame.size - 200) / 2);
      await kit.view.list.scrollToIndex(index + 1, { align: 'center', behavior: 'smooth' });
      kit.near((await kit.view.rest()).row(index + 1).start, (frame.size - 200) / 2, 'the end of a smooth scroll');
    }
  },
  { layouts: ['host', 'horizontal'] },
);

snapTest(
  'a smooth scroll passes between the slides, and then snapping is back',
  { size: 600 },
  async (kit) => {
    const { view } = kit;
    const stop = view.record();
    kit.equal(await view.list.scrollToIndex(31, { behavior: 'smooth', duration: 600 }), true);
    const frames = await stop();
    kit.ok(
      frames.some(({ visible }) => visible.length === 2),
      'a frame with two slides',
    );
    kit.near(frames.at(-1).row(31).start, 0);
    kit.ok(view.scroller.style.scrollSnapType.includes('mandatory'), 'the style to be back');
  },
  { layouts: LAYOUTS },
);

driverTest('the keys go from slide to slide, and to both ends', async (page) => {
  await inPage(page, mountSnapping, { size: 600 });
  await page.evaluate(() => kit.view.host.focus());
  for (const [key, index] of [
    ['PageDown', 31],
    ['PageDown', 32],
    ['PageUp', 31],
    ['End', 599],
    ['Home', 0],
  ]) {
    await press(page, key);
    await inPage(
      page,
      async (kit, wanted) => {
        await kit.view.until((frame) => frame.visible.length === 1 && frame.reader.index === wanted);
        kit.near((await kit.view.rest()).row(wanted).start, 0);
      },
      index,
    );
  }
});

pageTest('rows that do not snap, in a scroller that does, scroll freely', async (kit) => {
  const view = await kit.mountAt(50, {}, 'scroll-snap-type:y mandatory');
  view.scrollBy(37);
  (await view.rest()).movedFrom(view.start, 37);
});
