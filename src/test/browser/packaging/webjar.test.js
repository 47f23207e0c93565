// The jars of `mvn package`, and the page of docs/spring.md served from the WebJar.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../../scripts/shell.js';
import { withPage } from '../support/browser.js';
import { test } from '../support/cases.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const { version } = JSON.parse(read('package.json'));
const jarOf = (suffix) => join(root, `target/tealist-${version}${suffix}.jar`);
const filesOf = (suffix) => execFileSync('jar', ['tf', jarOf(suffix)], { encoding: 'utf8' }).split('\n');
const example = (language) =>
  read('docs/spring.md')
    .split('## With JSON')[1]
    .match(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'ms'))[1];

test('every jar has the licence and the notice', () => {
  for (const suffix of ['', '-sources', '-javadoc', '-webjar']) {
    const files = filesOf(suffix);
    for (const name of ['LICENSE', 'NOTICE']) assert.ok(files.includes(`META-INF/${name}`), `${name} in ${suffix}`);
  }
});

test('the WebJar has the script, the modules and the theme, and no class or dependency', () => {
  const files = filesOf('-webjar');
  for (const name of ['tealist.min.js', 'elements.min.js', 'index.js', 'core.js', 'style.css'])
    assert.ok(files.includes(`META-INF/resources/webjars/tealist/${version}/${name}`), name);
  assert.ok(!files.some((name) => name.endsWith('.class')));
  assert.doesNotMatch(read('target/webjar/pom.xml'), /<dependency>|<parent>/);
});

test('the module exports the API alone', () => {
  const described = execFileSync('jar', ['--describe-module', '--file', jarOf('')], { encoding: 'utf8' });
  assert.deepEqual(described.match(/^exports .*/gm), ['exports dev.tealist', 'exports dev.tealist.types']);
});

async function startServer(t) {
  const folder = mkdtempSync(join(tmpdir(), 'tealist-'));
  const rows = Array.from({ length: 20 }, (_, i) => `<div data-index="${i}" data-server>Person ${i}</div>`);
  writeFileSync(
    join(folder, 'people.html'),
    example('html')
      .replace(/<div th:each.*/, rows.join(''))
      .replace(/th:([\w-]+)="@\{(.*?)}"/g, '$1="$2"'),
  );
  writeFileSync(join(folder, 'people.js'), example('js'));
  const args = ['-cp', jarOf('-webjar'), join(root, 'src/test/webjar/PeopleServer.java'), folder];
  const server = spawn('java', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  const [port] = await once(server.stdout, 'data');
  return `http://127.0.0.1:${Number(port)}`;
}

test("the server's rows stay until the first page comes, and the last row can be reached", { timeout: 90_000 }, (t) =>
  withPage(async (page) => {
    const origin = await startServer(t);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setRequestInterception(true);
    const firstPage = new Promise((resolve) =>
      page.on('request', (request) => (request.url().includes('page=0') ? resolve(request) : request.continue())),
    );
    await page.goto(`${origin}/people.html`);
    const held = await firstPage;
    const topOfRow = (selector) => page.$eval(selector, (row) => row.getBoundingClientRect().top);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const top = await topOfRow('[data-server][data-index="5"]');
    assert.equal(await page.$('[data-placeholder]'), null);

    await held.continue();
    await page.waitForSelector('[data-server]', { hidden: true });
    assert.equal(await topOfRow('[data-index="5"]'), top);

    await page.$eval('#people', (host) => host.scrollTo(0, host.scrollHeight));
    await page.waitForFunction(() => document.querySelector('[data-index="123455"]')?.textContent === 'Person 123455');
    assert.equal(
      await page.evaluate(`import('/webjars/tealist/${version}/core.js').then((m) => typeof m.createList)`),
      'function',
    );
    assert.deepEqual(errors, []);
  }),
);
