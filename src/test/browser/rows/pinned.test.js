// pinnedCount, and the data-stuck mark.
import { EVERY_LAYOUT, pageTest } from '../support/browser.js';

pageTest(
  'pinned rows stay stacked at the start, and rows are aligned below them',
  async (kit) => {
    const view = kit.mount({ pinnedCount: 3 });
    const stuck = (frame) =>
      frame.rows.filter(({ element }) => element.hasAttribute('data-stuck')).map(({ index }) => index);
    const top = await view.rest();
    kit.equal(stuck(top), []);
    const isStacked = (frame) => {
      for (const index of [0, 1, 2]) kit.near(frame.row(index).start, top.row(index).start, `pinned row ${index}`);
    };
    view.scrollBy(40);
    kit.equal(stuck(await view.rest(isStacked)), [0, 1, 2]);
    await view.list.scrollToIndex(5000);
    const far = await view.rest(isStacked);
    kit.near(far.row(5000).start, far.row(2).end);
    view.scrollBy(-100);
    kit.near((await view.rest(isStacked)).row(5000).start, far.row(2).end + 100);
    view.list.prepend([{ id: -1, size: 33 }]);
    const changed = await view.rest();
    kit.equal([changed.row(0).id, stuck(changed)], ['-1', [0, 1, 2]]);
    kit.near(changed.row(1).start, 33);
    view.list.setOptions({ pinnedCount: 0 });
    const free = (await view.rest()).covered();
    kit.equal([stuck(free), free.rows[0].index > 100], [[], true]);
    kit.throws(() => view.list.setOptions({ pinnedCount: 1.5 }), RangeError, 'pinnedCount');
  },
  { layouts: EVERY_LAYOUT, views: ['table'], everyEngine: true },
);

pageTest(
  'a group header sticks below the pinned rows, and has data-stuck only while it does',
  async (kit) => {
    kit.addStyle('[data-group] { height: 30px }');
    const view = kit.mount({ items: kit.makeItems(1000), pinnedCount: 1, groups: { counts: Array(50).fill(20) } });
    await view.list.scrollToIndex(217);
    const frame = await view.rest();
    const stuck = frame.headers.filter(({ element }) => element.hasAttribute('data-stuck'));
    kit.equal(
      stuck.map(({ group }) => group),
      ['10'],
    );
    kit.near(stuck[0].start, frame.row(0).end);
    kit.near(frame.row(217).start, stuck[0].end);
    kit.ok(
      frame.headers.some(({ group }) => group === '11'),
      'a header that is not stuck',
    );
  },
  { views: ['table'] },
);

pageTest('a row of stickyIndices has data-stuck only while it sticks', async (kit) => {
  const view = kit.mount({ stickyIndices: [2, 30] });
  for (const [index, expected] of [
    [0, []],
    [10, ['2']],
    [40, ['30']],
    [0, []],
  ]) {
    await view.list.scrollToIndex(index);
    await view.rest();
    kit.equal(
      Array.from(view.host.querySelectorAll('[data-stuck]'), (row) => row.dataset.index),
      expected,
    );
  }
});

pageTest(
  "a table's head has data-stuck while rows pass under it",
  async (kit) => {
    const view = kit.mount();
    for (const [offset, expected] of [
      [0, false],
      [90, true],
      [0, false],
    ]) {
      view.scrollTo(offset);
      await view.rest();
      kit.equal(view.host.querySelector('thead').hasAttribute('data-stuck'), expected);
    }
  },
  { layouts: ['table', 'table-window'] },
);

pageTest(
  'pinned rows are in no group, so the first header stands below them',
  async ({ mount, makeItems, near, equal }) => {
    const by = ({ id }) => Math.floor(id / 4);
    for (const [groups, pinnedCount, firstGroup] of [
      [{ by }, 1, 0],
      [{ by, sticky: false }, 2, 0],
      [{ by }, 4, 1],
      [{ counts: [1, 2, 97] }, 2, 1],
    ]) {
      const view = mount({ items: makeItems(100), pinnedCount, groups });
      const frame = await view.rest();
      const [header] = frame.headers;
      near(frame.row(0).start, 0);
      near(header.start, frame.row(pinnedCount - 1).end, 'the first header');
      near(frame.row(pinnedCount).start, header.end, 'the row below it');
      equal(header.group, String(firstGroup));
      await view.list.scrollToEnd();
      await view.list.scrollToGroup(firstGroup);
      near((await view.rest()).row(pinnedCount).start, header.end, "the group's first row");
      view.list.destroy();
    }
  },
  { views: ['table'] },
);
