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
  const sample = ['java/example/CityController.java', 'resources/templates/cities.html']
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

test('the Spring sample sorts, searches, swaps a row, comes Back and acts on ticked rows', {
  fullRunOnly: true,
  timeout: 300_000,
}, async (t) => {
  const address = await startSample(t);
  assert.equal((await fetch(`${address}rows?size=100`)).headers.get('content-encoding'), 'gzip');
  assert.equal((await (await fetch(address)).text()).match(/<tr [^>]*data-index/g).length, 20);
  await withPage(async (page) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => problems.push(message.text()));
    const until = (condition, ...args) => page.waitForFunction(condition, { timeout: 60_000 }, ...args);
    const idle = () =>
      until(() => document.querySelector('tea-table')?.view?.count > 20 && !document.querySelector('[aria-busy]'));
    const goTo = async (index) => {
      await page.$eval('tea-table', ({ view }, row) => view.scrollToIndex(row), index);
      return page.waitForSelector(`tr[id][data-index="${index}"]`).then((row) => row.evaluate(({ id }) => `#${id}`));
    };
    await page.goto(address);
    await idle();
    await goTo(171_000);
    await page.type('[name=q]', 'berg');
    await until(() => document.querySelector('tea-table').view.count < 5000);
    await page.click('th[data-sort=country]');
    await idle();
    const swapped = await goTo(400);
    await page.click(`${swapped} button`);
    await until((row) => document.querySelector(`${row} button`).textContent === 'Yes', swapped);

    await page.click('a');
    await until(() => document.querySelector('h1').textContent === 'About the data');
    await page.evaluate(() => history.back());
    await until(
      (row) =>
        document.querySelector(`${row}[data-index="400"] button`)?.textContent === 'Yes' &&
        document.querySelector('tea-table').view.count > 400,
      swapped,
    );
    assert.equal(await page.$eval('[name=q]', ({ value }) => value), 'berg');

    const ticked = [];
    for (const index of [3, 700]) {
      ticked.push(await goTo(index));
      await page.click(`${ticked.at(-1)} input`);
    }
    await page.click('[type=submit]');
    await until(() => document.querySelector('tea-table')?.view?.count > 100_000);
    const visited = await (await fetch(`${address}rows?size=4&sort=visited,desc`)).text();
    assert.deepEqual(
      Array.from(visited.matchAll(/id="(city-\d+)"(?:(?!<tr).)*>Yes</gs), ([, id]) => `#${id}`).sort(),
      [...ticked, swapped].sort(),
    );
    assert.deepEqual(problems, []);
  });
});
