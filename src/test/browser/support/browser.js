// Runs test cases in the engine that TEALIST_ENGINE names, each in a fresh page that has page/kit.js as its global `kit`.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after } from 'node:test';
import sirv from 'sirv';
import { root } from '../../../../scripts/shell.js';
import { test, USUAL_LIMIT, variantsToRun } from './cases.js';
import { engineName, isWindowed, lacks, launch } from './engines.js';
import { trackHeld } from './input.js';
import { mockApi } from './mock-api.js';
import { mockRows } from './mock-rows.js';

/** The scrollers and axes that the promises are tested on. page/kit.js sets each up. */
export const EVERY_LAYOUT = ['host', 'window', 'ancestor', 'unlimited', 'horizontal', 'rtl'];

/** The same, and a host that a finger scrolls under the model of iOS. */
export const WITH_IOS = [...EVERY_LAYOUT, 'ios'];

/** The views that take the list's data and methods, and with the tree all of them. page/views.js adapts each. */
export const DATA_VIEWS = ['grid', 'masonry', 'table'];
export const EVERY_VIEW = [...DATA_VIEWS, 'tree'];

const HEAD = 30;
const CACHED = { 'Cache-Control': 'max-age=3600' };
const scripts = new Map();
let started;

async function start() {
  const files = sirv(root, { dev: true });
  const server = createServer((request, response) => {
    const script = scripts.get(request.url);
    if (script)
      return response.writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8', ...CACHED }).end(script);
    // Fetching and compiling these again would be a good part of each case's time.
    if (/^\/(dist|src\/test\/browser\/page)\/.*\.js$/.test(request.url)) response.setHeaders(new Headers(CACHED));
    // TeaVM's output as it is, in strict mode, which is what a Java application runs.
    if (process.env.TEALIST_UNLINKED && request.url === '/dist/all.js') request.url = '/target/unlinked/all.js';
    return mockApi(request, response) || mockRows(request, response) || files(request, response);
  });
  // Before the server listens, which would keep the process alive if the browser did not start.
  const launched = await launch();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, ...launched, origin: `http://127.0.0.1:${server.address().port}` };
}

/** Starts the server and the browser, unless they are running. */
export function ready() {
  started ??= start();
  return started;
}

after(async () => {
  const { server, browser, screen } = (await started) ?? {};
  await browser?.close();
  screen?.close();
  server?.close();
});

/** Gives `use` a blank page and the origin that serves the project's files. */
export async function withPage(use, viewport = {}) {
  const { browser, origin } = await ready();
  const page = await browser.newPage();
  try {
    await page.setViewport({ width: 800, height: 600, ...viewport });
    return await use(page, origin);
  } finally {
    await page.close();
  }
}

/** Opening a tab takes longer than most cases do, so those that change nothing but the document share one. */
async function withSharedPage(use) {
  const context = await ready();
  if (!context.page) {
    context.page = await context.browser.newPage();
    context.releaseAll = trackHeld(context.page);
  }
  const { page, origin, releaseAll } = context;
  await page.bringToFront();
  try {
    return await use(page, origin);
  } finally {
    await releaseAll();
  }
}

/** A case that is out of time may still be using its page, or have frozen it. */
async function abandon(page) {
  const context = await ready();
  if (context.page === page) context.page = undefined;
  await page.close().catch(() => {});
}

let loads = 0;

/** It runs over the list in each of the layouts, and over each of the other views. */
function define(name, drive, open, { layouts = ['host'], views = [], needs = [], ...options }) {
  const lacking = lacks(engineName, needs);
  const skip = lacking && `${engineName} is driven with no ${lacking}`;
  const outer = layouts.includes('host') ? '' : `-${layouts[0]}`;
  const cases = [...layouts, ...views.map((view) => view + outer)];
  for (const layout of variantsToRun(cases, name)) {
    test(cases.length > 1 ? `${name} [${layout}]` : name, { ...options, skip }, ({ signal }) =>
      open(async (page, origin) => {
        const giveUp = () => abandon(page);
        signal.addEventListener('abort', giveUp);
        await page.limitScripts?.(options.timeout ?? USUAL_LIMIT);
        // A table's rows get the same room below its head that the other views' rows have.
        const height = layout.startsWith('table') ? 600 + HEAD : 600;
        if (!isWindowed && page.viewport()?.height !== height)
          await page.setViewport({ width: 800, ...page.viewport(), height });
        // A new address each time, or the browser would restore the last case's scroll position.
        await page.goto(`${origin}/src/test/browser/page/index.html?layout=${layout}&load=${loads++}`);
        try {
          await drive(page);
          assert.deepEqual(await page.evaluate(() => kit.finish()), []);
        } finally {
          signal.removeEventListener('abort', giveUp);
        }
      }),
    );
  }
}

/** A case that drives the page from outside, for real input. Any error that it does not take from the kit fails it. */
export function driverTest(name, drive, { viewport, needs = [], ...where } = {}) {
  const implied = [viewport?.hasTouch && 'touch', viewport?.deviceScaleFactor && 'pixel ratio'];
  // What the developer tools emulate would outlast the case.
  const open = viewport || needs.includes('devtools') ? (use) => withPage(use, viewport) : withSharedPage;
  define(name, drive, open, { ...where, needs: [...needs, ...implied] });
}

/** A case that runs wholly in the page. It gets the kit and `argument`, and can use nothing else from its file. */
export function pageTest(name, body, { argument, ...where } = {}) {
  define(name, (page) => inPage(page, body, argument), withSharedPage, where);
}

/** Runs a large script in the page. It is served, so that the browser compiles it once and not in every case. */
export function addScript(page, content) {
  const url = [...scripts].find(([, known]) => known === content)?.[0] ?? `/script-${scripts.size}.js`;
  scripts.set(url, content);
  const load = (src) =>
    new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement('script'), { src, onload: () => onload(), onerror }));
    });
  return page.evaluate(load, url);
}

export function inPage(page, body, argument) {
  return page.evaluate(`(${body})(kit, ${JSON.stringify(argument)})`);
}

/** Runs a program on the screen that the browser's window is on. */
export const onScreen = async (...command) => (await started).screen.run(...command);
