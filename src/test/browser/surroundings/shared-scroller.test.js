// The scroller is not the view's alone: whatever else shows in it moves by just what was scrolled.
import { DATA_VIEWS, driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';

/** Puts a long neighbour beside the host, in the manner named, and mounts a view whose estimates are far too low. */
function mountBeside(kit, manner) {
  const stage = kit.makeStage('width:300px');
  const { host } = stage;
  const row = kit.element(
    { flex: 'display:flex;align-items:start', grid: 'display:grid;grid:auto/300px 200px' }[manner],
  );
  const css = { float: 'float:right', absolute: 'position:absolute;top:0;left:320px' }[manner];
  const article = kit.element(`width:200px;${css ?? ''}`);
  for (let i = 0; i < 600; i++) article.append(kit.element('height:100px', `Paragraph ${i}`));
  row.style.position = 'relative';
  host.replaceWith(row);
  row.append(...(manner === 'float' ? [article, host] : [host, article]));
  const items = kit.makeItems(300 * kit.perLine).map(({ id }) => ({ id, size: id < 40 ? 30 : 2 * kit.sizeOfId(id) }));
  kit.articleTop = () => article.getBoundingClientRect().top;
  kit.mount({ items, estimateSize: undefined }, stage);
}

for (const manner of ['flex', 'grid', 'float', 'absolute']) {
  const views = manner === 'flex' ? EVERY_VIEW : [];
  driverTest(
    `an article beside the view, by ${manner}, moves by just what is scrolled`,
    async (page) => {
      await inPage(page, mountBeside, manner);
      await inPage(page, async (kit) => {
        const { view } = kit;
        await view.rest();
        view.scrollTo(5000);
        let before = await view.rest();
        for (const distance of [-300, -300, 250, -400, 400, 400, -150]) {
          const top = kit.articleTop();
          view.scrollBy(distance);
          const after = await view.rest((frame) => frame.covered());
          kit.near(kit.articleTop(), top - distance, 'the article');
          after.movedFrom(before, distance);
          before = after;
        }
        const top = kit.articleTop();
        view.list.prepend(kit.makeItems(9, -9));
        (await view.rest()).keptAs(before);
        kit.near(kit.articleTop(), top, 'the article after a prepend');
        while (view.offset > 0) {
          const [from, distance] = [kit.articleTop(), Math.min(view.offset, 500)];
          view.scrollBy(-distance);
          (await view.paint()).covered();
          kit.near(kit.articleTop(), from + distance, 'the article on the way up');
        }
        kit.near((await view.rest()).row(0).start, 0, 'the first row at the top');
      });
    },
    { layouts: ['window', 'ancestor'], views, everyEngine: true },
  );
}

driverTest(
  'the wheel moves an article beside the view by just its own distance',
  async (page) => {
    await inPage(page, mountBeside, 'flex');
    await page.mouse.move(400, 200);
    const turn = async () => {
      const before = await page.evaluate(() => kit.view.rest().then(kit.articleTop));
      await page.mouse.wheel({ deltaY: -240 });
      await page.evaluate((top) => kit.view.until(() => kit.articleTop() !== top), before);
      return (await page.evaluate(() => kit.view.rest().then(kit.articleTop))) - before;
    };
    await page.evaluate(() => kit.view.rest().then(() => kit.view.scrollTo(6000)));
    const moves = [await turn(), await turn(), await turn()];
    await inPage(page, (kit, [first, ...others]) => others.map((move) => kit.near(move, first, 'a turn')), moves);
  },
  { layouts: ['window'], everyEngine: true },
);

pageTest(
  'two views side by side both move by what is scrolled, and both reach their ends',
  async (kit) => {
    const stage = kit.makeStage('width:250px');
    const [row, other] = [kit.element('display:flex;align-items:start'), kit.element('width:250px')];
    stage.host.replaceWith(row);
    row.append(stage.host, other);
    const items = (scale) =>
      kit.makeItems(200 * kit.perLine).map(({ id }) => ({ id, size: id < 40 ? 40 : scale * kit.sizeOfId(id) }));
    const views = [kit.mount({ items: items(2) }, stage), kit.mount({ items: items(1.5) }, { ...stage, host: other })];
    const rest = () => Promise.all(views.map((view) => view.rest()));
    await rest();
    views[0].scrollTo(4000);
    let before = await rest();
    for (const distance of [-300, -300, 350, -200]) {
      views[0].scrollBy(distance);
      const after = await rest();
      for (const [i, frame] of after.entries()) frame.covered().movedFrom(before[i], distance);
      before = after;
    }
    for (const view of views) {
      await view.list.scrollToIndex(90 * kit.perLine);
      await rest();
      kit.near(
        view
          .picture()
          .covered()
          .row(90 * kit.perLine).start,
        0,
      );
    }
    views[0].scrollTo(0);
    for (const frame of await rest()) kit.near(frame.row(0).start, 0);
    await views[1].list.scrollToEnd();
    await rest();
    kit.near(views[1].picture().row(200 * kit.perLine - 1).end, 600, 'the end');
  },
  { layouts: ['window', 'ancestor'], views: ['grid'] },
);

pageTest(
  'lists in the rows of a list share its scroller',
  async (kit) => {
    const stage = kit.makeStage();
    const scroller = stage.options.scroller ?? stage.host;
    const inner = new Map();
    const outer = kit.createList(stage.host, {
      ...stage.options,
      count: 30,
      render(row, month) {
        row.dataset.month = month;
        row.append(kit.element('height:20px', `Month ${month}`), kit.element());
        inner.set(
          row,
          kit.createList(row.lastChild, { items: kit.makeItems(60, month * 60), scroller, render: kit.render }),
        );
      },
      release: (row) => inner.get(row).destroy(),
    });
    const view = kit.watch(outer, stage);
    const topOf = (element) => element.getBoundingClientRect().top;
    const dayAt = (y) => document.elementFromPoint(50, y).closest('[data-id]');
    for (const month of [10, 25, 3]) {
      await outer.scrollToIndex(month);
      await view.rest();
      kit.near(topOf(stage.host.querySelector(`[data-month="${month}"]`)), 0, `the start of month ${month}`);
    }
    for (const distance of [-200, -200, -200, -200, 200, 200, 200, 200, 200, 200]) {
      const day = dayAt(300) ?? dayAt(330);
      const [id, top] = [day.dataset.id, topOf(day)];
      view.scrollBy(distance);
      await view.rest();
      kit.near(topOf(stage.host.querySelector(`[data-id="${id}"]`)), top - distance, `day ${id}`);
      kit.ok((dayAt(5) ?? dayAt(30)) && (dayAt(590) ?? dayAt(565)), 'days at both edges');
    }
  },
  { layouts: ['host', 'window'] },
);

pageTest(
  'while the view starts below other content, no change of data scrolls the page',
  async (kit) => {
    const stage = kit.makeStage();
    stage.host.before(kit.element('height:200px', 'Search'));
    const all = kit.makeItems(3000);
    const view = kit.mount({ items: all }, stage);
    for (const offset of [0, 120]) {
      view.list.setItems(all);
      await view.rest();
      view.scrollTo(offset);
      await view.rest();
      const changes = [
        all.filter(({ id }) => String(id).includes('7')),
        all.toReversed(),
        [...kit.makeItems(50, -50), ...all],
        all.slice(2),
      ];
      for (const items of changes) {
        view.list.setItems(items);
        const frame = await view.rest();
        kit.near(view.offset, offset, 'the scroll position');
        kit.near(frame.item(items[0].id).start, 200 - offset, 'the first row');
      }
    }
  },
  { layouts: ['window', 'ancestor'], views: EVERY_VIEW },
);

pageTest(
  'what is read below a view stays still as the view changes',
  async (kit) => {
    const stage = kit.makeStage();
    const below = kit.element('height:2000px', 'Below');
    stage.host.after(below);
    const view = kit.mount({ items: kit.makeItems(120) }, stage);
    await view.rest();
    view.scrollTo(view.maxOffset);
    await view.rest();
    const top = below.getBoundingClientRect().top;
    const changes = [
      () => view.list.append(kit.makeItems(30, 500)),
      () => view.list.prepend(kit.makeItems(30, 600)),
      () => view.list.splice(10, 60),
    ];
    for (const change of changes) {
      change();
      await view.rest(() => kit.near(below.getBoundingClientRect().top, top, 'what is below'));
    }
  },
  { layouts: ['window', 'ancestor'], views: DATA_VIEWS },
);

for (const where of ['a panel beside the view', 'a box in a row']) {
  driverTest(
    `a wheel in ${where} does not stop the view's smooth scroll`,
    async (page) => {
      await inPage(
        page,
        async (kit, inRow) => {
          const view = kit.mount({ stickyIndices: inRow ? [0] : [] });
          await view.rest();
          const panel = kit.element('width:150px;height:28px;overflow:auto;overscroll-behavior:contain');
          panel.append(kit.element('height:5000px'));
          if (inRow) view.list.elementAt(0).replaceChildren(panel);
          else document.body.appendChild(panel).style.cssText += 'position:fixed;top:0;left:0';
          kit.panel = panel;
          await view.rest();
        },
        where.includes('row'),
      );
      await page.mouse.move(50, 14);
      await page.evaluate(() => {
        kit.arrival = kit.view.list.scrollToIndex(3000, { behavior: 'smooth', duration: 1500, easing: (t) => t ** 8 });
      });
      await page.mouse.wheel({ deltaY: 100 });
      await inPage(page, async (kit) => {
        kit.equal(await kit.arrival, true, 'the arrival');
        kit.ok(kit.panel.scrollTop > 0, 'the wheel to have scrolled the panel');
      });
    },
    { layouts: ['window'], everyEngine: true },
  );
}
