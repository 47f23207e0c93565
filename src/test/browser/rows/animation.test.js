import { driverTest, inPage, pageTest } from '../support/browser.js';

pageTest(
  'rows slide from where they were, while new ones fade in and removed ones out',
  async ({ mountAt, near, equal, ok }) => {
    const released = [];
    const view = await mountAt(500, { animate: true, create() {}, release: (_, { id }) => released.push(id) });
    const removed = view.start.item(502).element;
    released.length = 0;
    view.list.splice(502, 1);
    view.list.splice(504, 0, [{ id: 'new', size: 80 }]);
    view.list.move(506, 501);
    await view.list.scrollBy(0);
    // Stepping the animations by hand makes the test the same on a slow machine.
    const animations = view.host.getAnimations({ subtree: true });
    const at = async (share) => {
      for (const animation of animations) {
        animation.pause();
        animation.currentTime = share * animation.effect.getTiming().duration;
      }
      const frame = await view.paint();
      const opacity = (element) => Number(getComputedStyle(element).opacity);
      return { frame, entering: opacity(frame.item('new').element), leaving: opacity(removed) };
    };
    const first = await at(0);
    for (const id of [500, 501, 503, 504, 505, 506])
      near(first.frame.item(id).start, view.start.item(id).start, `item ${id}`);
    near(first.frame.span(removed).start, view.start.item(502).start, 'the removed row');
    equal([first.entering, first.leaving, removed.inert, released.includes(502)], [0, 1, true, false]);
    const middle = await at(0.5);
    ok(middle.entering > 0.2 && middle.entering < 0.9 && middle.leaving < 0.8, 'both to be fading');
    for (const animation of animations) animation.finish();
    const last = (await view.paint()).covered();
    const [from, via, to] = [first.frame, middle.frame, last].map((frame) => frame.item(506).start);
    ok(from > via && via > to, 'the moved row to pass between');
    equal([removed.isConnected, released.filter((id) => id === 502).length], [false, 1]);
  },
  { layouts: ['host', 'window', 'rtl'] },
);

pageTest(
  'scrolling and changes out of sight animate nothing, and destroy ends what does',
  async ({ mountAt, makeItems, equal }) => {
    let showing = 0;
    const render = (row, item) => ++showing && kit.render(row, item);
    const view = await mountAt(500, { animate: true, render, release: () => showing-- });
    view.scrollBy(300);
    await view.paint();
    view.list.prepend(makeItems(50, -50));
    await view.paint();
    equal(document.getAnimations(), []);
    view.list.splice(view.list.visibleRange.first + 1, 2);
    await view.paint();
    view.list.destroy();
    equal([showing, view.host.childNodes.length], [0, 0]);
  },
);

driverTest(
  'nothing is animated under prefers-reduced-motion',
  async (page) => {
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await inPage(page, async ({ mountAt, equal }) => {
      const view = await mountAt(0, { animate: true });
      view.list.splice(1, 2, [{ id: 'new', size: 50 }]);
      (await view.paint()).covered();
      equal(document.getAnimations(), []);
    });
  },
  { needs: ['devtools'] },
);
