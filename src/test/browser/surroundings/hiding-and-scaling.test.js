// The page around the list.
import { DATA_VIEWS, EVERY_LAYOUT, EVERY_VIEW, pageTest } from '../support/browser.js';

const everywhere = { layouts: EVERY_LAYOUT };

pageTest(
  'hiding or detaching keeps the place, and renders nothing meanwhile',
  async ({ mountAt, render, equal }) => {
    let renders = 0;
    const view = await mountAt(5000, { render: (row, item) => ++renders && render(row, item) });
    const { host } = view;
    const parent = host.parentNode;
    const ways = [
      [() => host.style.setProperty('display', 'none'), () => host.style.removeProperty('display')],
      [() => host.remove(), () => parent.append(host)],
    ];
    for (const [hide, show] of ways) {
      renders = 0;
      hide();
      await view.rest();
      equal(renders, 0, 'renders while hidden');
      show();
      await view.rest((frame) => frame.covered().movedFrom(view.start, 0));
    }
  },
  { ...everywhere, views: EVERY_VIEW },
);

pageTest(
  'moving the host within one task keeps the place',
  async ({ mountAt, element }) => {
    const view = await mountAt(5000);
    for (let move = 0; move < 2; move++) {
      document.body.appendChild(element()).append(view.host);
      await view.rest((frame) => frame.covered().movedFrom(view.start, 0));
    }
  },
  { views: EVERY_VIEW },
);

pageTest(
  'a list made while hidden or detached starts when it shows',
  async ({ mount, makeStage, makeItems, equal, near }) => {
    for (const detached of [false, true]) {
      const stage = makeStage(detached ? '' : 'display:none');
      if (detached) stage.host.remove();
      const view = mount({}, stage);
      equal(await view.list.scrollToIndex(5000), true);
      view.list.prepend(makeItems(3, -3));
      equal((await view.rest()).rows, []);
      stage.host.style.display = '';
      document.body.append(stage.host);
      near((await view.paint()).covered().item(5000).start, 0);
    }
  },
  { views: EVERY_VIEW },
);

for (const css of ['transform:scale(0.5)', 'zoom:0.5', 'zoom:1.5']) {
  pageTest(
    `an ancestor with ${css} changes no size`,
    async ({ mountAt, element, sizeOfId, near }, css) => {
      const dialog = document.body.appendChild(element(`${css};max-height:none;padding:13px`, '', 'dialog'));
      const host = dialog.appendChild(element('width:400px;height:600px;padding-top:30px;box-sizing:border-box'));
      dialog.showModal();
      const view = await mountAt(3000, {}, { host, scroller: host });
      near(view.start.row(3000).start, 0);
      near(view.list.sizeOf(3001), sizeOfId(3001), 'a size', 0.05);
      view.scrollBy(-200);
      const before = (await view.rest()).covered().movedFrom(view.start, -200);
      dialog.style.transform = 'none';
      (await view.paint()).movedFrom(before, 0);
    },
    { argument: css, views: DATA_VIEWS },
  );
}

for (const css of [
  'p { margin: 16px 0 }',
  '[data-index] { margin: 6px 0 9px; padding: 0.35em; border: 1px solid }',
  '[data-index] + [data-index] { margin-top: 12px; border-top: 3px solid }',
  '[data-index]:not(:last-child) { margin-bottom: 12px }',
  '[data-index] { overflow-x: scroll } p { float: left }',
  '* { box-sizing: border-box; transition: transform 1s }',
]) {
  pageTest(
    `rows move exactly under ${css}`,
    async ({ mount, addStyle, element, near }, css) => {
      addStyle(css);
      const render = (row, { id }) => {
        row.dataset.id = id;
        row.append(element(`height:${20 + (id % 4) * 15.3}px`, id, 'p'));
      };
      const view = mount({ render, initial: { index: 5000 } });
      let before = await view.paint();
      near(before.row(5000).start, 0);
      for (let frame = 0; frame < 40; frame++) {
        const step = frame < 20 ? -45 : 85;
        view.scrollBy(step);
        before = (await view.paint()).movedFrom(before, step);
      }
    },
    { argument: css, views: EVERY_VIEW },
  );
}

pageTest(
  'resizing the host in every frame of a scroll raises no ResizeObserver error',
  async ({ mountAt, equal, takeErrors }) => {
    const render = (row, { id }) => {
      row.dataset.id = id;
      row.textContent = 'some words that wrap '.repeat(1 + (id % 17));
    };
    for (const create of [undefined, () => {}]) {
      const view = await mountAt(5000, { render, create });
      for (let frame = 0; frame < 30; frame++) {
        const resize = () =>
          Object.assign(view.host.style, {
            width: `${300 + ((frame * 97) % 400)}px`,
            height: `${200 + ((frame * 131) % 400)}px`,
          });
        view.scrollBy(120);
        if (frame % 2) resize();
        else requestAnimationFrame(resize);
        (await view.paint()).covered();
      }
    }
    equal(takeErrors(), []);
  },
  { views: EVERY_VIEW, everyEngine: true },
);

pageTest(
  'a row that brings the scrollbar raises no ResizeObserver error',
  async ({ mountAt, makeItems, equal, takeErrors }) => {
    const view = await mountAt(0, { items: makeItems(4) });
    for (const height of [900, 20, 700]) {
      view.list.elementAt(1).style.height = `${height}px`;
      await view.rest((frame) => frame.covered());
    }
    equal(takeErrors(), []);
  },
  { views: EVERY_VIEW },
);

pageTest(
  "a change from the page's own ResizeObserver shows in that frame, with no error",
  async ({ mountAt, element, near }) => {
    const view = await mountAt(0, { create() {} });
    let deep = document.body;
    for (let depth = 0; depth < 10; depth++) deep = deep.appendChild(element());
    new ResizeObserver(() => view.list.scrollToIndex(4000)).observe(deep);
    near((await view.paint()).covered().row(4000).start, 0);
  },
  { views: EVERY_VIEW },
);
