import assert from 'node:assert/strict';
import { reactTest } from '../support/react.js';

reactTest('no frame has a gap, and rows move by the distance scrolled', async ({ show, makeItems }) => {
  const view = show({ items: makeItems(30_000) });
  (await view.paint()).covered();
  for (let frame = 0; frame < 30; frame++) {
    view.scrollBy(3000);
    (await view.paint()).covered();
  }
  view.handle().scrollToIndex(15_000);
  let before = await view.rest();
  for (let frame = 0; frame < 40; frame++) {
    view.scrollBy(-40);
    before = (await view.paint()).covered().movedFrom(before, -40);
  }
});

reactTest(
  'scrollToIndex is exact in the first paint, and the reader stays through changes',
  async ({ show, makeItems, near }) => {
    let items = makeItems(10_000);
    const view = show({ items });
    view.handle().scrollToIndex(501);
    const before = (await view.paint()).covered();
    near(before.row(501).start, 0);
    for (const change of [
      () => [...makeItems(99, -99), ...items],
      () => items.toSpliced(100, 300),
      () => items.with(299, { id: 500, size: 260 }),
    ]) {
      items = change();
      show({ items });
      (await view.paint()).covered().movedFrom(before, 0);
    }
  },
);

reactTest('rows have context and state of their own, and render only when they change', async (kit) => {
  const { show, makeItems, equal, unmount, atPaint } = kit;
  const items = makeItems(1000);
  const view = show({ items });
  const row = (id) => document.querySelector(`[data-row="${id}"]`);
  await view.rest();
  row(3).click();
  await view.paint();
  app.renders.length = 0;
  show({ items: items.with(3, { id: 3 }).toSpliced(0, 3), onScroll() {}, overscan: [200, 0] });
  await view.paint();
  equal(
    [...new Set(app.renders)].filter((id) => id < 8),
    [3],
  );
  show({ items, theme: 'dark' });
  equal(row(3).textContent, '3 dark 1');
  view.handle().scrollToIndex(600);
  const { rows } = await view.rest();
  equal(
    rows.map(({ text }) => text),
    rows.map(({ index }) => `${index} dark 0`),
  );
  equal(app.mounted.size, rows.length);
  unmount();
  await atPaint();
  equal(app.mounted.size, 0);
});

reactTest('the header, the footer, the notice and the groups are React nodes', async ({ show, makeItems, equal }) => {
  const bold = (text) => app.React.createElement('b', null, text);
  const texts = async (props) => {
    await show({
      header: bold('head'),
      empty: bold('none'),
      groups: { by: ({ id }) => id >> 1 },
      renderGroup: bold,
      ...props,
    }).paint();
    return [...document.querySelectorAll('b')].map((b) => b.textContent).join();
  };
  equal(await texts({ items: makeItems(4), footer: bold('foot') }), 'head,0,1,foot');
  equal(await texts({ items: [], header: bold('other') }), 'other,none');
});

reactTest(
  'an effect may use the handle, and a controlled input keeps its caret',
  async ({ container, atPaint }) => {
    const { React, Form, createRoot } = app;
    app.flushSync(() => createRoot(container).render(React.createElement(Form)));
    await atPaint();
  },
  {
    views: [],
    async afterwards(page) {
      await page.focus('input');
      await page.keyboard.press('Home');
      await page.keyboard.press('ArrowRight');
      await page.keyboard.type('bc');
      assert.deepEqual(await page.evaluate(() => [document.activeElement.value, app.ranges.at(-1).first]), ['abcd', 0]);
    },
  },
);

for (const animate of [false, true]) {
  reactTest(
    `a row never renders with a context that has lost its item${animate ? ', and still fades out' : ''}`,
    `async ({ container, kind, atPaint, sleep, equal }) => {
      const root = app.createRoot(container);
      const show = (ids) => app.flushSync(() => root.render(app.React.createElement(app.Directory, { kind, ids, ...(${animate} && { animate: true }) })));
      const texts = () => atPaint(() => Array.from(container.querySelectorAll('b'), (part) => part.textContent).join());
      show([1, 2, 3, 14]);
      equal(await texts(), 'Team 0,1,2,3,Team 1,14');
      show([3, 1]);
      equal((await texts()).split(',').includes('2'), ${animate});
      await sleep(400);
      equal(await texts(), 'Team 0,3,1');
      show([2, 5, 14]);
      await sleep(400);
      equal(await texts(), 'Team 0,2,5,Team 1,14');
    }`,
    animate ? { views: [] } : {},
  );
}

reactTest(
  'the place is kept while a row suspends, and while Activity hides the view',
  async (kit) => {
    const { React, App, createRoot, flushSync, makeItems } = app;
    const { container, kind, atPaint, sleep, near } = kit;
    const [ref, items, root] = [React.createRef(), makeItems(1000), createRoot(container)];
    let loading = sleep(300).then(() => {
      loading = undefined;
    });
    const renderItem = ({ id }) => {
      if (id === 504 && loading) throw loading;
      return React.createElement('div', { style: { height: 40 } }, id);
    };
    const own = kind === 'table' ? { columns: [{ field: 'id', renderCell: renderItem }] } : { renderItem };
    const view = React.createElement(
      React.Suspense,
      { fallback: 'Wait' },
      React.createElement(App, { kind, ref, items, ...own }),
    );
    const show = (mode) => flushSync(() => root.render(React.createElement(React.Activity, { mode }, view)));
    const startOfRow = () =>
      atPaint(() => container.querySelector('[data-index="501"]')?.getBoundingClientRect().top - kit.cover);
    show('visible');
    await atPaint();
    ref.current.scrollToIndex(501);
    await sleep(900);
    near(await startOfRow(), 0, 'the row after it has suspended');
    show('hidden');
    await sleep(50);
    show('visible');
    await sleep(50);
    near(await startOfRow(), 0, 'the row after it was hidden');
  },
  { newestOnly: true },
);

reactTest(
  'the view ends with a component that is removed while it is suspended',
  async ({ render, kind, atPaint, equal }) => {
    const { React, App, makeItems } = app;
    const [ref, items] = [React.createRef(), makeItems(100)];
    const Never = () => {
      throw new Promise(() => {});
    };
    const show = (suspended) =>
      render(React.Suspense, {
        children: [
          React.createElement(App, { key: 1, kind, ref, items }),
          suspended && React.createElement(Never, { key: 2 }),
        ],
      });
    show(false);
    await atPaint();
    const handle = ref.current;
    show(true);
    await atPaint();
    equal(handle.elementAt(0) === null, false);
    render(React.Fragment);
    await atPaint();
    equal(handle.elementAt(0), null);
  },
);

reactTest(
  'DOM props go to the host, and the name to the element with the role',
  async ({ show, makeItems, kind, equal }) => {
    const [items, keys] = [makeItems(9), []];
    const view = show({
      items,
      'data-testid': 'people',
      dir: 'rtl',
      tabIndex: 3,
      role: 'log',
      'aria-labelledby': 'title',
      onKeyDown: ({ key }) => keys.push(key),
    });
    await view.paint();
    const { host } = view;
    const named = document.querySelector('[role=log]');
    host.dispatchEvent(new KeyboardEvent('keydown', { key: 'x', bubbles: true }));
    equal(
      [host.dataset.testid, host.dir, host.tabIndex, keys, named.getAttribute('aria-labelledby'), named === host],
      ['people', 'rtl', 3, ['x'], 'title', kind !== 'table'],
    );
    await show({ items }).paint();
    const widget = host.querySelector('[data-tealist]');
    equal([/list|table/.test(widget.role), host.role, document.querySelector('[aria-labelledby]')], [true, null, null]);
    await show({ items, 'aria-labelledby': 'title' }).paint();
    equal(document.querySelector('[aria-labelledby]'), host.querySelector('[data-tealist]'));
  },
);

reactTest(
  'a ref object is the scroller, and a column has a header and a footer',
  async ({ container, atPaint, equal }) => {
    const { React, App, createRoot, flushSync, makeItems } = app;
    const [scroller, ref, root] = [React.createRef(), React.createRef(), createRoot(container)];
    const show = (count) => {
      const columns = [
        { field: 'id', renderHeader: () => React.createElement('i', null, 'Id'), renderFooter: () => `${count} rows` },
      ];
      const table = React.createElement(App, {
        kind: 'table',
        ref,
        scroller,
        style: {},
        items: makeItems(count),
        columns,
      });
      flushSync(() =>
        root.render(React.createElement('div', { ref: scroller, style: { height: 300, overflow: 'auto' } }, table)),
      );
      return atPaint(() => Array.from(container.querySelectorAll('thead, tfoot'), (part) => part.textContent));
    };
    equal(await show(500), ['Id', '500 rows']);
    equal(await show(400), ['Id', '400 rows']);
    await ref.current.scrollToIndex(200);
    equal([scroller.current.scrollTop > 3000, scroller.current.firstChild.scrollTop], [true, 0]);
  },
  { views: [] },
);
