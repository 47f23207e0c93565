// Runs a case with templates that are compiled in the page, by the newest Angular and by the oldest that is supported.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { addScript, driverTest, inPage } from './browser.js';
import { variantsToRun } from './cases.js';
import { failOnLogs, makeApplication, versionsOf } from './installed.js';

const contents = `
  import '@angular/compiler';
  export * as ng from '@angular/core';
  export { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
  export * as views from 'tealist/angular';
  export * as core from 'tealist/angular/core';`;

async function install(from) {
  const names = ['compiler', 'core', 'platform-browser', 'platform-server'];
  const resolveDir = makeApplication({ packages: names.map((name) => `@angular/${name}`), from });
  const bundle = async (more, options) =>
    (await build({ stdin: { contents: contents + more, resolveDir }, bundle: true, write: false, ...options }))
      .outputFiles[0].text;
  const serverFile = join(resolveDir, 'server.mjs');
  async function loadServer() {
    const options = { platform: 'node', format: 'esm', external: ['xhr2'] };
    writeFileSync(serverFile, await bundle("export * from '@angular/platform-server';", options));
    return import(pathToFileURL(serverFile));
  }
  let server;
  return { script: await bundle('', { globalName: 'app' }), server: () => (server ??= loadServer()) };
}

/** The HTML of a body, with the state that hydration needs. */
async function renderOnServer(server, [template, fields]) {
  const { ng, views, bootstrapApplication, provideClientHydration, provideServerRendering, renderApplication } = server;
  const imports = Object.values(views).filter((one) => one.ɵfac);
  class Root {
    constructor() {
      Object.assign(this, fields);
    }
  }
  const root = ng.Component({ selector: 'app-root', imports, template })(Root);
  const providers = [provideServerRendering(), provideClientHydration()];
  const html = await renderApplication((context) => bootstrapApplication(root, { providers }, context), {
    document: '<app-root></app-root>',
  });
  return html.match(/<body>(.*)<\/body>/s)[1];
}

function setUp(kit) {
  const { ng, bootstrapApplication } = app;
  const root = document.querySelector('app-root') ?? document.body.appendChild(document.createElement('app-root'));
  kit.texts = (selector) =>
    kit
      .sleep(30)
      .then(() => kit.atPaint(() => Array.from(root.querySelectorAll(selector), (part) => part.textContent.trim())));
  kit.start = async (template, fields = {}, { styles, providers = [], views = app.views } = {}) => {
    const imports = Object.values(views).filter((one) => one.ɵfac);
    class Root {
      constructor() {
        kit.fields = Object.assign(this, fields);
      }
    }
    await bootstrapApplication(ng.Component({ selector: 'app-root', imports, template, styles })(Root), { providers });
    await kit.texts('*');
  };
}

/**
 * `body` runs in the page, and `afterwards` drives it from outside. `serve` gets Angular and the package, and returns a template
 * and its fields. A server then renders that first, and the argument of `body` is a function that hydrates it.
 */
export function angularTest(name, body, { afterwards, layouts, serve } = {}) {
  const { newest, oldest } = versions;
  const driveWith = (version) => async (page) => {
    const { script, server } = await version();
    await addScript(page, script);
    const html = serve ? await renderOnServer(await server(), serve(await server())) : '';
    await page.evaluate((served) => document.body.insertAdjacentHTML('beforeend', served), html);
    for (const step of [failOnLogs, setUp]) await inPage(page, step);
    const hydrate = `() => kit.start(...(${serve})(app), { providers: [app.provideClientHydration()] })`;
    await inPage(page, `(kit) => (${body})(kit, ${hydrate})`);
    await afterwards?.(page);
  };
  for (const version of variantsToRun(oldest ? [newest, oldest] : [newest], name)) {
    before(() => version());
    driverTest(version === newest ? name : `${name}, in the oldest Angular`, driveWith(version), { layouts });
  }
}

const versions = versionsOf(install);
