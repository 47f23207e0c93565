// The demo pages, tried as a new user would. Set TEALIST_SCREENSHOTS to a folder to keep a picture of each.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { galleryFolder } from '../../../../webapp/build/gallery.js';
import { SECTIONS } from '../../../../webapp/pages/shared/demos.js';
import { startServer } from '../../../../webapp/server/server.js';
import { withPage } from '../support/browser.js';
import { test, WITH_MANY_STEPS } from '../support/cases.js';

let demo;
before(async () => {
  demo = await startServer(0);
});
after(() => demo.server.close());

const AXE = createRequire(import.meta.url).resolve('axe-core');

async function photograph(page, name) {
  const folder = process.env.TEALIST_SCREENSHOTS;
  if (folder)
    await page.screenshot({ path: join(folder, `${name.replace('/', '-')}.png`), captureBeyondViewport: false });
}

async function expectAccessible(page) {
  const { violations } = await page.evaluate(async () => {
    // axe walks even what it excludes, which for the stand-ins of all WordNet takes half a minute.
    const sections = [...document.querySelectorAll('[data-part=find] > *')];
    const root = sections[0]?.parentNode;
    root?.replaceChildren();
    const results = await axe.run();
    root?.append(...sections);
    return results;
  });
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    [],
  );
}

/** Any page must be free of errors, accessible in light and dark, and fit a phone. */
function galleryTest(file, name, use, options = WITH_MANY_STEPS) {
  test(`${file}: ${name}`, options, () =>
    withPage(
      async (page) => {
        const problems = [];
        page.on('pageerror', (error) => problems.push(error.message));
        page.on('console', (message) => problems.push(message.text()));
        await page.goto(`${demo.origin}/${file}.html`);
        await use(page, (text) =>
          page.waitForFunction((wanted) => document.querySelector('main').textContent.includes(wanted), {}, text),
        );
        await photograph(page, file);
        await page.addScriptTag({ path: AXE });
        await expectAccessible(page);
        await page.setViewport({ width: 360, height: 720 });
        await page.click('nav button');
        await expectAccessible(page);
        await photograph(page, `${file}-phone`);
        assert.ok(await page.$eval('html', (html) => html.scrollWidth <= html.clientWidth), 'nothing sticks out');
        assert.deepEqual(problems, []);
      },
      { width: 1280, height: 720 },
    ),
  );
}

function demoTest(file, name, use, perLine = 1) {
  galleryTest(file, name, async (page, shows) => {
    await page.waitForSelector('[data-index]');
    await use(page, shows);
    const [meter, rows] = await page.evaluate(() => [
      document.querySelector('.meter').textContent,
      document.querySelectorAll('[data-index]').length,
    ]);
    assert.ok(meter.startsWith(`${rows} rows in the DOM`) && rows < 70 * perLine);
    await shows('ms a frame');
    assert.match(
      await page.$eval('.source', (source) => source.textContent),
      /Tealist\.create|new Virtual|<Virtual|<tealist-|<tea-/,
    );
    assert.ok(await page.$('.source :is(.hljs-keyword, .hljs-tag)'), 'the source has colours');
  });
}

galleryTest('index', 'leads to every other page', async (page, shows) => {
  await shows('Row 1,234,567,890');
  const linked = await page.$$eval('.cards a', (links) => links.map((link) => link.getAttribute('href')));
  assert.deepEqual(
    [...linked, 'index.html'].sort(),
    readdirSync(galleryFolder)
      .filter((name) => name.endsWith('.html'))
      .sort(),
  );
});

galleryTest('benchmark', 'charts the figures of the manual', async (page, shows) => {
  await shows('cards-read, ms a frame Scrolling 10,000 cards');
  assert.ok(await page.$eval('.bar.ours', (bar) => bar.offsetWidth > 0));
});

galleryTest('manual/table', 'is a page of the manual, with a search', async (page, shows) => {
  await shows('Detail panels');
  for (const [words, file] of [
    ['htmx', 'elements'],
    ['infinite scroll', 'load-more'],
    ['build a chat', 'chat'],
  ]) {
    await page.type('#search input', words);
    await page.waitForSelector(`#search a[href$="manual/${file}.html"]`);
    await page.click('#search button');
  }
});

galleryTest('manual/props', 'lists the props of each component', async (page) => {
  const rows = await page.$$eval('main tr', (all) =>
    all.map(({ cells }) => `${cells[0].textContent} ${cells[1].textContent}`),
  );
  for (const row of ['renderItem list, grid', 'getChildren tree', 'overscan all', 'loadAfter list, grid, table'])
    assert.ok(rows.includes(row), row);
  assert.ok(!rows.some((row) => /^(key|render|children) /.test(row)));
});

test("every link of the site's pages leads to a page and a heading that are there", () => {
  const pages = readdirSync(galleryFolder, { recursive: true }).filter((path) =>
    /^(manual\/)?[\w-]+\.html$/.test(path),
  );
  const read = (path) => readFileSync(join(galleryFolder, path), 'utf8');
  const links = pages.flatMap((path) =>
    Array.from(read(path).matchAll(/<a href="(?!https?:)([^"]+)"/g), ([, href]) => new URL(href, `file:///${path}`)),
  );
  const toManual = Object.values(SECTIONS)
    .flat()
    .map(([, , , subject]) => new URL(`file:///manual/${subject}.html`));
  const broken = [...links, ...toManual].filter(({ pathname, hash }) => {
    const path = pathname.slice(1) || 'index.html';
    return !existsSync(join(galleryFolder, path)) || (hash && !read(path).includes(`id="${hash.slice(1)}"`));
  });
  assert.deepEqual([...new Set(broken.map(String))], []);
  assert.ok(links.length > 1000);
});

test('a demo whose data fails says so, and takes what was typed meanwhile when it comes', () =>
  withPage(async (page) => {
    let failing = true;
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      failing && request.url().includes('/data/') ? request.respond({ status: 503 }) : request.continue(),
    );
    await page.goto(`${demo.origin}/chat.html`);
    await page.type('[name=word]', '\n');
    await page.waitForSelector('[role=alert] ::-p-text(503)');
    assert.ok(page.url().endsWith('chat.html'));
    await page.goto(`${demo.origin}/tree.html`);
    await page.type('#search', 'resizeobs');
    failing = false;
    await page.click('[role=alert] button');
    await page.waitForSelector('[data-index] ::-p-text(ResizeObserverEntry)');
  }));

test('on a static host, the demo that needs the server says so', async () => {
  const { server, origin } = await startServer(0, { api: false });
  await withPage(async (page) => {
    await page.goto(`${origin}/cities.html`);
    await page.waitForFunction(() => document.querySelector('#summary').textContent.includes('needs the server'));
  }).finally(() => server.close());
});

test('the site works under a sub-path, and neither loads nor links to anything outside it', async () => {
  const base = '/projects/tealist/';
  const { server, origin } = await startServer(0, { api: false });
  const outside = [];
  server.prependListener('request', (request) => {
    if (request.url.startsWith(base)) request.url = request.url.slice(base.length - 1);
    else outside.push(request.url);
  });
  await withPage(async (page) => {
    const noteLinks = async () => {
      const links = await page.$$eval('a[href]', (all) => all.map(({ href }) => href));
      outside.push(...links.filter((href) => href.startsWith(origin) && !href.startsWith(origin + base)));
    };
    for (const [file, shown] of [
      ['', '[data-index]'],
      ['java.html', '[data-index]:not([data-placeholder])'],
      ['react.html', '[data-index]'],
      ['benchmark.html', '.bar.ours'],
      ['manual/table.html', '#search input'],
    ]) {
      await page.goto(origin + base + file);
      await page.waitForSelector(shown);
      await noteLinks();
    }
    await page.type('#search input', 'htmx');
    await page.waitForSelector(`#search a[href$="manual/elements.html"]`);
    await noteLinks();
  }).finally(() => server.close());
  assert.deepEqual(outside, []);
});

async function jumpTo(page, row) {
  await page.type('[name=row]', `${row}\n`);
  await page.waitForSelector(`[data-index="${row - 1}"]`);
}

demoTest('wordnet', 'shows all of WordNet, answers Find, and jumps to a row', async (page) => {
  await page.waitForFunction(
    () => document.querySelector('[data-part=find]')?.lastChild?.textContent.includes('zymurgy'),
    { polling: 500, timeout: 100_000 },
  );
  await page.goto(`${page.url()}#:~:text=steeping%20tea%20leaves`);
  await page.waitForSelector('[data-found]');
  await jumpTo(page, 104_530);
  assert.ok((await page.$eval('[data-index]', (row) => Number(row.ariaSetSize))) > 110_000);
});

test('a link that opens WordNet shows its words before the hidden copies are there', () =>
  withPage(async (page) => {
    await page.goto(`${demo.origin}/wordnet.html#:~:text=branch%20of%20chemistry%20concerned%20with%20fermentation`);
    const row = await page.waitForSelector('[data-found]');
    const [text, marked, copies] = await row.evaluate((found) => [
      found.textContent,
      [...CSS.highlights.get('tealist-found')].join(),
      document.querySelector('[data-part=find]').textContent,
    ]);
    await photograph(page, 'wordnet-link');
    assert.match(text, /zymurgy/);
    assert.equal(marked, 'branch of chemistry concerned with fermentation');
    assert.ok(!copies.includes('zymurgy'));
  }));

demoTest('feed', 'loads more, and recovers from a failure', async (page, shows) => {
  await page.click('#offline');
  await page.$eval('#list', (host) => host.scrollBy(0, 1e6));
  await page.waitForFunction(() => !document.querySelector('#list').ariaBusy);
  await page.$eval('#list', (host) => host.scrollBy(0, 1e6));
  await shows('Try again');
  const count = await page.$$eval('[data-index]', (rows) => Number(rows.at(-1).ariaPosInSet));
  await page.click('#offline');
  await page.$eval('.notice button', (button) => button.click());
  await page.waitForSelector(`[aria-posinset="${count + 1}"]`);
});

demoTest('cities', 'searches, sorts and shows skeletons', async (page, shows) => {
  await page.type('#search', 'lodz');
  await shows('Łódź');
  await page.type('#search', 'zzz');
  await shows('No city matches.');
  await page.$eval('#search', (input) => input.setRangeText('', 0, 99));
  await page.select('#sort', 'north');
  await shows('Longyearbyen');
  // They show only until the page has come, which on a busy machine is sooner than a second call gets there.
  await page.$eval('#list', (host) => {
    host.scrollBy(0, 1e6);
    return new Promise((resolve) => {
      const check = () => host.querySelector('[data-placeholder]') && resolve();
      new MutationObserver(check).observe(host, { childList: true, subtree: true });
    });
  });
  assert.equal((await fetch(`${demo.origin}/api/cities?start=-1`)).status, 400);
});

demoTest('orders', 'ships all that a search finds except one, and recovers from a failure', async (page, shows) => {
  const idle = () => page.waitForFunction(() => !document.querySelector('#list').ariaBusy);
  await page.type('[name=search]', 'norway');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('td[data-field=country]')].every((cell) => cell.textContent === 'Norway'),
  );
  const { total } = await (await fetch(`${demo.origin}/api/orders?search=norway`)).json();
  await page.click('thead input');
  await page.click('[data-index="1"] input');
  await page.click('th[data-field=city] button');
  await idle();
  await shows(`${total} orders, ${total - 1} selected.`);
  await page.click('[name=ship]');
  await shows(`${total - 1} shipped.`);
  const { items } = await (await fetch(`${demo.origin}/api/orders?search=norway&sort=status`)).json();
  assert.deepEqual([items[0].status, items[1].status], ['Open', 'Shipped']);

  // The browser logs the failed request.
  page.removeAllListeners('console');
  await page.select('[name=server]', 'failing');
  await page.click('th[data-field=city] button');
  await shows('The orders could not be loaded.');
  await page.select('[name=server]', 'normal');
  await page.click('[name=retry]');
  await page.waitForSelector('[data-index="2"] button');
  await page.click('[data-index="2"] [data-field=city]');
  for (const key of ['Home', 'Enter', 'Enter']) await page.keyboard.press(key);
  await page.waitForSelector('[data-index="2"] [data-part=detail] li');
});

demoTest('orders', 'ships only what shows as ticked, on a slow server and on a failing one', async (page, shows) => {
  const ticks = () => page.$$eval('tbody :checked', (boxes) => boxes.length);
  await page.type('[name=search]', '3999');
  await page.waitForFunction(() => /^\d\d? orders/.test(document.querySelector('#summary').textContent));
  await page.keyboard.press('Backspace');
  await page.select('[name=server]', 'slow');
  await shows('Loading…');
  await page.click('thead input');
  await page.click('[name=ship]');
  assert.equal(await ticks(), 0);
  await page.waitForFunction(() => !document.querySelector('#list').ariaBusy);
  await page.click('[data-index="1"] input');
  await page.click('[name=ship]');
  await shows('Shipping…');
  await shows('1 shipped.');

  // The browser logs the failed request.
  page.removeAllListeners('console');
  await page.select('[name=server]', 'failing');
  await page.click('[data-index="2"] input');
  await page.click('[name=ship]');
  await shows('may not have been shipped');
  assert.equal(await ticks(), 1);
});

demoTest('orders', 'keeps its error and its keys on rows that failed to load', async (page, shows) => {
  const focusedRow = () => page.$eval(':focus', (cell) => Number(cell.closest('[data-index]').dataset.index));
  // The browser logs the failed request.
  page.removeAllListeners('console');
  await page.click('[data-index="1"] [data-field=city]');
  await page.select('[name=server]', 'failing');
  await page.keyboard.down('Control');
  await page.keyboard.press('End');
  await page.keyboard.up('Control');
  await page.waitForSelector('[name=retry]', { visible: true });
  const failure = await page.$eval('#summary', ({ textContent }) => textContent.split('selected.')[1].trim());
  await page.keyboard.press(' ');
  await page.waitForSelector('[data-part=refusal]');
  await shows(failure);
  await page.keyboard.press('ArrowUp');
  await page.waitForSelector('[data-index="49998"] :focus');
  assert.deepEqual([failure.length > 0, await focusedRow()], [true, 49_998]);
  await page.select('[name=server]', 'normal');
  await page.click('[name=retry]');
  await page.waitForSelector('[data-index="49998"] button');
});

demoTest('elements', 'ships a ticked row that is out of sight', async (page, shows) => {
  await page.click('#order-10003 input');
  await page.$eval('tea-table', ({ view }) => view.scrollToIndex(30_000));
  await shows('40001');
  await Promise.all([page.waitForNavigation(), page.click('[form=ticked]')]);
  await shows('40001');
  await page.$eval('tea-table', ({ view }) => view.scrollToIndex(0));
  await page.waitForSelector('#order-10003 ::-p-text(Shipped)');
  await page.$eval('tea-table', ({ view }) => view.scrollBy(10));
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

demoTest('answers', 'holds the line as pictures come, and follows a new answer', async (page, shows) => {
  const line = await page.evaluateHandle(async () => {
    scrollTo(0, 20_000);
    await new Promise((resolve) => setTimeout(resolve, 300));
    return [...document.querySelectorAll('.answer > :not(img)')].find(
      (part) => part.getBoundingClientRect().bottom > 0,
    );
  });
  const places = () => line.evaluate((part) => [Math.round(part.getBoundingClientRect().top), scrollY]);
  const before = await places();
  await page.waitForFunction(() => [...document.images].every((picture) => picture.naturalHeight > 0));
  assert.deepEqual(await places(), before);
  await photograph(page, 'answers-beside-panel');
  await page.click('#ask');
  await shows('201. What is');
  await page.evaluate(() => scrollTo(0, 0));
});

demoTest('carousel', 'moves one slide for each quick click', async (page) => {
  const centred = () =>
    page.$eval('#list', (host) => {
      const middle = (element) => element.getBoundingClientRect().x + element.getBoundingClientRect().width / 2;
      return Number(
        [...host.querySelectorAll('[data-index]')].find((slide) => Math.abs(middle(slide) - middle(host)) < 1)?.dataset
          .index,
      );
    });
  const first = await centred();
  assert.ok(first > 12_000);
  for (let clicks = 0; clicks < 3; clicks++) await page.click('#next');
  for (let tries = 0; (await centred()) !== first + 3; tries++) assert.ok(tries < 2000, 'the next slide is centred');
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

demoTest('table', 'sorts, searches, filters and selects', async (page, shows) => {
  await page.$eval('th[data-field=latitude] button', (button) => button.click());
  await shows('Puerto Williams');
  await page.type('[name=search]', 'sao');
  await page.select('[name=country]', 'Portugal');
  await page.click('[data-index="2"] td');
  await shows('1 selected');
  assert.match(await page.$eval('[aria-selected=true]', (row) => row.textContent), /São.*Portugal/);
  await page.click('[name=live]');
  await page.waitForSelector('.busy');
  assert.match(await page.$eval('tfoot', (foot) => foot.textContent), /^Total[1-9]/);
  await page.click('[name=live]');
});

demoTest('tree', 'filters and checks', async (page, shows) => {
  await page.type('#search', 'resizeobs');
  await shows('ResizeObserverEntry');
  await page.click('[data-index="1"] [data-part=checkbox]');
  await shows(' checked.');
  await page.click('#live');
  await shows(' votes)');
  await page.click('#live');
  assert.ok(await page.$('[data-index="1"]:is([aria-checked=true], [aria-checked=mixed])'));

  await page.click('[data-index="2"] [data-part=content]');
  const moved = await page.$eval(':focus', (row) => row.textContent.split(' ')[0]);
  const texts = () =>
    page.$$eval('[data-index]', (rows) =>
      rows
        .map((row) => row.textContent)
        .sort()
        .join(),
    );
  await page.keyboard.down('Alt');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.up('Alt');
  await shows('is now under api.');
  const before = await texts();
  await page.click('#live');
  while ((await texts()) === before) await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.equal(
    await page.$eval('[aria-selected=true]', (row) => `${row.ariaLevel} ${row.textContent.split(' ')[0]}`),
    `2 ${moved}`,
  );
  await page.click('#live');
});

demoTest('react', 'filters and checks', async (page, shows) => {
  await page.type('input', 'resizeobserverentry');
  await shows('ResizeObserverEntry');
  await page.click('[data-index="1"] [data-part=checkbox]');
  await shows('Clear 6 checked'); // The node, and the five that it holds.
});

demoTest(
  'vue',
  'removes the emoji that is clicked',
  async (page) => {
    await page.click('[aria-label="Remove grinning face"]');
    await page.waitForSelector('[data-index="0"] [aria-label="Remove grinning face with big eyes"]');
  },
  8,
);

demoTest('angular', 'searches and selects', async (page, shows) => {
  await page.type('input', 'reykjavik');
  await shows('64.1°');
  await page.click('[data-index="0"]');
  await shows('1 selected');
});

demoTest('svelte', 'searches', async (page, shows) => {
  await page.type('input', 'oolong');
  await shows('Chinese tea leaves');
});

demoTest('reorder', 'moves a row', async (page, shows) => {
  await page.focus('[data-index="0"]');
  for (const key of ['Space', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  await shows('Moved grinning face from place 1 to 3.');
});

for (const target of ['JavaScript', 'WebAssembly']) {
  const name = `sorts, opens, loads more and searches, as built outside the checkout from the jar, to ${target}`;
  galleryTest(
    'java',
    name,
    async (page, shows) => {
      // Leaving the page would fail its loads.
      await page.waitForSelector('#cities [data-index]');
      await page.waitForSelector('#features [aria-level="2"]');
      await page.waitForNetworkIdle();
      await Promise.all([page.waitForNavigation(), page.click(`main a::-p-text(${target})`)]);
      await page.waitForSelector('#cities [data-index]');
      const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      assert.equal(
        fetched.some((url) => url.endsWith('.wasm')),
        target === 'WebAssembly',
      );

      await page.click('#cities button::-p-text(Zone)');
      await page.waitForSelector('#cities [data-index="0"] ::-p-text(TROPICAL)');
      await page.waitForSelector('#features [aria-level="2"] ::-p-text(css)');

      await page.$eval('[aria-label=Results]', (host) => host.scrollBy(0, 1e6));
      await page.waitForSelector('#shop [aria-posinset="41"]');
      await page.type('#shop input', 'coffee');
      await shows('Nothing matches.');
      await page.click('#shop input', { count: 3 });
      await page.type('#shop input', 'oolong yunnan');
      await shows('Oolong tea from Yúnnán, lot 1');
      assert.ok(await page.$('[data-group="Yúnnán"] + [aria-posinset="1"]'));
    },
    { fullRunOnly: target === 'WebAssembly' },
  );
}

test('a search finds what is typed with plain letters, a plain apostrophe or a space too many', async () => {
  for (const search of ["xi'an", "cote d'ivoire", ' LODZ '])
    assert.ok((await (await fetch(`${demo.origin}/api/cities?${new URLSearchParams({ search })}`)).json()).total > 0);
  await withPage(async (page) => {
    for (const [file, typed, found] of [
      ['svelte', 'teapot ', 'teapot'],
      ['table', 'Germany', 'Germany'],
    ]) {
      await page.goto(`${demo.origin}/${file}.html`);
      await page.waitForSelector('[data-index]');
      await page.type('[type=search]', typed);
      await page.waitForSelector(`[data-index="0"] ::-p-text(${found})`);
    }
  });
});

test('orders that were shipped already are not counted again', async () => {
  const ship = async () => (await fetch(`${demo.origin}/api/orders`, { method: 'POST', body: '[60000]' })).json();
  assert.deepEqual(
    [await ship(), await ship()],
    [
      { shipped: 1, already: 0 },
      { shipped: 0, already: 1 },
    ],
  );
});

test('a missing program and a lost connection are told in plain words, and "Loading…" goes', () =>
  withPage(async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) => (/\.wasm|\/data\//.test(request.url()) ? request.abort() : request.continue()));
    await page.goto(`${demo.origin}/java.html?wasm`);
    await page.waitForSelector('[role=alert] ::-p-text(The compiled Java is missing)');
    await page.goto(`${demo.origin}/table.html`);
    await page.waitForSelector('[role=alert] ::-p-text(could not be reached)');
    assert.equal(await page.$eval('#summary', (status) => getComputedStyle(status).visibility), 'hidden');
  }));

test('the carousel takes every quick arrow press, also from a button', () =>
  withPage(async (page) => {
    await page.goto(`${demo.origin}/carousel.html`);
    await page.waitForSelector('[data-index]');
    const centred = () => {
      const { left, top, width } = document.querySelector('#list').getBoundingClientRect();
      return Number(document.elementFromPoint(left + width / 2, top + 50).dataset.index);
    };
    const start = await page.evaluate(centred);
    await page.focus('#next');
    for (let press = 0; press < 6; press++) await page.keyboard.press('ArrowRight');
    await page.waitForFunction(`(${centred})() === ${start + 6}`);
  }));

test('only the dictionary has the entries that WordNet marks as offensive', () => {
  const offensive = (file) =>
    JSON.parse(readFileSync(join(galleryFolder, `data/${file}.json`))).filter(([, , text]) =>
      /ethnic slur|offensive term/.test(text),
    );
  assert.deepEqual([offensive('wordnet').length > 20, offensive('words')], [true, []]);
});
