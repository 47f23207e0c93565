// Runs the recipes of docs/libraries.md from the packed package, with the libraries that they name, as a user would.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundleApp, compileAngularApp } from '../../../../scripts/bundle-app.js';
import { root } from '../../../../scripts/shell.js';
import { addScript, driverTest, inPage } from '../support/browser.js';
import { test, WITH_A_BUILD } from '../support/cases.js';
import { centerOf, press } from '../support/input.js';
import { failOnLogs, makeApplication } from '../support/installed.js';

const manual = readFileSync(join(root, 'docs/libraries.md'), 'utf8');
const recipes = new Map(
  Array.from(manual.matchAll(/^## (.*?)\n.*?^```(\w+)\n(.*?)^```/gms), ([, title, ...rest]) => [title, rest]),
);
const imported = Array.from(manual.matchAll(/ from '((?:@[^/]+\/)?[^/']+)/g), ([, name]) => name);
const folder = makeApplication({ packages: [...new Set(imported)].filter((name) => name !== 'tealist') });
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const untested = new Set(recipes.keys());

function recipeTest(title, use) {
  untested.delete(title);
  driverTest(
    title,
    async (page) => {
      const [language, code] = recipes.get(title);
      const file = join(folder, `recipe.${language}`);
      writeFileSync(file, code);
      const script = await bundleApp({ entryPoints: language === 'ts' ? compileAngularApp(file) : [file] });
      async function start() {
        await inPage(page, failOnLogs);
        await inPage(page, ({ element }) => {
          document.body.appendChild(element('', '', 'main')).append(Object.assign(element(), { id: 'app' }));
          window.people = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `Person ${id}` }));
        });
        await addScript(page, script);
        await page.waitForSelector('[data-index], input');
      }
      await start();
      await use(page, start);
    },
    WITH_A_BUILD,
  );
}

const texts = (page, selector) => page.$$eval(selector, (found) => found.map((one) => one.textContent));
const waitFor = (page, condition, ...args) => page.waitForFunction(condition, { timeout: 20_000 }, ...args);
const textAt = (page, x, y) =>
  page.evaluate((...at) => document.elementFromPoint(...at).closest('[data-index]')?.textContent, x, y);

/** The overlay has gone when its drop animation is over. */
async function drop(page) {
  await page.mouse.up();
  await waitFor(page, () => !document.querySelector('#app [style*="position: fixed"][style*="z-index"]'));
  await page.evaluate(() => kit.atPaint());
}

/** Scrolls a long way in steps, and checks that each frame is filled. */
const scrollsWithNoGap = (page, selector, scrollerSelector = selector) =>
  inPage(
    page,
    async ({ watch }, selectors) => {
      const [host, scroller] = selectors.map((one) => document.querySelector(one));
      const cover = host.querySelector('thead[role]')?.offsetHeight ?? 0;
      const view = watch({ count: 10_000 }, { host, scroller }, { cover });
      for (const step of [700, 3000, 3000, -40, -40, 90_000]) {
        view.scrollBy(step);
        (await view.paint()).covered();
      }
    },
    [selector, scrollerSelector],
  );

recipeTest('Sorting with dnd-kit', async (page) => {
  const scrollTop = () => page.$eval('#app > div', (host) => host.scrollTop);
  await page.mouse.move(100, 100);
  await page.mouse.down();
  await page.mouse.move(100, 390, { steps: 10 });
  await waitFor(page, () => document.querySelector('#app > div').scrollTop > 1500);
  await page.mouse.move(100, 210, { steps: 6 });
  for (let before; before !== (await scrollTop()); await page.evaluate(() => kit.sleep(300)))
    before = await scrollTop();
  const heldAt = await scrollTop();
  await drop(page);
  assert.equal(await scrollTop(), heldAt);
  const near = await Promise.all([170, 210, 250].map((y) => textAt(page, 100, y)));
  assert.ok(near.includes('Task 3') && near.some((text) => Number(text.slice(5)) > 35), `${near}`);
});

recipeTest('A board with dnd-kit', async (page) => {
  async function drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 8 });
    await page.evaluate(() => kit.sleep(100));
    await page.mouse.move(to[0] + 1, to[1]);
    await drop(page);
  }
  await page.$eval('#doing', (lane) => lane.scrollTo(0, 8000));
  await page.evaluate(() => kit.sleep(300));
  const [above, target] = [await textAt(page, 400, 100), await textAt(page, 400, 220)];
  await drag([100, 100], [400, 220]);
  assert.deepEqual(
    [await textAt(page, 400, 100), await textAt(page, 400, 220), await textAt(page, 400, 260)],
    [above, 'Card 3', target],
  );
  await drag([400, 220], [700, 200]);
  assert.deepEqual(await texts(page, '#done [data-index]'), ['Card 3']);
  assert.deepEqual((await texts(page, '#todo [data-index]')).slice(0, 3), ['Card 1', 'Card 2', 'Card 4']);
});

async function picksAnOption(page) {
  const active = () =>
    page.evaluate(async () => {
      await kit.sleep(50);
      const option = document.getElementById(document.querySelector('input').getAttribute('aria-activedescendant'));
      const { left, top, height } = option.getBoundingClientRect();
      const isInSight = document.elementFromPoint(left + 2, top + height / 2) === option;
      return [option.textContent, option.role, option.ariaPosInSet, option.ariaSetSize, isInSight];
    });
  await page.focus('input');
  await press(page, 'ArrowDown');
  await page.waitForSelector('[role=option]');
  await press(page, 'ArrowUp');
  // Base UI stops in the field on its way round.
  if (!(await page.$('input[aria-activedescendant*="49999"]'))) await press(page, 'ArrowUp');
  assert.deepEqual(await active(), ['Option 49999', 'option', '50000', '50000', true]);
  await addScript(page, axe);
  const { violations } = await page.evaluate(() => axe.run(['#app', '[role=listbox]']));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  await page.keyboard.type('4321');
  await waitFor(page, () => document.querySelector('[role=option]').ariaSetSize === '15');
  await page.mouse.click(...(await centerOf(page, 1)));
  await waitFor(page, () => document.querySelector('input').value === 'Option 14321');
}

recipeTest('A combobox with Downshift', picksAnOption);
recipeTest('A combobox with Base UI', picksAnOption);

async function sortsAndScrolls(page) {
  const first = (text) =>
    waitFor(page, (wanted) => document.querySelector('[data-index="0"] td:last-child')?.textContent === wanted, text);
  await first('Person 0');
  await page.click('th button');
  if (await page.$('[aria-sort=ascending]')) await page.click('th button');
  await first('Person 9999');
  await scrollsWithNoGap(page, '#app > div');
}

recipeTest('TanStack Table on VirtualTable', sortsAndScrolls);
recipeTest('TanStack Table on the hook', sortsAndScrolls);

recipeTest("MUI's table and list", async (page) => {
  await page.mouse.click(...(await centerOf(page, 2)));
  assert.deepEqual(await texts(page, 'tr.MuiTableRow-root.Mui-selected > td.MuiTableCell-root'), ['2', 'Person 2']);
  assert.deepEqual(await texts(page, 'th.MuiTableCell-head'), ['Number', 'Name']);
  assert.equal((await texts(page, 'ul > li.MuiListItem-root[aria-posinset]'))[1], 'Person 1');
  await addScript(page, axe);
  assert.deepEqual(
    (await page.evaluate(() => axe.run('#app'))).violations.map(({ id }) => id),
    [],
  );
  for (const view of [1, 2]) await scrollsWithNoGap(page, `#app > :nth-child(${view})`);
});

recipeTest("Radix's scroll area", async (page) => {
  await scrollsWithNoGap(page, '[data-radix-scroll-area-viewport] > * > *', '[data-radix-scroll-area-viewport]');
  await page.$eval('[data-radix-scroll-area-viewport]', (viewport) => viewport.scrollTo(0, 1e9));
  await page.evaluate(() => kit.sleep(300));
  assert.equal(await textAt(page, 20, 395), 'Person 9999');
});

async function comesBackToItsRow(page) {
  const reader = async () => {
    await page.evaluate(() => kit.sleep(400));
    return page.$$eval('[data-index]', (rows) => {
      const row = rows.find((one) => one.getBoundingClientRect().bottom > 100);
      return [row.dataset.index, Math.round(row.getBoundingClientRect().top)];
    });
  };
  for (const share of [0.5, 0.999]) {
    // What is learnt on the way makes this view's estimates differ from the next one's.
    for (const step of [0.1, 0.2, 0.3, 0.4, share]) {
      await page.evaluate((part) => scrollTo(0, part * (document.documentElement.scrollHeight - innerHeight)), step);
      await page.evaluate(() => kit.atPaint());
    }
    const [index, top] = await reader();
    await page.$eval(`[data-index="${index}"] a`, (link) => link.click());
    await page.waitForSelector('h1');
    await page.evaluate(() => history.back());
    await page.waitForSelector('[data-index]');
    const after = await reader();
    assert.ok(after[0] === index && Math.abs(after[1] - top) <= 1, `row ${index} at ${top}, not ${after}`);
  }
}

recipeTest('TanStack Query', async (page, start) => {
  const pagesFetched = () =>
    page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('/api/rows')).length,
    );
  const reader = () =>
    inPage(page, async ({ watch, sleep }) => {
      await sleep(500);
      const { index, start: offset } = (
        await watch({ count: 500 }, { host: document.querySelector('#app > *') }).paint()
      ).reader;
      return [index, Math.round(offset)];
    });
  while ((await page.$('[data-index="130"]')) === null) {
    await page.$eval('#app > *', (host) => host.scrollBy(0, 300));
    await page.evaluate(() => kit.atPaint());
  }
  const place = await reader();
  assert.ok((await pagesFetched()) <= 9, 'only the pages that were needed');
  assert.equal(await page.$eval('[data-index]', (row) => row.ariaSetSize), '-1');

  // The recipe saves the place when scrolling ends, which takes longer on a busy machine.
  await waitFor(page, (index) => Math.abs(JSON.parse(sessionStorage.feed ?? '{}').row - index) <= 1, place[0]);
  await page.reload();
  await start();
  await page.waitForSelector(`[data-index="${place[0] + 8}"]`);
  assert.deepEqual(await reader(), place, 'after a reload');
  const fetched = await pagesFetched();
  await page.$eval(`[data-index="${place[0] + 2}"] a`, (link) => link.click());
  await page.waitForSelector('h1');
  await page.evaluate(() => history.back());
  await page.waitForSelector('[data-index]');
  assert.deepEqual([await reader(), await pagesFetched()], [place, fetched], 'after Back');
  await page.evaluate(() => sessionStorage.clear());
});

recipeTest('React Router', comesBackToItsRow);
recipeTest("Angular's router", comesBackToItsRow);

test('every recipe has a test', () => assert.deepEqual([...untested], []));
