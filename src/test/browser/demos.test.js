// The demo pages, tried as a new user would. Set TEALIST_SCREENSHOTS to a folder to keep a picture of each.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { startServer } from '../../../webapp/server/server.js';
import { withPage } from './support/browser.js';

let demo;
before(async () => {
  demo = await startServer(0);
});
after(() => demo.server.close());

function demoTest(file, name, use, perLine = 1) {
  test(`${file}: ${name}`, () =>
    withPage(
      async (page) => {
        const problems = [];
        page.on('pageerror', (error) => problems.push(error.message));
        page.on('console', (message) => problems.push(message.text()));
        await page.goto(`${demo.origin}/${file}.html`);
        await page.waitForSelector('[data-index]');
        await use(page, (text) =>
          page.waitForFunction((wanted) => document.querySelector('main').textContent.includes(wanted), {}, text),
        );
        const [meter, rows] = await page.evaluate(() => [
          document.querySelector('.meter').textContent,
          document.querySelectorAll('[data-index]').length,
        ]);
        assert.equal(meter, `${rows} rows in the DOM`);
        assert.ok(rows < 70 * perLine);
        assert.match(
          await page.$eval('.source', (source) => source.textContent),
          /Tealist\.create(List|Grid|Table|Tree)/,
        );
        assert.deepEqual(problems, []);
        const folder = process.env.TEALIST_SCREENSHOTS;
        if (folder) await page.screenshot({ path: join(folder, `${file}.png`), captureBeyondViewport: false });
      },
      { width: 1280, height: 720 },
    ));
}

async function jumpTo(page, row) {
  await page.type('[name=row]', `${row}\n`);
  await page.waitForSelector(`[data-index="${row - 1}"]`);
}

demoTest('index', 'shows all of WordNet, and jumps to a row', async (page) => {
  await jumpTo(page, 104_530);
  assert.ok((await page.$eval('[data-index]', (row) => Number(row.ariaSetSize))) > 110_000);
});

demoTest('feed', 'loads more, and recovers from a failure', async (page, shows) => {
  await page.click('#offline');
  await page.$eval('#list', (host) => host.scrollBy(0, 1e6));
  await page.waitForFunction(() => !document.querySelector('#list').ariaBusy);
  await page.$eval('#list', (host) => host.scrollBy(0, 1e6));
  await shows('Try again');
  const count = await page.$eval('[data-index]', (row) => Number(row.ariaSetSize));
  await page.click('#offline');
  await page.$eval('.notice button', (button) => button.click());
  await page.waitForSelector(`[aria-setsize="${count + 20}"]`);
});

demoTest('cities', 'searches, sorts and shows skeletons', async (page, shows) => {
  await page.type('#search', 'sao paulo');
  await shows('São Paulo');
  await page.type('#search', 'zzz');
  await shows('No city matches.');
  await page.$eval('#search', (input) => input.setRangeText('', 0, 99));
  await page.select('#sort', 'north');
  await shows('Longyearbyen');
  await page.$eval('#list', (host) => host.scrollBy(0, 1e6));
  await page.waitForSelector('[data-placeholder]');
  assert.equal((await fetch(`${demo.origin}/api/cities?start=-1`)).status, 400);
});

demoTest('chat', 'streams a reply', async (page, shows) => {
  await page.click('#ask [type=submit]');
  await shows('steeping tea leaves');
  assert.equal(await page.$eval('#latest', (button) => button.hidden), true);
});

demoTest('directory', 'goes to a letter', async (page) => {
  await page.click('#letters button:nth-child(17)');
  await page.$eval('#list', (host) => host.scrollBy(0, 300));
  await page.waitForSelector('[data-group="Q"]');
});

demoTest('billion', 'reaches the last row', async (page, shows) => {
  await jumpTo(page, 1_000_000_000);
  await shows('1,000,000,000');
});

demoTest('articles', 'keeps its place across a reload', async (page) => {
  const topArticle = () =>
    page.$$eval('[data-index]', (rows) => {
      const row = rows.find((candidate) => candidate.getBoundingClientRect().bottom > 1);
      return { text: row.textContent, top: row.getBoundingClientRect().top };
    });
  await page.evaluate(() => scrollTo(0, 100_000));
  await page.waitForSelector('[data-index="0"]', { hidden: true });
  const before = await topArticle();
  await page.reload();
  await page.waitForSelector('[data-index]');
  const now = await topArticle();
  assert.equal(now.text, before.text);
  assert.ok(Math.abs(now.top - before.top) <= 1);
});

demoTest('strips', 'run in both directions', async (page) => {
  const step = (host) => page.$$eval(`${host} [data-index]`, ([first, second]) => second.offsetLeft - first.offsetLeft);
  assert.ok((await step('#ltr')) > 0 && (await step('#rtl')) < 0);
});

demoTest(
  'emoji',
  'fits its columns to the size of the cells',
  async (page, shows) => {
    await shows('grinning face');
    const width = () => page.$eval('[data-index]', (cell) => cell.offsetWidth);
    const before = await width();
    await page.focus('#size');
    await page.keyboard.press('PageUp');
    await page.keyboard.press('PageUp');
    assert.ok((await width()) > before);
  },
  3,
);

demoTest('masonry', 'jumps anywhere', async (page) => {
  await page.evaluate(() => Object.assign(Math, { random: () => 0.5 }));
  await page.click('#jump');
  await page.waitForSelector('[data-index="0"]', { hidden: true });
  assert.equal(await page.$$eval('[data-index]', (cards) => new Set(cards.map((card) => card.offsetLeft)).size), 3);
});

demoTest('table', 'sorts by a title', async (page, shows) => {
  await page.click('th[data-field=latitude] button');
  await shows('Puerto Williams');
});

demoTest('tree', 'filters and checks', async (page, shows) => {
  await page.type('#search', 'resizeobs');
  await shows('ResizeObserverEntry');
  await page.click('[data-index="1"] [data-part=checkbox]');
  await shows(' checked.');
});
