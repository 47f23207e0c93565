// The Spring Boot sample, under a context path and with the real htmx.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { root } from '../../../../scripts/shell.js';
import { springArguments } from '../../../../scripts/spring-sample.js';
import { withPage } from '../support/browser.js';
import { test } from '../support/cases.js';

async function startSample(t) {
  const server = spawn('java', [...springArguments, '--server.port=0', '--server.servlet.context-path=/app'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const log = [];
  for await (const line of createInterface(server.stdout)) {
    log.push(line);
    const [, port] = /Tomcat started on port (\d+)/.exec(line) ?? [];
    if (port) {
      server.stdout.resume();
      return `http://127.0.0.1:${port}/app/`;
    }
  }
  assert.fail(log.join('\n'));
}

test("the manual's Spring page is the sample's", () => {
  const read = (path) => readFileSync(join(root, path), 'utf8').replace(/\s+/g, '');
  const sample = ['java/example/CityController.java', 'java/example/Security.java', 'resources/templates/cities.html']
    .map((path) => read(`webapp/spring/src/main/${path}`))
    .join();
  const blocks = Array.from(
    readFileSync(join(root, 'docs/spring.md'), 'utf8')
      .split('## With JSON')[0]
      .matchAll(/^```(?:java|html)\n(.*?)^```/gms),
    ([, code]) => code.replace(/\s+/g, ''),
  );
  assert.ok(blocks.length > 2);
  assert.deepEqual(
    blocks.filter((code) => !sample.includes(code)),
    [],
  );
});

test('the Spring sample signs in, searches, swaps and pushes a row, acts on ticked rows and outlasts its login', {
  fullRunOnly: true,
  timeout: 300_000,
}, async (t) => {
  const address = await startSample(t);
  await withPage(async (page) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    const until = (condition, ...args) => page.waitForFunction(condition, { timeout: 60_000 }, ...args);
    const idle = () =>
      until(
        () =>
          window.cities?.view?.count > 0 &&
          !cities.isOld &&
          !document.querySelector('[aria-busy]') &&
          cities.view.itemAt(cities.view.visibleRange.first),
      );
    const goTo = async (index) => {
      await page.evaluate((row) => cities.view.scrollToIndex(row), index);
      return page.waitForSelector(`tr[id][data-index="${index}"]`).then((row) => row.evaluate(({ id }) => `#${id}`));
    };
    const says = (row, text) =>
      until((found, wanted) => document.querySelector(`${found} button`)?.textContent === wanted, row, text);
    const place = () =>
      page.evaluate(() => [search.q.value, cities.view.sort[0].field, cities.view.visibleRange.first]);
    const outputs = () => page.$$eval('output', (all) => all.map(({ value }) => Number(value)));
    const ask = (path) =>
      page.evaluate(async (url) => {
        const response = await fetch(url);
        return { encoding: response.headers.get('content-encoding'), html: await response.text() };
      }, address + path);
    const visited = async () =>
      Array.from(
        (await ask('rows?size=2000&sort=visited,desc')).html.matchAll(/id="visited-(\d+)">Yes/g),
        ([, id]) => `#city-${id}`,
      ).sort();
    async function signIn() {
      await page.waitForSelector('#username');
      await page.type('#username', 'ada');
      await page.type('#password', 'tea\n');
      await idle();
    }
    async function submit() {
      await page.evaluate(() => Object.assign(cities, { isOld: true }) && 0);
      await page.click('[type=submit]');
      await idle();
    }

    await page.goto(address);
    await signIn();
    assert.equal((await ask('rows?size=100')).encoding, 'gzip');
    assert.equal((await ask('')).html.match(/<tr [^>]*data-index/g).length, 20);
    await goTo(171_000);
    await page.type('[name=q]', 'Zurich\n');
    await page.waitForSelector('td::-p-text(Zürich)');
    await page.click('[name=q]', { count: 3 });
    await page.type('[name=q]', 'berg');
    await until(() => cities.view.count > 700 && cities.view.count < 2000);
    await page.click('th[data-sort=country]');
    await until(() => location.search.includes('country'));
    await idle();

    const pushed = await goTo(430);
    const swapped = await goTo(400);
    await page.click(`${swapped} input`);
    await page.click(`${swapped} button`);
    await says(swapped, 'Yes');
    assert.equal(await page.$eval(`${swapped} input`, ({ checked }) => checked), true);
    // As another user would.
    await page.evaluate(
      (id) =>
        fetch(`cities/${id}/toggle`, {
          method: 'POST',
          body: new URLSearchParams({ _csrf: document.forms[1]._csrf.value }),
        }).then(() => 0),
      pushed.slice(6),
    );
    await goTo(430);
    await says(pushed, 'Yes');

    await page.click('[href="about.html"]');
    await until(() => document.querySelector('h1').textContent === 'About the data');
    await page.evaluate(() => history.back());
    await says(pushed, 'Yes');
    assert.deepEqual(await place(), ['berg', 'country', 430]);

    const ticked = await goTo(700);
    await page.click(`${ticked} input`);
    await page.browser().deleteCookie(...(await page.browser().cookies()));
    await page.click('[type=submit]');
    await page.waitForSelector('#failure:not([hidden])');
    await page.evaluate(() => cities.view.reload());
    await page.click('[data-part=error] .sign-in');
    await signIn();
    assert.deepEqual([await place(), (await outputs())[0]], [['berg', 'country', 700], 2]);
    await submit();
    assert.deepEqual([await place(), (await outputs())[0]], [['berg', 'country', 700], 0]);
    assert.deepEqual(await visited(), [ticked, swapped, pushed].sort());

    await page.click('[name=all]');
    const spared = await goTo(5);
    await page.click(`${spared} input`);
    await until(() => document.querySelector('output').value === `${cities.view.count - 1}`);
    const [count] = await outputs();
    await submit();
    const all = await visited();
    assert.deepEqual([all.length, all.includes(spared), problems], [count, false, []]);
  });
});
