// Runs a case under StrictMode, with the development builds of the newest React and of the oldest that is supported.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before } from 'node:test';
import { bundleApp } from '../../../../scripts/bundle-app.js';
import { addScript, driverTest, inPage } from './browser.js';
import { variantsToRun } from './cases.js';
import { failOnLogs, makeApplication, versionsOf } from './installed.js';

async function install(from) {
  const resolveDir = makeApplication({ packages: ['react', 'react-dom'], files: ['react-app.js'], from });
  const bundle = (more, options) => {
    const contents = `export * from './react-app.js'; export * from 'tealist/react'; export * as core from 'tealist/react/core'; export * as React from 'react'; ${more}`;
    return bundleApp({ stdin: { contents, resolveDir }, ...options });
  };
  const script = await bundle(
    "export * from 'react-dom/client'; export { createPortal, flushSync } from 'react-dom';",
    {
      globalName: 'app',
    },
  );
  writeFileSync(
    join(resolveDir, 'server.cjs'),
    await bundle("export * from 'react-dom/server';", { platform: 'node' }),
  );
  return { script, server: createRequire(import.meta.url)(join(resolveDir, 'server.cjs')) };
}

const { newest, oldest } = versionsOf(install);

function setUp(kit) {
  const { React, App, createRoot, hydrateRoot } = app;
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
    ref,
    render(Component, props) {
      reactRoot ??= createRoot(container);
      app.flushSync(() =>
        reactRoot.render(React.createElement(React.StrictMode, null, React.createElement(Component, props))),
      );
    },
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

/**
 * `body` runs in the page. `serve` gets the server's exports and returns an element, whose HTML is then the argument of
 * `body`. `afterwards` drives the page from outside.
 */
export function reactTest(
  name,
  body,
  { views = ['grid', 'table'], serve, afterwards, newestOnly, needs, layouts } = {},
) {
  const driveWith = (version) => async (page) => {
    const { script, server } = await version();
    const html = serve && server.renderToString(serve(server, await page.evaluate(() => kit.kind)));
    await addScript(page, script);
    await inPage(page, failOnLogs);
    await inPage(page, setUp);
    await inPage(page, body, html);
    await afterwards?.(page);
  };
  for (const version of variantsToRun(oldest && !newestOnly ? [newest, oldest] : [newest], name)) {
    before(() => version());
    if (version === newest) driverTest(name, driveWith(newest), { views, needs, layouts });
    else driverTest(`${name}, in React 18`, driveWith(oldest), { needs, layouts });
  }
}
