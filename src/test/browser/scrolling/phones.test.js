// The finger owns the position: under a model of iOS, and with Chromium's real touch input and its URL bar.
import assert from 'node:assert/strict';
import { driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

const layouts = ['host', 'window', 'ancestor', 'rtl'];

pageTest(
  'a pull past either end stretches, and comes back',
  async ({ mount, makeItems, onIos, near, equal }) => {
    const view = mount({ items: makeItems(300) });
    const finger = onIos(view);
    for (const step of [-30, 30]) {
      if (step > 0) await view.list.scrollToEnd();
      const before = await view.rest();
      finger.press();
      const { index, start } = before.reader;
      near((await finger.drag(step, 4)).row(index).start, start - 4 * step);
      await finger.lift();
      (await view.rest()).covered().movedFrom(before, 0);
    }
    equal(finger.writes, 0);
  },
  { layouts, views: ['grid', 'table', 'tree'] },
);

pageTest(
  'rows stay under the finger up to the start, however wrong the estimates are',
  async ({ mountAt, onIos, near, equal, perLine }) => {
    const view = await mountAt(24 * perLine, { estimateSize: 20 });
    const finger = onIos(view);
    let before = view.start;
    for (let touches = 0; touches < 20 && view.offset > 0; touches++) {
      finger.press();
      while (view.offset >= 60 && before.row(before.rows[0].index).start < -60)
        before = (await finger.drag(-60)).covered().movedFrom(before, -60);
      await finger.lift(-20);
      before = (await view.rest()).covered();
    }
    near(before.row(0).start, 0);
    equal(finger.writes, 0);
  },
  { layouts, views: ['table'] },
);

pageTest(
  'history that comes under a finger, or during a fling, moves nothing',
  async ({ mount, makeItems, onIos, equal, ok }) => {
    let [oldest, answer] = [0];
    async function loadBefore() {
      await new Promise((resolve) => (answer = resolve));
      oldest -= 60;
      return makeItems(60, oldest);
    }
    const view = mount({ items: makeItems(90), initial: { index: 9 }, loadBefore, loadMargin: 900 });
    const finger = onIos(view);
    await view.rest();
    finger.press();
    let before = await finger.drag(-10, 3);
    answer();
    for (let i = 0; i < 4; i++) before = (await finger.drag(-10)).covered().movedFrom(before, -10);
    await finger.lift();
    (await view.rest()).covered().movedFrom(before, 0);
    equal([oldest, finger.writes], [-60, 0]);

    view.list.scrollToIndex(9);
    await view.rest();
    finger.press();
    before = await finger.drag(-10);
    finger.frames.length = 0;
    const flung = finger.lift(-10);
    answer();
    await flung;
    for (const frame of finger.frames) {
      const moved = frame.covered().rows.find(({ id }) => id === before.reader.id).start - before.reader.start;
      ok(moved >= 0 && moved <= 22, `a small step, not ${moved}`);
      before = frame;
    }
    (await view.rest()).movedFrom(before, 0);
    equal([oldest, finger.writes], [-120, 0]);
  },
  { layouts, views: ['table'] },
);

pageTest(
  'a chat follows again after a pull at its end',
  async ({ mount, makeItems, onIos, near, equal }) => {
    const view = mount({ items: makeItems(99), initial: 'end', follow: true });
    const finger = onIos(view);
    await view.rest();
    finger.press();
    await finger.drag(25, 4);
    view.list.append(makeItems(1, 99));
    await finger.drag(1);
    await finger.lift();
    await view.rest();
    view.list.append(makeItems(3, 100));
    near((await view.rest()).row(102).end, 600);
    equal(view.list.atEnd, true);
  },
  { layouts },
);

pageTest(
  'a command stops a fling',
  async ({ mount, onIos, near, equal, sleep }) => {
    const view = mount();
    const finger = onIos(view);
    await view.rest();
    const { style } = view.scroller;
    const before = [style.overflowX, style.overflowY, document.body.style.overflowY];
    finger.press();
    await finger.drag(40, 2);
    // A long frame between the finger's last step and its lifting is no pause of the finger's.
    for (const end = performance.now() + 120; performance.now() < end; );
    const flung = finger.lift(60);
    await sleep(40);
    equal(await view.list.scrollToIndex(5001), true);
    await flung;
    near((await view.rest()).covered().row(5001).start, 0);
    equal([style.overflowX, style.overflowY, document.body.style.overflowY], before);
  },
  { layouts, views: EVERY_VIEW },
);

for (const stall of [0, 300])
  driverTest(
    `a command stops a real finger's fling${stall ? ', although the page stalls' : ''}`,
    async (page) => {
      await inPage(
        page,
        async ({ mount }, stall) => {
          const { host, list, rest } = mount();
          await rest();
          let [moves, isLifted] = [0];
          host.addEventListener('touchend', () => (isLifted = true));
          // The fling goes on while the page is busy, and its scroll event then comes after the view's timers.
          async function command() {
            const arrived = await list.scrollToIndex(5000);
            for (const end = performance.now() + stall; performance.now() < end; );
            return arrived;
          }
          kit.arrived = new Promise((resolve) =>
            addEventListener('scroll', () => isLifted && ++moves === 3 && resolve(command()), true),
          );
        },
        stall,
      );
      const tools = await page.createCDPSession();
      const start = Date.now() / 1000;
      const types = ['touchStart', ...Array(6).fill('touchMove'), 'touchEnd'];
      await Promise.all(
        types.map((type, i) =>
          tools.send('Input.dispatchTouchEvent', {
            type,
            touchPoints: i === 7 ? [] : [{ x: 200, y: 380 - 55 * i }],
            timestamp: start + i * 0.008,
          }),
        ),
      );
      await inPage(page, async ({ view, arrived, near }) => {
        await arrived;
        await view.rest((frame) => near(frame.row(5000).start, 0));
      });
    },
    { viewport: { hasTouch: true }, needs: ['devtools'], layouts: ['host', 'window'] },
  );

driverTest(
  'once the URL bar has slid away, the end is still the end',
  async (page) => {
    await page.evaluate(() =>
      document.head.append(
        Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width' }),
      ),
    );
    await (await page.createCDPSession()).send('Emulation.setSmallViewportHeightDifferenceOverride', {
      difference: 56,
    });
    await inPage(page, async ({ mount, makeItems, near, equal }) => {
      const view = mount({ items: makeItems(200), follow: true });
      await view.rest();
      equal(innerHeight - document.documentElement.clientHeight, 56);
      scrollTo(0, 1e6);
      await view.rest();
      equal(view.list.atEnd, true);
      view.list.append(makeItems(5, 200));
      near((await view.rest()).row(204).end, innerHeight);
    });
  },
  { viewport: { hasTouch: true, isMobile: true }, needs: ['devtools'], layouts: ['window'] },
);

driverTest(
  'a pen that moves at once does not drag a row',
  async (page) => {
    await inPage(page, ({ mount, addReorder }) => {
      addReorder(mount().list);
      return kit.view.rest();
    });
    const tools = await page.createCDPSession();
    const pen = (type, y) =>
      tools.send('Input.dispatchMouseEvent', { type, x: 100, y, button: 'left', buttons: 1, pointerType: 'pen' });
    await Promise.all([pen('mousePressed', 300), pen('mouseMoved', 250), pen('mouseMoved', 100)]);
    assert.equal(await page.evaluate(() => kit.atPaint(() => document.querySelectorAll('[data-dragging]').length)), 0);
    await pen('mouseReleased', 100);
  },
  { needs: ['devtools'] },
);

driverTest(
  'with multiple selection, a tap toggles',
  async (page) => {
    await inPage(page, ({ mount, addSelection }) => {
      kit.selection = addSelection(mount({ itemSize: 50 }).list, { multiple: true });
      return kit.view.rest();
    });
    for (const y of [25, 225, 425, 25]) await page.touchscreen.tap(100, y);
    await page.waitForFunction(() => kit.selection.keys().join() === '4,8');
  },
  { viewport: { hasTouch: true } },
);

driverTest(
  'End shows the last row whole, whatever fraction the height has',
  async (page) => {
    for (const height of [497.094, 554.094, 497.3]) {
      await inPage(
        page,
        async ({ mount, view }, css) => {
          view?.list.destroy();
          view?.host.remove();
          await mount({ count: 1_000_000 }, css).rest();
          kit.view.host.focus();
        },
        `height:${height}px;margin-top:19.42px;border:1px solid;border-radius:8px;background:white`,
      );
      await page.keyboard.press('End');
      await inPage(page, async ({ view, near }) => {
        await view.until(() => view.offset > view.maxOffset - 3);
        near((await view.rest()).row(999_999).end, view.host.clientHeight, 'its end', 1.5);
      });
    }
  },
  { everyEngine: true },
);

pageTest(
  'a picture that loads just out of sight moves no text',
  async ({ mountAt, element, near }) => {
    function render(row) {
      row.append(
        element('height:20px', 'Title'),
        element('', '', 'figure'),
        ...[1, 2, 3, 4].map((n) => element('height:60px', n)),
      );
      row.children[1].style.margin = 0;
    }
    const view = await mountAt(30, { render });
    for (const hidden of [25, 80]) {
      await view.list.scrollToIndex(30 + hidden, { offset: -hidden });
      const { element: row } = (await view.rest()).row(30 + hidden);
      const topOfText = () => row.children[3].getBoundingClientRect().top;
      const before = topOfText();
      row.children[1].style.height = '150px';
      near(await kit.atPaint(topOfText), before);
    }
  },
  { layouts: ['host', 'window'] },
);

pageTest(
  'history that comes during the bounce at the start keeps the first row there',
  async ({ mount, makeItems, onIos, equal }) => {
    const view = mount({ items: makeItems(45) });
    const finger = onIos(view);
    const before = await view.rest();
    finger.press();
    await finger.drag(-20, 4);
    const bounce = finger.lift();
    view.list.prepend(makeItems(12, -12));
    await bounce;
    (await view.rest()).covered().movedFrom(before, 0);
    equal([view.list.visibleRange.first, finger.writes], [12, 0]);
  },
  { layouts: ['host', 'rtl'], views: ['table'] },
);
