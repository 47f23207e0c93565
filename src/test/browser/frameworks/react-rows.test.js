// React owns the rows: their props, components, events and effects are as in a `map` over the items.
import assert from 'node:assert/strict';
import { clickRow, press } from '../support/input.js';
import { reactTest } from '../support/react.js';

const listOnly = { views: [] };

reactTest('a row takes any DOM props, and its place stays right as they change', async ({ show, equal }) => {
  const [items, clicked, elements] = [app.makeItems(1000), [], new Map()];
  const propsIn = (color) => (item, index) => ({
    title: `${item.id} at ${index}`,
    className: 'own',
    style: color && { color },
    onClick: () => clicked.push([color, item.id]),
    ref: (element) => void elements.set(item.id, element),
  });
  const view = show({ items, rowClass: () => 'odd', rowProps: propsIn('red'), initial: { index: 501 } });
  const before = await view.rest();
  const { element } = before.row(502);
  equal([element.title, element.className, element.style.color], ['502 at 502', 'odd own', 'red']);
  equal(elements.get(502), element);
  (await show({ items: items.slice(3), rowProps: propsIn() }).paint()).covered().movedFrom(before, 0);
  element.click();
  equal([element.title, element.className, element.style.color, clicked], ['502 at 499', 'own', '', [[null, 502]]]);
  view.handle().scrollToIndex(0);
  (await view.paint()).covered();
  equal(elements.get(502), null);
});

reactTest(
  "a table's components get DOM props, a ref and children, and nothing else",
  async ({ show, equal }) => {
    const { forwardRef, createElement } = app.React;
    const seen = new Set();
    const part = (Tag) =>
      forwardRef((props, ref) => {
        for (const name of Object.keys(props)) seen.add(name.replace(/^(aria|data)-.*/, '$1-*'));
        return createElement(Tag, { ...props, ref, lang: Tag });
      });
    const columns = [
      { field: 'id', title: 'Id', width: 100, sortable: true, cellProps: ({ id }, i) => ({ title: `${id}@${i}` }) },
      { field: 'twice', value: ({ id }) => 2 * id },
    ];
    const components = { Row: part('tr'), Cell: part('td'), HeaderCell: part('th') };
    const view = show({
      kind: 'table',
      items: app.makeItems(999),
      columns,
      components,
      sort: [{ field: 'id', direction: 'desc' }],
    });
    const [cell, other] = (await view.paint()).row(1).element.cells;
    equal(
      [cell.parentNode.lang, cell.lang, cell.title, cell.offsetWidth, other.textContent],
      ['tr', 'td', '997@1', 100, '1994'],
    );
    equal(document.querySelector('[aria-sort=descending]').lang, 'th');
    const known = ['aria-*', 'children', 'className', 'data-*', 'role', 'scope', 'style', 'title'];
    equal(
      [...seen].filter((name) => !known.includes(name)),
      [],
    );
  },
  listOnly,
);

reactTest(
  'a row component may be new in every render, take no ref, or leave a row out',
  async ({ show, near, equal, takeErrors }) => {
    const { createElement } = app.React;
    const items = app.makeItems(1000);
    const inline = () => ({ Row: (props) => createElement('section', props) });
    const view = show({ items, components: inline(), initial: { index: 501 } });
    const before = await view.rest();
    (await show({ items, components: inline() }).paint()).covered().movedFrom(before, 0);
    const Row = (props) => (props['data-index'] === 503 ? null : createElement('div', props));
    const after = await show({ items, components: { Row } }).rest();
    near(after.row(501).start, 0);
    equal([after.rows.some(({ index }) => index === 503), takeErrors()], [false, []]);
  },
  listOnly,
);

reactTest(
  "a row's handlers come before the view's, and an ancestor's after them",
  async (kit) => {
    const { React, App, withSelection, makeItems } = app;
    kit.told = [];
    const props = {
      kind: kit.kind,
      items: makeItems(100),
      addOns: [withSelection({ onChange: (selection) => kit.told.push(selection.keys().join()) })],
      rowProps: ({ id }) => ({
        onClick: (event) => id === 1 && event.stopPropagation(),
        onKeyDown: (event) => event.key === 'End' && event.preventDefault(),
      }),
    };
    const stop = (event) => event.stopPropagation();
    kit.render(() => React.createElement('div', { onClick: stop, onKeyDown: stop }, React.createElement(App, props)));
    await kit.atPaint();
  },
  {
    async afterwards(page) {
      for (const index of [1, 4]) await clickRow(page, index);
      await press(page, 'End');
      assert.deepEqual(
        await page.evaluate(() => [kit.told, document.activeElement.closest('[data-index]').dataset.index]),
        [['4'], '4'],
      );
      await press(page, 'ArrowUp');
      assert.notEqual(await page.evaluate(() => document.activeElement.closest('[data-index]').dataset.index), '4');
    },
  },
);

reactTest(
  "a parent's effect finds each row at its new place",
  async ({ render, watchHost, atPaint, near, ref, kind }) => {
    const { React, App, makeItems } = app;
    const tops = [];
    const topOf = (id) => document.querySelector(`[data-row="${id}"]`)?.getBoundingClientRect().top;
    function Parent({ items }) {
      React.useLayoutEffect(() => void tops.push(topOf(2)));
      return React.createElement(App, { kind, ref, items, keepMounted: [items.findIndex(({ id }) => id === 2)] });
    }
    const items = makeItems(1000);
    render(Parent, { items });
    await ref.current.scrollToIndex(501);
    await watchHost().rest();
    render(Parent, { items: items.toSpliced(2, 1).toSpliced(504, 0, items[2]) });
    near(tops.at(-1), await atPaint(() => topOf(2)));
  },
);

reactTest(
  "an error in a row reaches the application's boundary, and a row may suspend",
  async ({ render, atPaint, sleep, container, equal, ref, takeErrors }) => {
    const { React, App, makeItems } = app;
    const h = React.createElement;
    class Boundary extends React.Component {
      state = {};
      static getDerivedStateFromError = ({ message }) => ({ message });
      render = () => this.state.message ?? this.props.children;
    }
    const Late = React.lazy(() =>
      sleep(30).then(() => ({ default: () => h('p', { style: { height: 300 } }, 'Late') })),
    );
    function Row({ id }) {
      if (id === 500) throw new Error('Mine');
      return id === 1 ? h(React.Suspense, { fallback: 'Soon' }, h(Late)) : h('p', null, id);
    }
    const props = { kind: 'list', ref, items: makeItems(1000), renderItem: (item) => h(Row, item) };
    render(() => h(Boundary, null, h(App, props)));
    while (!container.textContent.includes('Late')) await atPaint();
    const [late, next] = await atPaint(() =>
      [1, 2].map((i) => container.querySelector(`[data-index="${i}"]`).getBoundingClientRect()),
    );
    equal(late.bottom, next.top);
    ref.current.scrollToIndex(500);
    equal(await atPaint(() => container.textContent), 'Mine');
    equal(
      takeErrors().filter((message) => !/Mine|error occurred in/.test(message)),
      [],
    );
  },
  listOnly,
);

reactTest(
  'a row stays while the focus is in a dialog that it has opened',
  async ({ show, atPaint, equal }) => {
    const { React, createPortal, makeItems } = app;
    const h = React.createElement;
    function Row({ id }) {
      const [isOpen, setOpen] = React.useState(false);
      const dialog =
        isOpen &&
        createPortal(
          h('div', { role: 'dialog', style: { position: 'fixed', top: 0 } }, h('input', { autoFocus: true })),
          document.body,
        );
      return h('p', null, h('button', { type: 'button', onClick: () => setOpen(true) }, id), dialog);
    }
    const view = show({ items: makeItems(1000), renderItem: (item) => h(Row, item) });
    const button = (await view.paint()).row(3).element.querySelector('button');
    button.focus();
    button.click();
    await atPaint();
    await view.handle().scrollToIndex(600);
    await view.rest();
    equal([document.activeElement.tagName, button.isConnected], ['INPUT', true]);
  },
  listOnly,
);

reactTest(
  'a page that opens inside a view transition is animated',
  async ({ container, atPaint, sleep }) => {
    const { React, App, createRoot, makeItems } = app;
    const root = createRoot(container);
    const open = (page) => root.render(React.createElement(React.ViewTransition, null, page));
    open(React.createElement('h1', null, 'Home'));
    while (!container.firstChild) await atPaint();
    const start = document.startViewTransition;
    const ready = new Promise((resolve) => {
      document.startViewTransition = (...args) => {
        const transition = start.apply(document, args);
        resolve(transition.ready);
        return transition;
      };
    });
    React.startTransition(() => open(React.createElement(App, { kind: kit.kind, items: makeItems(100) })));
    await ready;
    await sleep(400);
    (
      await kit
        .watch(
          { count: 100, columnCount: kit.kind === 'grid' ? 3 : 0 },
          { host: container.firstChild },
          { cover: kit.cover },
        )
        .paint()
    ).covered();
  },
  { newestOnly: true, needs: ['devtools'] },
);

reactTest(
  'print() in an effect prints every row',
  async ({ render, atPaint, equal, takeErrors }) => {
    const { React, VirtualList } = app;
    function Report({ isPrinting }) {
      React.useEffect(() => void (isPrinting && print()), [isPrinting]);
      return React.createElement(VirtualList, { count: 500, scroller: 'window', renderItem: (i) => `Row ${i}` });
    }
    render(Report, {});
    await atPaint();
    const printed = new Promise((resolve) =>
      addEventListener('beforeprint', () => resolve(document.body.textContent.match(/Row \d+/g).length)),
    );
    render(Report, { isPrinting: true });
    equal(await printed, 500);
    // The development build says so when a render is asked for from an effect.
    equal(
      takeErrors().filter((message) => !message.includes('flushSync')),
      [],
    );
  },
  { views: [], needs: ['devtools'] },
);

reactTest(
  "a table's head sticks when the page scrolls it",
  async ({ render, atPaint, near }) => {
    render(app.VirtualTable, { count: 1000, columns: [{ field: 'n', title: 'Number', value: String }] });
    await atPaint();
    scrollTo(0, 1000);
    near(await atPaint(() => document.querySelector('thead').getBoundingClientRect().top), 0);
  },
  listOnly,
);

reactTest(
  'functions may be inline or wrapped',
  async ({ show, equal }) => {
    const items = app.makeItems(100_000);
    let calls = 0;
    const estimate = () => () => {
      calls++;
      return 50;
    };
    const draw = ({ id }, index) => `${index}:${id}`;
    const renderItem = (...args) => draw(...args);
    await show({ items, renderItem, estimateSize: estimate() }).rest();
    calls = 0;
    await show({ items, renderItem, estimateSize: estimate() }).paint();
    equal(calls < 1000, true, `few calls of estimateSize (${calls})`);
    equal((await show({ items: items.slice(1), renderItem }).paint()).row(0).text, '0:1');
  },
  listOnly,
);

reactTest(
  'the same props show the same, whatever came before',
  async ({ render, atPaint, sleep, equal, kind, container }) => {
    const { seeded } = await import('/src/test/browser/page/random.js');
    const { React, App, makeItems, withSelection } = app;
    const h = React.createElement;
    const items = makeItems(60);
    const columns = ['id', 'size', 'other'].map((field, i) => ({
      field,
      title: field,
      value: ({ id }) => field + id,
      width: 80 + 10 * i,
    }));
    const CHOICES = {
      items: [[], items, items.slice(0, 4), items.toReversed(), items.slice(30)],
      groups: [{ by: ({ id }) => id >> 2 }],
      rowClass: [({ id }) => (id % 2 ? 'odd' : '')],
      rowProps: [({ id }) => ({ title: id, style: { color: 'red' } })],
      components: [{ Row: (props) => h(kind === 'table' ? 'tr' : 'article', props) }],
      addOns: [[withSelection({ selected: [1] })], [withSelection({ multiple: true, selected: [] })]],
      header: ['Head'],
      empty: ['None'],
      label: ['People'],
      ...{
        list: { gap: [8], role: ['menu'], itemRole: ['menuitem'], itemSize: [120] },
        grid: { gap: [8], columns: [2, 4], role: ['feed'] },
        table: {
          columns: [columns, columns.toReversed(), columns.slice(1)],
          sort: [[], [{ field: 'id', direction: 'desc' }]],
        },
      }[kind],
    };
    const describe = (element) => {
      const { top, left, width } = element.getBoundingClientRect();
      const names = element
        .getAttributeNames()
        .filter((name) => !['style', 'id', 'aria-owns', 'tabindex'].includes(name) && element.getAttribute(name));
      const box =
        top < 600 && element.matches('[data-index], [data-index] *, th') && [top, left, width].map(Math.round);
      return `${element.tagName} ${names.sort().map((name) => `${name}=${element.getAttribute(name)}`)} ${box}`;
    };
    const isInSight = (element) =>
      (element.closest('[data-index], [data-group]') ?? container).getBoundingClientRect().top < 600;
    const random = seeded(kind.length);
    const props = { kind, ref: React.createRef() };
    const Pair = ({ step }) =>
      h(
        'div',
        null,
        ...[0, 1].map((n) =>
          h(
            'div',
            { key: n * step, style: { position: 'fixed', top: 0 } },
            h(App, { ...props, id: undefined, ref: n ? null : props.ref }),
          ),
        ),
      );
    for (let step = 1; step <= 25; step++) {
      for (const [name, values] of Object.entries(CHOICES)) {
        if (random(4) > 0) continue;
        props[name] = values[random(values.length + 1)];
        // With no sort in its props, a table keeps the user's own.
        if (props[name] === undefined && name !== 'sort') delete props[name];
        else props[name] ??= [];
      }
      render(Pair, { step });
      props.ref.current.host.scrollTop = 0;
      await sleep(30);
      const [used, fresh] = await atPaint(() =>
        Array.from(container.firstChild.children, (side) =>
          [...side.querySelectorAll('*')].filter(isInSight).map(describe),
        ),
      );
      const place = fresh.findIndex((line, i) => line !== used[i]);
      equal([used[place], used.length], [fresh[place], fresh.length], `step ${step} with ${Object.keys(props)}`);
    }
  },
);

reactTest(
  'the core components have only the plugins that they are given',
  async ({ render, atPaint, container, equal, takeErrors }) => {
    const { VirtualList, groups } = app.core;
    const props = { count: 4, groups: { by: (i) => `Group ${i >> 1}` }, style: { height: 300 } };
    render(VirtualList, { ...props, plugins: [groups] });
    equal(await atPaint(() => container.textContent), 'Group 001Group 123');
    try {
      render(VirtualList, { ...props, key: 'other' });
    } catch (error) {
      reportError(error);
    }
    equal(
      takeErrors().some((message) => /groups.*plugin/.test(message)),
      true,
      'an error that names the plugin',
    );
  },
  listOnly,
);

reactTest(
  'the next row takes the focus of one that React has removed',
  async ({ show, equal }) => {
    const items = app.makeItems(9);
    const renderItem = ({ id }) => app.React.createElement('button', { type: 'button' }, id);
    (await show({ items, renderItem }).paint()).row(2).element.firstChild.focus();
    await show({ items: items.toSpliced(2, 1), renderItem }).paint();
    equal([document.activeElement.localName, document.activeElement.textContent], ['button', '3']);
  },
  { views: ['grid'] },
);

reactTest(
  'a field that comes after the list can drive it, by its ref',
  async ({ render, atPaint, sleep }) => {
    const { React, App, makeItems, withSelection } = app;
    const items = makeItems(999);
    function Picker() {
      const input = React.useRef(null);
      const list = React.createElement(App, { kind: 'list', items, addOns: [withSelection({ input })] });
      return React.createElement('div', null, list, React.createElement('input', { ref: input, autoFocus: true }));
    }
    render(Picker);
    await sleep(30);
    await atPaint();
  },
  {
    views: [],
    async afterwards(page) {
      await press(page, 'ArrowUp');
      assert.equal(
        await page.$eval(
          'input',
          (field) => document.getElementById(field.getAttribute('aria-activedescendant')).dataset.index,
        ),
        '998',
      );
    },
  },
);

reactTest(
  'cells take the focus, and rows that are not in the page are copied',
  async ({ show, equal }) => {
    const columns = ['a', 'b'].map((field) => ({ field, renderCell: ({ id }) => `${field}${id}` }));
    const view = show({
      kind: 'table',
      items: app.makeItems(300),
      columns,
      addOns: [app.withSelection({ navigation: 'cell' })],
    });
    view.handle().focusCell(200, 0);
    await view.rest();
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true, cancelable: true }),
    );
    await view.paint();
    equal(document.activeElement.textContent, 'b200');
    getSelection().selectAllChildren(document.body);
    document.dispatchEvent(new Event('copy'));
    equal(String(getSelection()).match(/a\d+\tb\d+/g).length, 300);
    equal((await view.rest()).rows.length < 99, true);
  },
  listOnly,
);

reactTest(
  'other items cost one render and one pass',
  async ({ render, atPaint, ref, equal }) => {
    const { React, VirtualList, makeItems } = app;
    const counts = { renders: 0, passes: 0, ranges: 0 };
    const renderItem = ({ id }) => React.createElement('p', { style: { height: 40, margin: 0 } }, id);
    const onRangeChange = () => counts.ranges++;
    const Counted = ({ items }) =>
      React.createElement(
        React.Profiler,
        { id: 'list', onRender: () => counts.renders++ },
        React.createElement(VirtualList, {
          ref,
          items,
          itemKey: 'id',
          initial: { index: 500 },
          renderItem,
          onRangeChange,
          style: { height: 400 },
        }),
      );
    const items = makeItems(1000);
    render(Counted, { items });
    await kit.sleep(300);
    // Each pass ends by asking whether the host is in the page.
    Object.defineProperty(ref.current.host, 'isConnected', { get: () => ++counts.passes > 0 });
    for (const next of [[...makeItems(20, -20), ...items], items.slice(100), structuredClone(items)]) {
      Object.assign(counts, { renders: 0, passes: 0, ranges: 0 });
      render(Counted, { items: next });
      await atPaint();
      await atPaint();
      equal(counts, { renders: 1, passes: 1, ranges: 1 });
    }
  },
  listOnly,
);
