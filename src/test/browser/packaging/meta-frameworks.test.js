// The applications of docs/next.md and docs/nuxt.md, built for production from the packed tarball.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { root } from '../../../../scripts/shell.js';
import { withPage } from '../support/browser.js';
import { test } from '../support/cases.js';

const WITH_AN_INSTALL = { fullRunOnly: true, timeout: 400_000 };
const scratch = mkdtempSync(join(tmpdir(), 'tealist-'));
after(() => rmSync(scratch, { recursive: true }));

const quiet = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
};
const run = (cwd, [command, ...args], more) =>
  promisify(execFile)(command, args, { cwd, env: { ...quiet, ...more } }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => assert.fail(message + stdout),
  );

async function install(name) {
  const [{ filename }] = JSON.parse(
    await run(root, ['npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', scratch]),
  );
  const folder = join(scratch, name);
  cpSync(join(root, 'webapp', name), folder, { recursive: true });
  await run(folder, ['npm', 'install', '--no-audit', join(scratch, filename)]);
  return folder;
}

/** Runs `use` with a page on the server that node starts with these arguments. Nothing may be logged, as a hydration warning is. */
async function withServer(cwd, args, more, use) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...quiet, ...more, PORT: port, HOST: '127.0.0.1' },
    stdio: 'ignore',
  });
  const origin = `http://127.0.0.1:${port}`;
  try {
    while (!(await fetch(origin).catch(() => false))) await sleep(200);
    await withPage(async (page) => {
      const logged = [];
      page.on('pageerror', ({ message }) => logged.push(message));
      page.on(
        'console',
        (message) =>
          /favicon/.test(message.location().url) || !/warn|error/.test(message.type()) || logged.push(message.text()),
      );
      await use(page, origin);
      assert.deepEqual(logged, []);
    });
  } finally {
    server.kill();
  }
}

const placesOf = (page, selector) =>
  page.$$eval(selector, (all) =>
    all.flatMap((one) => {
      const { left, top, bottom } = one.getBoundingClientRect();
      return top > 60 && bottom < 400 ? `${one.textContent.slice(0, 12)} ${Math.round(left)} ${Math.round(top)}` : [];
    }),
  );

async function rest(page) {
  await page.waitForSelector('[aria-posinset], [aria-rowindex]');
  await sleep(700);
}

async function expectHydrationToMoveNothing(page, address, selector) {
  await page.setJavaScriptEnabled(false);
  await page.goto(address);
  const before = await placesOf(page, selector);
  await page.setJavaScriptEnabled(true);
  await page.goto(`${address}?again`);
  await rest(page);
  assert.ok(before.length > 3, `${before}`);
  assert.deepEqual(await placesOf(page, selector), before);
}

async function tryFeed(page, origin) {
  await expectHydrationToMoveNothing(page, origin, '[data-index] a');
  await page.mouse.move(300, 300);
  for (let turns = 0; turns < 8; turns++) await page.mouse.wheel({ deltaY: 2500 }).then(() => sleep(50));
  await rest(page);
  const place = await placesOf(page, '[data-index] a');
  const open = async () => {
    await page.$$eval('[data-index] a', (links) => links[links.length >> 1].click());
    await page.waitForSelector('h1', { visible: true });
  };
  await open();
  for (const comeBack of [() => page.evaluate(() => history.back()), () => page.reload()]) {
    await comeBack();
    await rest(page);
    assert.deepEqual(await placesOf(page, '[data-index] a'), place, `${comeBack}`);
  }
  await open();
  await page.click('nav a');
  await rest(page);
  assert.ok((await page.evaluate(() => scrollY)) < 40, 'a link leads to the top');
}

test('the pages of the manual for Next.js and Nuxt show the applications that are tested', () => {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const quoted = ['next', 'nuxt'].flatMap((name) => [
    ...read(`docs/${name}.md`).matchAll(/\]\(\.\.\/(webapp\S+)\)[^`]*?^```\w+\n(.*?)^```/gms),
  ]);
  assert.equal(quoted.length, 4);
  for (const [, path, code] of quoted) assert.equal(code, read(path));
});

test('Next.js has a feed that comes back, a chat and a table, also with cacheComponents', WITH_AN_INSTALL, async () => {
  const folder = await install('next');
  const next = 'node_modules/next/dist/bin/next';
  for (const CACHE_COMPONENTS of ['', '1']) {
    await run(folder, [process.execPath, next, 'build'], { CACHE_COMPONENTS });
    await withServer(folder, [next, 'start', '-H', '127.0.0.1'], { CACHE_COMPONENTS }, async (page, origin) => {
      await tryFeed(page, origin);
      await expectHydrationToMoveNothing(page, `${origin}/chat`, '[data-index] p');
      await page.click('button');
      await page.waitForFunction(() => document.body.textContent.includes('Enjoy.Ask'));
      await rest(page);
      assert.ok(
        await page.$eval(
          '[data-index="500"]',
          (row) =>
            Math.abs(row.getBoundingClientRect().bottom - row.closest('[tabindex]').getBoundingClientRect().bottom) < 1,
        ),
      );
      await expectHydrationToMoveNothing(page, `${origin}/orders`, '[data-index] b');
      await page.click('[data-index="3"] input');
      await page.waitForFunction(() => document.body.textContent.includes('2 selected'));
    });
  }
});

test('Nuxt has a feed that comes back', WITH_AN_INSTALL, async () => {
  const folder = await install('nuxt');
  await run(folder, ['npx', 'nuxt', 'build']);
  await run(folder, ['npx', 'nuxt', 'typecheck']);
  await withServer(folder, ['.output/server/index.mjs'], {}, tryFeed);
});
