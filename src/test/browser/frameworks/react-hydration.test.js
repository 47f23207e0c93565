// What a server renders is what the browser then shows, and ordinary props and effects never take the application down.
import { reactTest } from '../support/react.js';

/** Each gives a component and its props. It runs on the server and in the page, so it can use only its argument. */
const SETUPS = {
  'a list that opens at its end': ({ VirtualList }) => [VirtualList, { initial: 'end', follow: true }],
  'a short list that rests at its end': ({ VirtualList, makeItems }) => [
    VirtualList,
    { items: makeItems(7), initial: 'end', gravity: 'end' },
  ],
  'a list that opens at a key, in groups below pinned rows': ({ VirtualList }) => [
    VirtualList,
    { initial: { key: 205 }, pinnedCount: 2, groups: { by: ({ id }) => `Group ${Math.floor(id / 10)}` } },
  ],
  'groups by their counts': ({ VirtualList }) => [VirtualList, { pinnedCount: 2, groups: { counts: [5, 3, 992] } }],
  'a list with checkboxes': ({ VirtualList, withSelection }) => [
    VirtualList,
    { addOns: [withSelection({ checkboxes: true, selected: [2] })] },
  ],
  'a grid that opens at an index': ({ VirtualGrid }) => [VirtualGrid, { columns: 3, initial: { index: 301 } }],
  'a table that sorts itself, with checkboxes': ({ VirtualTable, withSelection }, renderCell) => [
    VirtualTable,
    {
      renderItem: undefined,
      columns: [{ field: 'id', renderCell }],
      sort: [{ field: 'id', direction: 'desc' }],
      addOns: [withSelection({ checkboxes: true, selected: [997] })],
    },
  ],
  'a filtered tree': ({ VirtualTree, makeItems }, renderNode) => [
    VirtualTree,
    {
      items: undefined,
      renderItem: undefined,
      renderNode,
      roots: makeItems(50).map(({ id }) => ({ id, children: makeItems(20, 1000 + 20 * id) })),
      text: ({ id }) => `${id}`,
      filter: ({ id }) => id % 7 === 0,
      checkboxes: true,
      checked: [0],
    },
  ],
};

function elementOf(app, setUp, more) {
  const renderItem = ({ id }) =>
    app.React.createElement('div', { style: { height: 30 + (id % 3) * 10 } }, app.React.createElement('b', null, id));
  const [View, props] = setUp(app, renderItem);
  const all = {
    items: app.makeItems(1000),
    itemKey: 'id',
    renderItem,
    style: { height: 400, width: 600 },
    ...props,
    ...more,
  };
  return app.React.createElement(
    View,
    Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)),
  );
}

const look = (container) =>
  [...container.querySelectorAll('b, [data-group]')].flatMap((one) => {
    const { left, top } = one.getBoundingClientRect();
    const row = one.closest('[data-index]');
    const isSeen = top >= 0 && top < 370 && one.contains(document.elementFromPoint(left + 3, top + 8));
    return isSeen
      ? `${one.textContent} at ${Math.round(left)}, ${Math.round(top)}: ${row?.ariaSelected} ${row?.querySelector('input')?.checked}`
      : [];
  });

for (const [name, setUp] of Object.entries(SETUPS)) {
  reactTest(
    `a server renders ${name} as the browser does`,
    `async ({ container, sleep, equal, ok }, html) => {
      container.innerHTML = html;
      const before = (${look})(container);
      app.hydrateRoot(container, (${elementOf})(app, ${setUp}));
      await sleep(300);
      ok(before.length > 5 && container.querySelector('[aria-posinset], [aria-rowindex]'), 'rows');
      equal((${look})(container), before);
    }`,
    { views: [], serve: (server) => elementOf(server, setUp) },
  );
}

const plainList = ({ VirtualList }) => [VirtualList, {}];

reactTest(
  'a saved state that the server did not have hydrates, and is then restored',
  `async ({ container, ref, sleep, equal }, html) => {
    container.innerHTML = html;
    app.hydrateRoot(container, (${elementOf})(app, ${plainList}, { ref, initial: { version: 1, row: 200, offset: 0, key: 200 } }));
    await sleep(300);
    equal(ref.current.visibleRange.first, 200);
  }`,
  { views: [], serve: (server) => elementOf(server, plainList) },
);

reactTest('an index outside the data is no error', async ({ show, ref, equal }) => {
  await show({ items: [], initial: { index: -1 }, keepMounted: [-1, 5] }).rest();
  equal([await ref.current.scrollToIndex(-1), await ref.current.scrollToIndex(0)], [false, false]);
  await show({ items: app.makeItems(100), initial: { index: 500 }, resetKey: 1 }).rest();
  equal(ref.current.visibleRange.last, 99);
});

reactTest(
  'a row is centred by its margins, a notice fills the host, and a window is no ref',
  async ({ container, show, equal }) => {
    document.head.appendChild(document.createElement('style')).textContent =
      '.narrow { max-width: 300px; margin-inline: auto }';
    await show({ items: app.makeItems(3), rowClass: () => 'narrow' }).rest();
    equal([container.querySelector('.narrow').offsetWidth, container.querySelector('.narrow').offsetLeft], [300, 150]);
    await show({ items: [], empty: app.React.createElement('p', { style: { height: '100%', margin: 0 } }) }).rest();
    equal(container.querySelector('p').offsetHeight, 600);
    document.body.appendChild(document.createElement('i')).id = 'current';
    await show({ items: app.makeItems(3), scroller: window }).rest();
    equal(container.querySelectorAll('[data-index]').length, 3);
  },
  { views: [] },
);

reactTest(
  'the hook reaches its last item when nothing is measured, and warns of nothing in a transition',
  async ({ container, sleep, equal }) => {
    const { React, useVirtualizer, createRoot } = app;
    const h = React.createElement;
    function Rows() {
      const scroller = React.useRef(null);
      const { items, scrollSize, visibleRange } = useVirtualizer({ scroller, count: 1000, itemSize: 30 });
      const rows = items.map(({ key, start, end }) =>
        h('div', { key, id: `i${key}`, style: { position: 'absolute', top: start, height: end - start } }),
      );
      return h(
        'div',
        { ref: scroller, style: { height: 400, overflow: 'auto' } },
        h('div', { style: { height: 100 } }, visibleRange.first),
        h('div', { style: { position: 'relative', height: scrollSize } }, rows),
      );
    }
    function Slow() {
      for (const end = performance.now() + 10; performance.now() < end; );
    }
    React.startTransition(() =>
      createRoot(container).render([h(Rows, { key: 1 }), h(Slow, { key: 2 }), h(Slow, { key: 3 })]),
    );
    await sleep(300);
    container.firstChild.scrollTop = 99_999;
    await sleep(500);
    equal(
      document.querySelector('#i999').getBoundingClientRect().bottom,
      container.firstChild.getBoundingClientRect().bottom,
    );
  },
  { views: [] },
);
