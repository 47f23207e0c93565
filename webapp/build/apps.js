// Bundles the gallery's pages that are written with a framework.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleApp, compileAngularApp } from '../../scripts/bundle-app.js';
import { root, whenChanged } from '../../scripts/shell.js';

export const appsFolder = join(root, 'target/apps');

export function buildApps() {
  const inputs = ['package-lock.json', 'scripts', 'webapp/apps', 'webapp/pages/shared', 'dist'];
  return whenChanged({ inputs, output: 'target/apps', stamp: 'target/apps.stamp' }, async () => {
    const sources = join(root, 'target/app-sources');
    for (const folder of [appsFolder, sources]) rmSync(folder, { recursive: true, force: true });
    mkdirSync(appsFolder);
    for (const folder of [appsFolder, sources]) cpSync(join(root, 'webapp/apps'), folder, { recursive: true });
    // As a package, so that the apps can import it from wherever they are compiled to.
    cpSync(join(root, 'webapp/pages/shared'), join(sources, 'node_modules/shared'), { recursive: true });
    const starting = (contents) => ({ stdin: { contents, resolveDir: sources } });
    const apps = {
      react: { entryPoints: [join(sources, 'features.jsx')] },
      vue: starting(
        "import { createApp } from 'vue'; import App from './EmojiGrid.vue'; createApp(App).mount('#app');",
      ),
      angular: { entryPoints: compileAngularApp(join(sources, 'cities.ts')) },
      svelte: starting(
        "import { mount } from 'svelte'; import App from './Words.svelte'; mount(App, { target: document.querySelector('#app') });",
      ),
    };
    for (const [name, options] of Object.entries(apps))
      writeFileSync(
        join(appsFolder, `${name}.bundle.js`),
        await bundleApp({ ...options, format: 'esm', minify: true }),
      );
  });
}
