// Hosts and scrollers as real pages have them: small, reversed, restyled, or sized by their rows.
import { DATA_VIEWS, EVERY_VIEW, pageTest } from '../support/browser.js';

pageTest(
  'a short view with no height is scrolled by the small panel that it is in',
  async (kit) => {
    const scroller = document.body.appendChild(kit.element('height:250px;width:400px;overflow:auto'));
    const host = scroller.appendChild(kit.element()).appendChild(kit.element());
    const items = kit.makeItems(12 * kit.perLine).map(({ id }) => ({ id, size: 40 }));
    const view = kit.mount({ items, initial: 'end' }, { host, scroller });
    const endsAtEdge = (frame) => kit.near(frame.row(view.list.count - 1).end, frame.size, 'the last row');
    endsAtEdge(await view.rest());
    view.list.append(kit.makeItems(kit.perLine, 100));
    await view.list.scrollToEnd();
    endsAtEdge(await view.rest());
    await view.list.scrollToIndex(3);
    kit.near((await view.rest()).row(3).start, 0);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'scroller: window works where it is the body that scrolls',
  async (kit) => {
    kit.addStyle(`html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto }`);
    const view = await kit.mountAt(300, {}, { ...kit.makeStage(), scroller: document.body });
    kit.near(view.start.row(300).start, 0);
    view.scrollBy(200);
    (await view.rest()).covered().movedFrom(view.start, 200);
  },
  { layouts: ['window'], views: EVERY_VIEW },
);

pageTest(
  'the scroller is found again when the page lets another element scroll',
  async (kit) => {
    const outer = document.body.appendChild(kit.element('width:600px'));
    const stage = { host: outer.appendChild(kit.element()), scroller: document.scrollingElement };
    const { list, start } = await kit.mountAt(300, {}, stage);
    for (const css of ['height:500px;overflow:auto', '']) {
      outer.style.cssText = `width:600px;${css}`;
      const view = kit.watch(list, { ...stage, scroller: css ? outer : stage.scroller }, { cover: kit.cover });
      const before = (await view.rest()).covered().stillAs(start);
      view.scrollBy(100);
      (await view.rest()).covered().movedFrom(before, 100);
      view.scrollBy(-100);
      await view.rest();
    }
  },
  { views: ['table'] },
);

pageTest(
  'a reversed flex scroller scrolls through all rows, and keeps the place',
  async (kit) => {
    const stage = kit.makeStage();
    const horizontal = kit.sizeName === 'width';
    Object.assign(stage.scroller.style, {
      display: 'flex',
      flexDirection: horizontal ? 'row-reverse' : 'column-reverse',
    });
    if (stage.scroller !== stage.host) stage.host.style.flex = 'none';
    const view = await kit.mountAt(600, {}, stage);
    let before = view.start;
    kit.near(before.row(600).start, 0);
    for (const distance of [-300, -300, 200]) {
      view.scrollBy(distance);
      before = (await view.rest()).covered().movedFrom(before, distance);
    }
    view.list.prepend(kit.makeItems(30, -30));
    view.list.append(kit.makeItems(30, 20_000));
    await view.rest((frame) => frame.covered().keptAs(before));
    view.scrollTo(-1e7);
    kit.near((await view.rest()).row(0).start, 0);
    view.scrollTo(0);
    const end = await view.rest();
    kit.near(end.row(view.list.count - 1).end, end.size);
  },
  { layouts: ['host', 'ancestor', 'horizontal'], views: EVERY_VIEW },
);

pageTest(
  'a horizontal list keeps its place when the page changes direction',
  async (kit) => {
    const view = await kit.mountAt(500);
    const offsetOfRow = (rtl) => {
      const [row, host] = [view.list.elementAt(500), view.host].map((element) => element.getBoundingClientRect());
      return rtl ? host.right - row.right : row.left - host.left;
    };
    for (const rtl of [true, false]) {
      document.documentElement.dir = rtl ? 'rtl' : 'ltr';
      kit.near(await kit.atPaint(() => offsetOfRow(rtl)), 0);
      await view.rest();
      view.host.scrollBy(rtl ? -20 : 20, 0);
      await view.rest();
      kit.near(offsetOfRow(rtl), -20);
      await view.list.scrollToIndex(500);
    }
  },
  { layouts: ['horizontal'] },
);

pageTest(
  'margins that change with no row resizing leave no blank',
  async (kit) => {
    const margin = kit.sizeName === 'width' ? 'margin-inline-end' : 'margin-bottom';
    kit.addStyle(
      `[data-index] { ${margin}: var(--room, 160px) } .compact [data-index], [data-index].compact { ${margin}: 0 }`,
    );
    const items = kit.makeItems(3000).map(({ id }) => ({ id, size: 20 }));
    const view = kit.mount({ items, initial: { index: 300 }, overscan: 0 });
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [sheet];
    const ways = {
      'a class on the page': (on) => document.body.classList.toggle('compact', on),
      'a variable': (on) => view.host.style.setProperty('--room', on ? '0px' : ''),
      'a style element': (on) => kit.addStyle(`:root { --room: ${on ? 0 : 160}px }`),
      // No observer reports this one, and a wall's cells are not in flow, where it would resize the window.
      ...(kit.kind !== 'masonry' && { 'a rule': (on) => sheet.replaceSync(on ? ':root { --room: 0px }' : '') }),
    };
    for (const [name, set] of Object.entries(ways)) {
      await view.rest();
      set(true);
      const frame = await view.paint();
      kit.near(frame.row(300).start, 0, `the first row after ${name}`);
      frame.covered();
      await view.rest();
      set(false);
    }
  },
  { layouts: ['host', 'window', 'horizontal'], views: ['grid', 'masonry', 'tree'] },
);

pageTest(
  'new padding or spacing before the rows leaves no blank, and rows can still be aligned',
  async (kit) => {
    const stage = kit.makeStage('box-sizing:border-box');
    const above = kit.element('height:10px');
    if (stage.scroller !== stage.host) stage.host.before(above);
    const view = await kit.mountAt(300, {}, stage);
    const changes = [
      [stage.host, 'paddingTop', '500px'],
      [above, 'marginBottom', '900px'],
      [stage.host, 'paddingTop', '0'],
      [above, 'marginBottom', '0'],
    ];
    for (const [element, name, value] of changes) {
      element.style[name] = value;
      (await view.paint()).covered().stillAs(view.start);
      await view.list.scrollToIndex(300);
      kit.near((await view.rest()).row(300).start, 0);
    }
  },
  { layouts: ['host', 'window', 'ancestor'], views: ['grid'] },
);

for (const css of ['position:absolute', 'float:left', 'display:inline-block', 'width:fit-content']) {
  pageTest(
    `a host with ${css} and only a max-height comes back after it was empty, and never gets narrower`,
    async (kit, sizing) => {
      const host = document.body.appendChild(kit.element(`${sizing};max-height:200px;white-space:nowrap`));
      const render = (row, { id }) =>
        row.replaceChildren(`Option ${id}${id % 90 === 3 ? ' with a much longer name' : ''}`);
      const items = kit.makeItems(500);
      const view = kit.mount({ items: [], render }, { host });
      for (let round = 0; round < 2; round++) {
        view.list.setItems([]);
        await view.rest();
        view.list.setItems(items);
        kit.ok((await view.paint()).visible.length > 3, 'rows to show');
      }
      await view.rest();
      const width = host.offsetWidth;
      kit.ok(width > 200, 'room for the long name');
      for (let step = 0; step < 6; step++) {
        view.scrollBy(190);
        kit.ok((await kit.atPaint(() => host.offsetWidth)) >= width, 'the width to hold');
      }
      view.list.setItems(items.slice(10, 14));
      await view.rest();
      kit.ok(host.offsetWidth < width - 50, 'a filter to let it shrink');
    },
    { argument: css, views: css.startsWith('position') ? ['tree'] : [] },
  );
}

for (const css of ['position:absolute', 'float:left;border:3px solid;padding:4px', 'width:fit-content;direction:rtl']) {
  pageTest(
    `a host with ${css} that starts with its rows never gets narrower`,
    async (kit, sizing) => {
      const host = document.body.appendChild(kit.element(`${sizing};max-height:200px;white-space:nowrap`));
      // The rows that follow the widest are narrower than it by less than a scrollbar, and then by much more.
      const render = (row, { id }) =>
        row.replaceChildren(kit.element(`height:20px;width:${id === 3 ? 300 : id < 40 ? 295 : 60}px`));
      const view = kit.mount({ render }, { host });
      await view.rest();
      const width = host.offsetWidth;
      kit.ok(width >= 300, 'room for the widest row');
      for (let step = 0; step < 10; step++) {
        view.scrollBy(190);
        kit.equal(await kit.atPaint(() => host.offsetWidth), width, 'the width');
      }
    },
    { argument: css, everyEngine: true },
  );
}

pageTest('the sideways position stays when the wide rows leave', async (kit) => {
  const render = (row, { id }) => row.replaceChildren(kit.element(`height:30px;width:${id < 5 ? 2000 : 100}px`));
  const view = await kit.mountAt(0, { render });
  view.host.scrollLeft = 700;
  await view.rest();
  for (const distance of [500, 500, -500, -500]) {
    view.scrollBy(distance);
    await view.rest(() => kit.equal(view.host.scrollLeft, 700, 'the sideways position'));
  }
});

pageTest(
  'rows whose size follows the room beside the scrollbar come to rest',
  async (kit) => {
    const ratio = kit.sizeName === 'width' ? '152 / 600' : '600 / 152';
    const render = (row) =>
      row.replaceChildren(kit.element(`aspect-ratio:${ratio};${kit.sizeName === 'width' ? 'height:100%' : ''}`));
    const view = kit.mount({ items: kit.makeItems(4 * kit.perLine ** 2), render });
    const sizes = new Set();
    for (let frame = 0; frame < 40; frame++) {
      const { start, end } = (await view.paint()).row(0);
      if (frame >= 20) sizes.add(end - start);
    }
    kit.equal(sizes.size, 1, 'the number of sizes at rest');
  },
  { layouts: ['host', 'ancestor'], views: ['grid', 'masonry'] },
);

pageTest(
  'a menu below the last row and a ring above the first are not cut off',
  async (kit) => {
    const render = (row, { id }) => {
      const box = kit.element('position:relative;height:40px');
      const edge = { 0: 'bottom:100%;height:8px', 2: 'top:100%;height:120px' }[id];
      if (edge) box.append(kit.element(`position:absolute;z-index:9;width:90px;${edge}`, '', 'menu'));
      row.replaceChildren(box);
    };
    kit.addStyle('menu { margin: 0; padding: 0 }');
    const view = kit.mount({ items: kit.makeItems(3), render }, 'padding-top:10px');
    await view.rest();
    const menus = view.host.querySelectorAll('menu');
    kit.equal(menus.length, 2);
    for (const menu of menus) {
      const { left, top, height } = menu.getBoundingClientRect();
      kit.equal(document.elementFromPoint(left + 5, top + height - 4), menu, 'what shows there');
    }
  },
  { layouts: ['host', 'window'], views: EVERY_VIEW, everyEngine: true },
);

pageTest(
  'a menu that hangs below the end of a long view can be scrolled to',
  async (kit) => {
    const view = kit.mount({ initial: 'end' });
    await view.rest();
    const row = view.list.elementAt(9999);
    const holder = kit.element('position:relative');
    const menu = holder.appendChild(kit.element('position:absolute;top:0;width:90px;height:300px'));
    (row.cells?.[0] ?? row).append(holder);
    await view.rest();
    view.scrollTo(view.maxOffset);
    await view.rest();
    const { left, bottom } = menu.getBoundingClientRect();
    kit.equal(document.elementFromPoint(left + 5, bottom - 4), menu, 'what shows there');
  },
  { layouts: ['host', 'window'], views: DATA_VIEWS, everyEngine: true },
);
