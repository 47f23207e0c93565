// Runs a case with templates that are compiled in the page, by the newest Angular and by the oldest that is supported.
import { before } from 'node:test';
import { build } from 'esbuild';
import { addScript, driverTest, inPage } from './browser.js';
import { variantsToRun } from './cases.js';
import { failOnLogs, makeApplication, versionsOf } from './installed.js';

const contents = `
  import '@angular/compiler';
  export * as ng from '@angular/core';
  export { bootstrapApplication } from '@angular/platform-browser';
  export * as views from 'tealist/angular';
  export * as core from 'tealist/angular/core';`;

async function install(from) {
  const resolveDir = makeApplication({
    packages: ['@angular/compiler', '@angular/core', '@angular/platform-browser'],
    from,
  });
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    globalName: 'app',
  });
  return outputFiles[0].text;
}

function setUp(kit) {
  const { ng, bootstrapApplication } = app;
  const root = document.body.appendChild(document.createElement('app-root'));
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

/** `body` runs in the page, and `afterwards` drives it from outside. */
export function angularTest(name, body, { afterwards, layouts } = {}) {
  const { newest, oldest } = versions;
  const driveWith = (version) => async (page) => {
    await addScript(page, await version());
    for (const step of [failOnLogs, setUp, body]) await inPage(page, step);
    await afterwards?.(page);
  };
  for (const version of variantsToRun(oldest ? [newest, oldest] : [newest], name)) {
    before(() => version());
    driverTest(version === newest ? name : `${name}, in the oldest Angular`, driveWith(version), { layouts });
  }
}

const versions = versionsOf(install);
