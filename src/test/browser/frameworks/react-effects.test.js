// What libraries do with rows: they measure them in effects, and slide them by transforms while one is dragged.
import { reactTest } from '../support/react.js';

/** Scrolls in many ways, and compares where the effects of new rows find the rows in sight with where those are painted. */
async function effectsFindRowsInPlace({ render, watchHost, atPaint, near, ok, ref, kind, sizeOfId }, more) {
  const { React, App, makeItems } = app;
  const h = React.createElement;
  const [size, start] = more.horizontal ? ['width', 'left'] : ['height', 'top'];
  const places = () =>
    new Map(
      Array.from(document.querySelectorAll('[data-row]'), (part) => [
        part.id,
        part.closest('[data-index]').getBoundingClientRect()[start],
      ]),
    );
  const found = [];
  const note = () => void found.push(places());
  function Row({ id }) {
    React.useLayoutEffect(note, []);
    React.useEffect(() => note() ?? note, []);
    return h('div', { id, 'data-row': id, style: { [size]: more.itemSize ?? sizeOfId(id), minHeight: 20 } });
  }
  const renderItem = (item) => h(Row, item);
  const own = kind === 'table' ? { columns: [{ field: 'id', renderCell: renderItem }] } : { renderItem };
  const groups = more.groups && { groups: { by: ({ id }) => id >> 3 }, renderGroup: (group) => h('b', null, group) };
  render(App, { kind, ref, items: makeItems(3000), initial: { index: 1500 }, ...own, ...more, ...groups });
  const view = watchHost();
  await view.rest();
  let compared = 0;
  async function compareAfter(action) {
    const before = places();
    found.length = 0;
    await action();
    const painted = await atPaint(places);
    for (const [id, place] of painted) {
      if (place < 150 || place > 450 || !before.has(id)) continue;
      for (const seen of found) near(seen.get(id), place, `row ${id}, as an effect found it`);
      compared += found.length;
    }
  }
  for (const distance of [-130, 130]) {
    for (let step = 0; step < 10; step++) await compareAfter(() => view.host.scrollBy({ [start]: distance }));
    // The rows that were rendered ahead leave.
    await compareAfter(() => view.rest());
  }
  ok(compared > 20, 'effects that have run');
  await compareAfter(() => void ref.current.scrollToIndex(2400));
  near(found.at(-1).get('2400'), places().get('2400'), 'the row that was scrolled to');
}

for (const [name, more, views] of [
  ['measured rows', {}, ['grid', 'table']],
  ['kept and pinned rows', { keepMounted: [3, 2900], pinnedCount: 1 }, []],
  ['groups', { groups: true }, ['grid']],
  ['given sizes', { itemSize: 40 }, []],
  ['a horizontal list', { horizontal: true }, []],
]) {
  reactTest(
    `effects find the rows at their places while the view scrolls, with ${name}`,
    `(kit) => (${effectsFindRowsInPlace})(kit, ${JSON.stringify(more)})`,
    { views, newestOnly: name !== 'measured rows' },
  );
}

for (const [name, how] of Object.entries({
  'from far above': { from: 3, to: 504 },
  'from far below': { from: 900, to: 503 },
  'from the top of the viewport': { from: 500, to: 501 },
  'to the top of the viewport': { from: 504, to: 500 },
  'with transforms on the rows themselves': { from: 3, to: 504, onRow: true },
  'among tall rows': { from: 3, to: 502, size: 250, hidden: 180 },
})) {
  reactTest(
    `rows that have slid aside stay there when one is dropped ${name}`,
    `(kit) => (${dropKeepsRowsStill})(kit, ${JSON.stringify(how)})`,
    { views: how.onRow ? ['table'] : [], newestOnly: true },
  );
}

async function dropKeepsRowsStill({ show, makeItems, near, kind }, { from, to, onRow, size = 60, hidden = 20 }) {
  const slideOf = (id) => (id === from ? 0 : id > from && id <= to ? -size : id < from && id >= to ? size : 0);
  function showItems(items, isDragging) {
    const slide = (id) => (isDragging ? { transform: `translateY(${slideOf(id)}px)` } : {});
    const renderItem = ({ id }) =>
      app.React.createElement('div', { 'data-row': id, style: { height: size, ...(!onRow && slide(id)) } }, id);
    const own = kind === 'table' ? { columns: [{ field: 'id', renderCell: renderItem }] } : { renderItem };
    const rowProps = ({ id }) => ({ style: onRow && slide(id) });
    return show({ items, rowProps, keepMounted: isDragging ? [from] : [], initial: { index: 500 }, ...own });
  }
  const tops = () =>
    [501, 502, 503]
      .filter((id) => id !== from)
      .map((id) => document.querySelector(`[data-row="${id}"]`)?.getBoundingClientRect().top);
  const items = makeItems(1000);
  const view = showItems(items, false);
  await view.rest();
  view.scrollBy(hidden);
  await view.rest();
  const { offset } = view;
  await showItems(items, true).rest();
  near(view.offset, offset, 'the scroll position during the drag');
  const before = tops();
  (await showItems(items.toSpliced(from, 1).toSpliced(to, 0, items[from]), false).rest()).covered();
  for (const [i, top] of tops().entries()) near(top, before[i]);
}

reactTest(
  'rows with a transform that stays keep their place through a move',
  async ({ show, makeItems }) => {
    const items = makeItems(1000);
    const props = {
      rowProps: () => ({ style: { transform: 'translateZ(0)' } }),
      initial: { index: 501 },
      keepMounted: [3],
    };
    const before = await show({ items, ...props }).rest();
    (await show({ items: items.toSpliced(3, 1).toSpliced(900, 0, items[3]), ...props }).paint()).movedFrom(before, 0);
  },
  { views: ['table'], newestOnly: true },
);
