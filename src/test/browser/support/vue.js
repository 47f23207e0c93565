// Runs a case with the development builds of the newest Vue and of the oldest that is supported. Anything that Vue logs fails it.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before } from 'node:test';
import { bundleApp } from '../../../../scripts/bundle-app.js';
import { addScript, driverTest, inPage } from './browser.js';
import { variantsToRun } from './cases.js';
import { failOnLogs, makeApplication, versionsOf } from './installed.js';

async function install(from) {
  const folder = makeApplication({ packages: ['vue'], files: ['vue-app.js'], from });
  const script = await bundleApp({
    entryPoints: ['vue-app.js'],
    absWorkingDir: folder,
    globalName: 'app',
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
  });
  const stdin = { contents: "export * from './vue-app.js'; export * from 'vue/server-renderer';", resolveDir: folder };
  writeFileSync(join(folder, 'server.cjs'), await bundleApp({ stdin, platform: 'node' }));
  return { script, server: createRequire(import.meta.url)(join(folder, 'server.cjs')) };
}

const { newest, oldest } = versionsOf(install);

function setUp(kit) {
  const container = document.body.appendChild(document.createElement('div'));
  const handle = () => app.component.value?.view;
  function watchHost() {
    const sizes = {
      get count() {
        return app.state.items.length;
      },
      columnCount: kit.kind === 'grid' ? 3 : 0,
      get scrolling() {
        return handle()?.scrolling;
      },
    };
    const view = kit.watch(sizes, { host: container.firstChild }, { cover: kit.cover });
    const withIds = (picture) => {
      for (const row of picture.rows) row.id = row.element.querySelector('[data-row]')?.dataset.row;
      return picture;
    };
    return Object.assign(view, { paint: () => kit.atPaint(() => withIds(view.picture())) });
  }
  function show(template = kit.kind, more = {}, create = app.Vue.createApp) {
    kit.vueApp = create(app.makeApp(template, more));
    kit.vueApp.mount(container);
    return watchHost();
  }
  const texts = (selector) =>
    kit.atPaint(() => Array.from(container.querySelectorAll(selector), (part) => part.textContent));
  Object.assign(kit, { container, handle, watchHost, show, texts });
}

/** `body` runs in the page. With `served`, its argument is a server's HTML. `afterwards` drives the page from outside. */
export function vueTest(name, body, { views = [], served, afterwards, layouts } = {}) {
  const driveWith = (version) => async (page) => {
    const { script, server } = await version();
    const kind = await page.evaluate(() => kit.kind);
    const html = served && (await server.renderToString(server.Vue.createSSRApp(server.makeApp(kind))));
    await addScript(page, script);
    for (const step of [failOnLogs, setUp]) await inPage(page, step);
    await inPage(page, body, html);
    await afterwards?.(page);
  };
  for (const version of variantsToRun(oldest ? [newest, oldest] : [newest], name)) {
    before(() => version());
    if (version === newest) driverTest(name, driveWith(newest), { views, layouts });
    else driverTest(`${name}, in Vue 3.4`, driveWith(oldest), { layouts });
  }
}
