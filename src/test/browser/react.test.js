// React's development build under StrictMode. Anything that it logs fails a case.
import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { root } from '../../../scripts/shell.js';
import { App, makeItems } from './page/react-app.js';
import { driverTest, inPage } from './support/browser.js';

const contents = `export * from './src/test/browser/page/react-app.js'; export * as React from 'react'; export * from 'react-dom/client'; export { flushSync } from 'react-dom';`;
const [{ text: script }] = buildSync({
  stdin: { contents, resolveDir: root },
  bundle: true,
  write: false,
  globalName: 'app',
}).outputFiles;

function setUp(kit) {
  const { React, App, createRoot, hydrateRoot } = app;
  for (const level of ['error', 'warn']) console[level] = (...words) => reportError(new Error(words.join(' ')));
  const container = document.body.appendChild(document.createElement('div'));
  const ref = React.createRef();
  const strictly = (props) =>
    React.createElement(React.StrictMode, null, React.createElement(App, { kind: kit.kind, ref, ...props }));
  let reactRoot;
  /** An item's id is on what React renders, and not on the row. */
  function watch() {
    const host = container.firstChild;
    const view = kit.watch(
      {
        get count() {
          return ref.current?.count;
        },
        get columnCount() {
          return kit.kind === 'grid' ? 3 : 0;
        },
        get scrolling() {
          return ref.current?.scrolling;
        },
      },
      { host },
      { cover: kit.cover },
    );
    const paint = () =>
      kit.atPaint(() => {
        const picture = view.picture();
        for (const row of picture.rows) row.id = row.element.querySelector('[data-row]')?.dataset.row;
        return picture;
      });
    return Object.assign(view, { paint, handle: () => ref.current });
  }
  Object.assign(kit, {
    container,
    watchHost: watch,
    hydrate: (props) => {
      reactRoot = hydrateRoot(container, strictly(props));
    },
    unmount: () => reactRoot.unmount(),
    show(props) {
      reactRoot ??= createRoot(container);
      app.flushSync(() => reactRoot.render(strictly(props)));
      return watch();
    },
  });
}

function reactTest(name, body, { views = ['grid', 'table'], afterwards } = {}) {
  driverTest(
    name,
    async (page) => {
      await page.addScriptTag({ content: script });
      await inPage(page, setUp);
      await inPage(page, body);
      await afterwards?.(page);
    },
    { views },
  );
}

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

for (const scrolled of [0, 35]) {
  driverTest(
    `hydration gives no warning and no shift${scrolled ? ', after a scroll' : ''}`,
    async (page) => {
      const kind = await page.evaluate(() => kit.kind);
      const html = renderToString(createElement(App, { kind, items: makeItems(1000) }));
      assert.match(html, /data-index="29"/);
      await page.addScriptTag({ content: script });
      await inPage(page, setUp);
      await inPage(
        page,
        async ({ container, hydrate, watchHost, makeItems, equal }, { html, scrolled }) => {
          container.innerHTML = html;
          const view = watchHost();
          view.scrollTo(scrolled);
          const before = await view.paint();
          hydrate({ items: makeItems(1000) });
          const sideways = (frame) => frame.visible.map(({ left }) => left);
          const check = (frame) => equal(sideways(frame.covered().movedFrom(before, 0)), sideways(before));
          await view.until(() => view.handle(), check);
          equal((await view.rest(check)).rows.filter(({ index }) => index === 3).length, 1);
        },
        { html, scrolled },
      );
    },
    { views: ['grid', 'table'] },
  );
}
