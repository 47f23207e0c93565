// Scrollers that the list shares, and hosts of no fixed size.
import { DATA_VIEWS, EVERY_VIEW, pageTest } from '../support/browser.js';

const outer = { layouts: ['window', 'ancestor', 'unlimited'] };

for (const anchoring of ['auto', 'none']) {
  pageTest(
    `content before the list may change height, with overflow-anchor: ${anchoring}`,
    async ({ mount, makeStage, element, addStyle, near, equal }, anchoring) => {
      addStyle(`* { overflow-anchor: ${anchoring} }`);
      const stage = makeStage();
      const [banner, after] = [element('height:900px'), element('height:700px')];
      stage.host.before(banner);
      stage.host.after(after);
      const view = mount({}, stage);
      await view.rest();
      equal([view.offset, view.list.visibleRange], [0, { first: 0, last: -1 }]);
      view.scrollTo(800);
      near((await view.rest()).row(0).start, 100);
      banner.style.height = '950px';
      near((await view.paint()).row(0).start, 150);

      view.list.scrollToIndex(5000);
      const before = await view.rest();
      near(before.row(5000).start, 0);
      for (const change of [
        () => banner.style.setProperty('height', '200px'),
        () => banner.before(element('height:333px')),
      ]) {
        change();
        await view.rest((frame) => frame.covered().movedFrom(before, 0));
      }
      view.list.scrollToEnd();
      near((await view.paint()).row(9999).end, 600);
      view.scrollBy(250);
      near((await view.rest()).span(after).start, 350);
    },
    { ...outer, argument: anchoring, views: DATA_VIEWS },
  );
}

pageTest(
  'several lists share a scroller',
  async ({ mount, makeStage, makeItems, element, near }) => {
    const stage = makeStage();
    const second = element('width:500px');
    stage.host.after(second);
    const upper = mount({}, stage);
    const lower = mount({}, { ...stage, host: second });
    await lower.rest();
    lower.list.scrollToIndex(20);
    let before = await lower.rest();
    near(before.row(20).start, 0);
    for (const change of [
      () => upper.list.append(makeItems(500, 10_000)),
      () => upper.list.splice(0, 3000),
      () => lower.list.prepend(makeItems(3, -3)),
    ]) {
      change();
      await lower.rest((frame) => frame.covered().movedFrom(before, 0));
    }
    while (before.reader.index > 0 || before.reader.start < 200) {
      lower.scrollBy(-70);
      before = (await lower.paint()).movedFrom(before, -70);
    }
    near((await upper.rest()).covered().rows.at(-1).end, before.reader.start);
    upper.list.scrollToIndex(100);
    near((await upper.rest()).covered().row(100).start, 0);
  },
  { ...outer, views: ['grid', 'masonry', 'tree'] },
);

pageTest(
  'a host with only a max-height grows with its rows up to it',
  async ({ mount, makeItems, sizeOfId, near }) => {
    const view = mount({ items: [] }, 'height:auto;max-height:400px');
    near((await view.paint()).size, 0);
    view.list.append(makeItems(2));
    near((await view.paint()).covered().size, sizeOfId(0) + sizeOfId(1));
    view.list.elementAt(0).style.height = '200px';
    near((await view.paint()).covered().size, 200 + sizeOfId(1));
    view.list.append(makeItems(100_000, 2));
    view.list.scrollToEnd();
    near((await view.paint()).covered().row(100_001).end, 400);
    view.list.setItems(makeItems(1, 5));
    near((await view.paint()).covered().size, sizeOfId(5));
  },
  { views: ['tree'] },
);

pageTest(
  'a host with no height is scrolled by what is around it, until it gets one',
  async ({ mount, element, near, ok, perLine }) => {
    const scroller = document.body.appendChild(element('height:600px;overflow:auto'));
    const host = scroller.appendChild(element()).appendChild(element('overflow:auto'));
    const view = mount({ count: 1_000_000, initial: { index: 600_000 } }, { host, scroller });
    const frame = (await view.paint()).covered();
    near(frame.row(600_000).start, 0);
    ok(frame.rows.length < 30 * perLine, 'a screenful of rows');
    host.style.height = '600px';
    (await view.paint()).covered().movedFrom(frame, 0);
    host.scrollTop += 30;
    (await view.paint()).covered().movedFrom(frame, 30);
  },
  { views: EVERY_VIEW },
);

pageTest(
  'rows wider than the host scroll sideways',
  async ({ mountAt, render, near }) => {
    const wide = (row, item) => {
      render(row, item);
      row.style.width = '2000px';
    };
    const view = await mountAt(5000, { render: wide, keepMounted: [3] });
    view.host.scrollLeft = 900;
    view.scrollBy(100);
    const frame = await view.rest((now) => now.covered().movedFrom(view.start, 100));
    near(frame.reader.element.getBoundingClientRect().left, -900);
    view.list.scrollToEnd();
    near((await view.paint()).row(9999).end, view.host.clientHeight);
    near(view.host.scrollLeft, 900);
  },
  { views: ['masonry'], everyEngine: true },
);

pageTest(
  'a horizontal list lines up its header and footer, and follows a change of direction',
  async ({ mount, element, near }) => {
    const footer = element('width:50px');
    const view = mount({ header: element('width:80px'), footer }, 'padding:0 10px;box-sizing:border-box');
    near((await view.paint()).row(0).start, 90);
    view.list.scrollToEnd();
    const frame = await view.paint();
    // WebKit leaves out the padding at the end, as a plain page shows.
    const plain = document.body.appendChild(element('width:50px;padding:0 10px;overflow:auto'));
    plain.append(element('display:flex;width:100px;height:1px'));
    const padding = plain.scrollWidth - 110;
    near(frame.row(9999).end, 550 - padding);
    near(frame.span(footer).end, 600 - padding);
    near(frame.reader.element.offsetHeight, view.host.clientHeight, 'the height of a row');
  },
  { layouts: ['horizontal', 'rtl'] },
);

pageTest(
  'the axis and the scroller can be changed, and the reader keeps their row',
  async ({ mountAt, near, equal, throws, element }) => {
    const view = await mountAt(5000, { itemSize: 50, render: undefined });
    const { list, host } = view;
    list.setOptions({ horizontal: true });
    await view.paint();
    near(list.elementAt(5002).getBoundingClientRect().left, 100);
    host.style.height = '';
    list.setOptions({ horizontal: false, scroller: window });
    await view.paint();
    near(list.elementAt(5002).getBoundingClientRect().top, 100);
    equal([host.style.overflow, host.hasAttribute('tabindex')], ['', false]);
    for (const scroller of ['body', {}, document.body.appendChild(element())])
      throws(() => list.setOptions({ scroller }), TypeError, 'scroller');
  },
);
