// React's tree, add-ons and headless hook.
import { reactTest } from '../support/react.js';

const listOnly = { views: [] };

reactTest(
  "a tree's props have the last word on what is expanded, selected and checked",
  async ({ render, atPaint, sleep, equal }) => {
    const { React, VirtualTree } = app;
    const roots = ['a', 'b'].map((id) => ({ id, kids: [1, 2].map((n) => ({ id: id + n })) }));
    let [state, setState, refuses] = [];
    const told = [];
    function Files() {
      [state, setState] = React.useState({ expanded: ['a'], selected: ['a1'], checked: [] });
      const keep = (name) => (keys) => {
        told.push(name);
        if (!refuses) setState((old) => ({ ...old, [name]: keys }));
      };
      return React.createElement(VirtualTree, {
        ...state,
        roots,
        style: { height: 400 },
        itemKey: ({ id }) => id,
        getChildren: ({ kids }) => kids,
        text: ({ id }) => id,
        renderNode: ({ id }, depth) => React.createElement('b', { id }, `${id}@${depth}`),
        select: 'single',
        checkboxes: true,
        onExpandedChange: keep('expanded'),
        onSelect: keep('selected'),
        onCheck: keep('checked'),
      });
    }
    const texts = (selector) => Array.from(document.querySelectorAll(`${selector} b`), (b) => b.textContent).join();
    const seen = () =>
      sleep(50).then(() => atPaint(() => ['[role=tree]', '[aria-selected=true]', '[aria-checked=true]'].map(texts)));
    const click = (id, part) =>
      document.getElementById(id).closest('[data-index]').querySelector(`[data-part=${part}]`).click();
    render(Files);
    equal([await seen(), told], [['a@0,a1@1,a2@1,b@0', 'a1@1', ''], []]);
    refuses = true;
    for (const part of ['toggle', 'content', 'checkbox']) click('b', part);
    equal(
      [await seen(), told.toSorted()],
      [
        ['a@0,a1@1,a2@1,b@0', 'a1@1', ''],
        ['checked', 'expanded', 'selected'],
      ],
    );
    refuses = false;
    for (const part of ['toggle', 'content', 'checkbox']) click('b', part);
    equal(await seen(), ['a@0,a1@1,a2@1,b@0,b1@1,b2@1', 'b@0', 'b@0,b1@1,b2@1']);
    equal(state, { expanded: ['a', 'b'], selected: ['b'], checked: ['b', 'b1', 'b2'] });
    setState({ expanded: [], selected: ['a'], checked: ['a'] });
    equal([await seen(), told.length], [['a@0,b@0', 'a@0', 'a@0'], 6]);
  },
  listOnly,
);

reactTest(
  "a tree's removed node never renders again, and loaded children outlive new roots",
  async ({ render, atPaint, equal }) => {
    const { React, VirtualTree } = app;
    const Names = React.createContext();
    const Name = ({ id }) => React.createElement('b', null, React.useContext(Names)[id].text);
    const ref = React.createRef();
    const Files = ({ ids }) =>
      React.createElement(
        Names.Provider,
        { value: Object.fromEntries([...ids, 'late'].map((id) => [id, { text: id }])) },
        React.createElement(VirtualTree, {
          ref,
          style: { height: 400 },
          roots: ids,
          itemKey: (id) => id,
          text: String,
          getChildren: (id) => (id === 'lazy' ? 'lazy' : null),
          loadChildren: async () => ['late'],
          renderNode: (id) => React.createElement(Name, { id }),
        }),
      );
    const names = () => atPaint(() => [...document.querySelectorAll('b')]);
    render(Files, { ids: ['one', 'lazy', 'two'] });
    await ref.current.expand('lazy');
    const late = (await names())[2];
    render(Files, { ids: ['lazy', 'three'] });
    const after = await names();
    equal([after.map((b) => b.textContent), after[1] === late], [['lazy', 'late', 'three'], true]);
  },
  listOnly,
);

reactTest(
  'add-ons come and go with the props, and a selection can be controlled',
  async ({ show, atPaint, sleep, equal }) => {
    const { withSelection, withReorder, withFind, makeItems } = app;
    const [items, told] = [makeItems(200), []];
    const selecting = (selected, tag) =>
      withSelection({ multiple: true, selected, onChange: (selection) => told.push([tag, selection.keys()]) });
    const selected = () =>
      sleep(30).then(() =>
        atPaint(() => Array.from(document.querySelectorAll('[aria-selected=true]'), (row) => row.dataset.index)),
      );
    show({ items, addOns: [selecting([1, 2], 'first'), false] });
    equal(await selected(), ['1', '2']);
    show({ items, addOns: [selecting([1], 'second'), withFind({ text: ({ id }) => `Item ${id}` })] });
    await selected();
    document.querySelector('[data-row="4"]').click();
    equal([await selected(), told], [['1'], [['second', [4]]]]);
    while (!document.querySelector('[data-part=find]')?.textContent.includes('Item 199')) await sleep(20);

    const moves = [];
    show({ items, addOns: [withReorder({ onReorder: (...move) => moves.push(move) })] });
    equal([await selected(), document.querySelector('[data-part=find]')], [[], null]);
    document.querySelector('[data-index][tabindex="0"]').focus();
    const from = Number(document.activeElement.dataset.index);
    for (const key of [' ', 'ArrowDown', ' ']) {
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
      await atPaint();
    }
    equal(moves, [[from, from + kit.perLine]]);
  },
);

reactTest(
  'a selection that the user has made gives way when the props start to control it',
  async ({ show, equal }) => {
    const items = app.makeItems(9);
    const selected = async (view) => {
      await view.paint();
      return Array.from(document.querySelectorAll('[aria-selected=true]'), (row) => row.dataset.index);
    };
    const view = show({ items, addOns: [app.withSelection()] });
    await view.paint();
    document.querySelector('[data-row="4"]').click();
    equal(await selected(view), ['4']);
    equal(await selected(show({ items, addOns: [app.withSelection({ selected: [] })] })), []);
  },
);

reactTest('a row has the class that the latest props give it', async ({ show, equal }) => {
  const items = app.makeItems(9);
  const marked = async (id) => {
    await show({ items, rowClass: (item) => item.id === id && 'marked' }).paint();
    return Array.from(document.querySelectorAll('.marked'), (row) => row.dataset.index);
  };
  equal([await marked(2), await marked(5)], [['2'], ['5']]);
});

reactTest(
  'the old rows stay, and scroll, while a transition is suspended',
  async ({ render, kind, watchHost, sleep, equal }) => {
    const { React, App, makeItems } = app;
    let [loading, finish, setItems] = [];
    const renderItem = ({ id, fresh }) => {
      if (fresh && loading) throw loading;
      return React.createElement('div', { 'data-row': id, style: { height: 40 } }, fresh ? 'new' : 'old');
    };
    const own = kind === 'table' ? { columns: [{ field: 'id', renderCell: renderItem }] } : { renderItem };
    function Results() {
      const [items, set] = React.useState(() => makeItems(1000));
      setItems = set;
      return React.createElement(
        React.Suspense,
        { fallback: 'Wait' },
        React.createElement(App, { kind, items, ref: kit.ref, ...own }),
      );
    }
    render(Results);
    const view = watchHost();
    await view.paint();
    loading = new Promise((resolve) => {
      finish = resolve;
    });
    React.startTransition(() => setItems(makeItems(1000).map((item) => ({ ...item, fresh: true }))));
    await sleep(50);
    view.scrollBy(2000);
    const before = await view.rest((frame) => frame.covered());
    equal([...new Set(before.rows.map(({ text }) => text))], ['old']);
    loading = undefined;
    finish();
    const after = await view.until(
      ({ rows }) => rows[0].text === 'new',
      (frame) => frame.covered().movedFrom(before, 0),
    );
    equal([...new Set(after.rows.map(({ text }) => text))], ['new']);
  },
);

reactTest(
  'rows keep their state while Activity hides them',
  async ({ render, kind, atPaint, equal }) => {
    const { React, App, makeItems } = app;
    const view = React.createElement(App, { kind, items: makeItems(100) });
    const show = (mode) => render(React.Activity, { mode, children: view }) ?? atPaint();
    await show('visible');
    document.querySelector('[data-row="2"]').click();
    await show('hidden');
    await show('visible');
    equal(document.querySelector('[data-row="2"]').textContent, '2 plain 1');
  },
  { newestOnly: true },
);

reactTest(
  'useVirtualizer has no gap, keeps rows by key, and never lists an index outside the data',
  async ({ render, container, watch, near, equal }) => {
    const { React, Headless, makeItems } = app;
    const handle = React.createRef();
    let items = makeItems(10_000);
    const show = (options) => render(Headless, { items, handle, initial: { index: 5000 }, ...options });
    show();
    const view = watch(
      {
        count: items.length,
        get scrolling() {
          return handle.current.scrolling;
        },
      },
      { host: container.firstChild },
    );
    let before = (await view.paint()).covered();
    near(before.row(5000).start, 0);
    for (const step of [3000, -3000, -40, -40]) {
      view.scrollBy(step);
      before = (await view.paint()).covered();
    }
    before = await view.rest();
    const { element } = before.reader;
    items = [...makeItems(50, -50), ...items];
    show({ overscan: 400, keepMounted: [0] });
    const after = await view.paint();
    equal([after.reader.element === element, after.rows[0].index], [true, 0]);
    near(after.reader.start, before.reader.start);
    items = items.slice(0, 20);
    show();
    const { rows } = await view.rest();
    equal([rows.length > 8, rows.at(-1).index < 20], [true, true]);
  },
  listOnly,
);

reactTest(
  'useVirtualizer renders on a server, and hydrates',
  async ({ container, sleep, equal }, html) => {
    container.innerHTML = html;
    const row = container.querySelector('[data-index="3"]');
    app.hydrateRoot(container, app.React.createElement(app.Headless, { items: app.makeItems(1000) }));
    await sleep(200);
    equal(
      [row.isConnected, Math.round(row.getBoundingClientRect().top)],
      [true, Math.round(row.previousSibling.getBoundingClientRect().bottom)],
    );
  },
  { views: [], serve: ({ React, Headless, makeItems }) => React.createElement(Headless, { items: makeItems(1000) }) },
);

reactTest(
  'a controlled tree collapses again after a filter has opened nodes',
  async ({ render, atPaint, sleep, container, equal }) => {
    const { React, VirtualTree } = app;
    const roots = ['a', 'b'].map((id) => ({ id, children: [{ id: `${id}1` }] }));
    let setExpanded;
    const filter = ({ id }) => id === 'b1';
    function Files({ isFiltered }) {
      const [expanded, set] = React.useState([]);
      setExpanded = set;
      const own = { expanded, onExpandedChange: set, filter: isFiltered ? filter : undefined };
      return React.createElement(VirtualTree, {
        roots,
        itemKey: 'id',
        text: ({ id }) => id,
        style: { height: 400 },
        ...own,
      });
    }
    const count = () => sleep(50).then(() => atPaint(() => container.querySelectorAll('[data-index]').length));
    render(Files, {});
    render(Files, { isFiltered: true });
    equal(await count(), 2);
    setExpanded([]);
    equal(await count(), 1);
  },
  listOnly,
);

reactTest(
  'the hook stays at the top when the order changes, and tells its range',
  async ({ render, atPaint, container, equal }) => {
    const [items, handle, told] = [app.makeItems(1000), {}, []];
    const onRangeChange = ({ visible }) => told.push(visible.first);
    render(app.Headless, { items, handle, onRangeChange });
    await atPaint();
    render(app.Headless, { items: items.toReversed(), handle, onRangeChange });
    equal(
      await atPaint(() => [container.querySelector('[data-index]').dataset.index, handle.current.visibleRange.first]),
      ['0', 0],
    );
    await handle.current.scrollToIndex(500);
    equal(await atPaint(() => [handle.current.visibleRange.first, told.at(-1)]), [500, 500]);
  },
  listOnly,
);

reactTest('a move that the props do not take is undone', async ({ show, atPaint, sleep, equal }) => {
  const items = app.makeItems(9);
  const view = show({ items, addOns: [app.withReorder({ onReorder() {} })] });
  await view.paint();
  document.querySelector('[data-index][tabindex="0"]').focus();
  for (const key of [' ', 'ArrowDown', ' ']) {
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    await atPaint();
  }
  await sleep(400);
  equal((await view.paint()).rows.map(({ id }) => id).join(''), '012345678');
});

reactTest("a source's placeholders are React nodes", async ({ show, equal }) => {
  const { React, makeItems } = app;
  const { promise: answered, resolve: answer } = Promise.withResolvers();
  async function load({ start, count }) {
    if (start > 0) await answered;
    return { items: makeItems(count, start), total: 1000 };
  }
  const renderPlaceholder = (index) => React.createElement('i', { style: { display: 'block', height: 50 } }, index);
  const view = show({ source: { load }, renderPlaceholder });
  await view.until((frame) => frame.rows.length > 0);
  view.handle().scrollToIndex(501);
  equal((await view.paint()).covered().row(501).text, '501');
  answer();
  await view.until((frame) => frame.covered().row(501).id === '501');
});

reactTest(
  'a row that leaves is unmounted at once, and a copy of it fades',
  async ({ show, equal }) => {
    const items = app.makeItems(1000);
    await show({ items, animate: true }).rest();
    const view = show({ items: items.toSpliced(2, 1), animate: true });
    await view.paint();
    equal([document.getAnimations().length > 0, app.mounted.has(2)], [true, false]);
    while (document.getAnimations().length > 0) await view.paint();
    equal([(await view.rest()).covered().row(2).id, document.querySelector('[data-row="2"]')], ['3', null]);
  },
  listOnly,
);

reactTest('another option keeps the selection, and an effect keeps the focus that it has moved', async (kit) => {
  const { makeItems, withSelection } = app;
  const show = (items, options) => kit.show({ items, addOns: [withSelection({ multiple: true, ...options })] });
  const items = makeItems(50);
  const view = show(items, { onActivate() {} });
  await view.rest();
  view.handle().selection.set([1, 2]);
  show(items, { checkboxes: true });
  kit.equal(await kit.atPaint(() => view.host.querySelectorAll('[data-index] :checked').length), 2);

  view.handle().elementAt(3).focus();
  const other = view.handle().elementAt(0);
  show(items.toSpliced(3, 1), { checkboxes: true });
  other.focus();
  await view.rest();
  kit.equal(document.activeElement, other);
});
