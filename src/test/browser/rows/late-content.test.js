// Rows that have no size when they are rendered: their content comes later, or never.
import { pageTest } from '../support/browser.js';

pageTest(
  'rows whose content comes late are few, keep the place, and warn once',
  async (kit) => {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    kit.addStyle('.lined [data-index] { border-bottom: 1px solid }');
    const places = [
      [{ index: 50_000 }, (frame) => frame.row(50_000).start, 0],
      [{ index: 50_000, align: 'end' }, (frame) => frame.row(50_000).end, 600],
      ['end', (frame) => frame.row(99_999).end, 600],
    ];
    for (const [i, [initial, read, expected]] of places.entries()) {
      const later = new Map();
      let ready = false;
      document.body.className = i === 1 ? 'lined' : '';
      const render = (row, item) => (ready ? kit.render(row, item) : later.set(row, item));
      const view = kit.mount({ items: kit.makeItems(100_000), initial, render });
      for (let frame = 0; frame < 5; frame++) await view.paint();
      kit.ok(later.size < 120 * kit.perLine, `a few screenfuls of rows, not ${later.size}`);
      ready = true;
      kit.renderLate(later);
      kit.near(read((await view.paint()).covered()), expected, `the place of ${JSON.stringify(initial)}`);
      kit.equal(
        warnings.splice(0).map((message) => message.includes('min-height')),
        [true],
      );
      view.list.destroy();
      view.host.remove();
    }
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'] },
);

pageTest(
  'the place is kept when the content comes only after the layout has stopped waiting for it',
  async (kit) => {
    console.warn = () => {};
    const later = new Map();
    let ready = false;
    const render = (row, item) => (ready ? kit.render(row, item) : later.set(row, item));
    const view = kit.mount({ items: kit.makeItems(100_000), initial: { index: 50_000 }, render });
    await view.until(() => later.size > 150 * kit.perLine);
    ready = true;
    kit.renderLate(later);
    kit.near((await view.paint()).covered().row(50_000).start, 0);
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'] },
);

pageTest('a jump into rows whose content comes late stays where it went', async (kit) => {
  console.warn = () => {};
  const later = new Map();
  const render = (row, item) => (item.id < 50 ? kit.render(row, item) : later.set(row, item));
  const view = await kit.mountAt(0, { render });
  view.scrollTo(view.maxOffset / 2);
  await view.paint();
  const { first } = view.list.visibleRange;
  await view.rest();
  kit.ok(later.size < 120, `a few screenfuls of rows, not ${later.size}`);
  kit.equal(view.list.visibleRange.first, first);
  kit.near(first, 5000, 'the row in the middle', 300);
});

pageTest('a long run of rows that stay empty is crossed, a batch in each frame', async (kit) => {
  console.warn = () => {};
  let renders = 0;
  const render = (row, item) => ++renders && (item.id < 3 || item.id > 400) && kit.render(row, item);
  const view = kit.mount({ render });
  await view.until(
    (frame) => frame.visible.at(-1).end >= frame.size,
    () => {
      kit.ok(renders < 150, `a bounded number of rows in a frame, not ${renders}`);
      renders = 0;
    },
  );
});

pageTest('rows that are not displayed are passed over at once', async (kit) => {
  const render = (row, item) => {
    kit.render(row, item);
    row.hidden = item.id > 2 && item.id < 200;
  };
  const frame = await kit.mount({ render }).paint();
  kit.ok(frame.visible.at(-1).end >= frame.size, 'a full viewport in the first frame');
});
