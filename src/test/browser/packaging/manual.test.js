// Runs every example in the README and the manual, and compiles those in Java.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { versionTable } from '../../../../scripts/browser-versions.js';
import { bundleApp, compileAngularApp } from '../../../../scripts/bundle-app.js';
import { root } from '../../../../scripts/shell.js';
import { withPage } from '../support/browser.js';
import { test, WITH_A_BUILD } from '../support/cases.js';
import { centerOf } from '../support/input.js';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

// The examples of these pages need more. webjar.test.js, libraries.test.js and meta-frameworks.test.js run them.
const examples = pages
  .filter(({ path }) => !/spring|libraries|next|nuxt/.test(path))
  .flatMap(({ path, text }) =>
    Array.from(text.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, language, code], i) => ({
      name: `${path} ${i + 1}`,
      language,
      code,
    })),
  );

/** The recipe for Svelte shows nothing by itself. The example after it uses it. */
const isRunnable = ({ language, code }) => /^(jsx?|html|vue|svelte|ts)$/.test(language) && !code.includes('$props()');

/** What the examples take for granted. */
async function provide(code) {
  const some = (make) => Array.from({ length: 500 }, (_, id) => ({ id, ...make(id) }));
  const people = some((id) => ({ name: `Person ${id}`, title: 'Title', text: 'Text' }));
  const tealist = await import('/dist/index.js');
  const addHost = (id) =>
    document.body.appendChild(Object.assign(document.createElement('div'), { id, style: 'height:300px' }));
  for (const [, id] of code.matchAll(/'#(\w+)'/g)) addHost(id);
  Object.assign(window, tealist, {
    people,
    items: people,
    lines: people,
    folders: [{ path: 'src', name: 'src', children: [{ path: 'src/main', name: 'main' }] }],
    fetch: async (url) =>
      Response.json(
        /^\/(posts|messages)/.test(url)
          ? url.endsWith('=')
            ? people
            : []
          : { items: people.slice(0, 100), total: 100 },
      ),
  });
  if (code.startsWith('list.')) window.list = tealist.createList(addHost('log'), {});
}

/** For the recipes: what to add to the code, and what must then be true. */
const RECIPES = [
  {
    sign: 'function renderName',
    more: 'window.table = table;',
    async use(page) {
      await page.click('[data-index="0"] td');
      for (const [text, end] of [
        ['Ada', 'Enter'],
        ['Lost', 'Escape'],
      ]) {
        if (text === 'Ada') await page.keyboard.press('ArrowRight');
        await page.keyboard.press('Enter');
        await page.$eval(':focus', (field) => field.select());
        await page.keyboard.type(text);
        await page.evaluate(() => table.update(0, { ...table.itemAt(0), title: 'Live' }));
        await page.keyboard.press(end);
        await page.waitForSelector('td[data-field=name]:focus');
        assert.equal(await page.$eval(':focus input', (field) => field.value), 'Ada');
        assert.equal(await page.evaluate(() => table.itemAt(0).title), 'Live');
      }
    },
  },
  {
    sign: 'export function People',
    more: "import { createRoot } from 'react-dom/client'; createRoot(document.body.appendChild(document.createElement('div'))).render(<People people={people} />);",
  },

  { sign: 'customElements', more: "document.body.prepend(element); element.names = ['Moved'];", shows: /^Moved$/ },
  {
    sign: 'pragmatic',
    async use(page) {
      const to = await centerOf(page, 3);
      await page.mouse.move(...(await centerOf(page, 0)));
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 10 });
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.mouse.move(to[0] + 1, to[1]);
      await page.mouse.up();
    },
    shows: /^Person 1Person 2Person 3Person 0/,
  },
];

const folder = mkdtempSync(join(root, 'target/docs-'));
after(() => rmSync(folder, { recursive: true }));

/** A component is written to a file, and shown in `#app`. */
function entryOf(language, code) {
  const starting = (contents) => ({ stdin: { contents, loader: 'jsx', resolveDir: folder } });
  const file = join(folder, `Example.${language}`);
  writeFileSync(file, code);
  if (language === 'ts') return { entryPoints: compileAngularApp(file) };
  const target = "document.body.appendChild(document.createElement('div'))";
  if (language === 'vue')
    return starting(
      `import { createApp } from 'vue'; import App from './Example.vue'; createApp(App).mount(${target});`,
    );
  if (language !== 'svelte') return starting(code);
  cpSync(join(root, 'webapp/apps/VirtualList.svelte'), join(folder, 'VirtualList.svelte'));
  return starting(
    `import { mount } from 'svelte'; import App from './Example.svelte'; mount(App, { target: ${target} });`,
  );
}

async function load(page, origin, { language, code }, more = '') {
  await page.goto(`${origin}/src/test/browser/page/blank.html`);
  if (language === 'html') return page.setContent(code.replace('src="', 'src="/dist/'));
  await page.evaluate(provide, code + more);
  await page.evaluate(
    (text) => import(URL.createObjectURL(new Blob([text], { type: 'text/javascript' }))).then(() => {}),
    await bundleApp({ ...entryOf(language, code + more), format: 'esm' }),
  );
}

for (const example of examples.filter(isRunnable)) {
  test(`${example.name} shows rows`, WITH_A_BUILD, () =>
    withPage(async (page, origin) => {
      const { more, use, shows = /\w/ } = RECIPES.find(({ sign }) => example.code.includes(sign)) ?? {};
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
      await load(page, origin, example, more);
      await page.waitForSelector('>>> [data-index]:not([data-placeholder])', { timeout: 10_000 });
      await use?.(page);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      assert.match(await page.$$eval('>>> [data-index]', (rows) => rows.map((row) => row.textContent).join('')), shows);
      assert.deepEqual(problems, []);
    }),
  );
}

const JAVA_CONTEXT = `
  import dev.tealist.*; import dev.tealist.types.*; import java.time.*; import java.util.*; import java.util.function.*;
  import java.util.stream.*; import org.teavm.jso.dom.html.*;
  class Context {
    enum Role { OWNER, EDITOR }
    record Person(long id, String name, Role role, LocalDate joined) {}
    interface Server {
      List<Person> peopleAfter(Person last) throws java.io.IOException;
      void peopleAfter(Person last, Consumer<List<Person>> onPeople, Consumer<Throwable> onError);
      List<String> namesIn(String path) throws java.io.IOException;
    }
    HTMLElement host; HTMLInputElement input; List<Person> people; Server server;
    void warn(String message) {}
    void open(String path) {}
  }`;

test('the examples in Java compile against the installed jar', async (t) => {
  const scratch = mkdtempSync(join(tmpdir(), 'tealist-'));
  t.after(() => rmSync(scratch, { recursive: true }));
  const classes = examples
    .filter(({ language }) => language === 'java')
    .map(
      ({ code }, i) =>
        `class Example${i} extends Context { ${code.includes('void main') ? code : `void run() { ${code} }`} }`,
    );
  assert.ok(classes.length > 1);
  cpSync(join(root, 'webapp/java/pom.xml'), join(scratch, 'pom.xml'));
  mkdirSync(join(scratch, 'src/main/java'), { recursive: true });
  writeFileSync(join(scratch, 'src/main/java/Context.java'), JAVA_CONTEXT + classes.join('\n'));
  await promisify(execFile)('mvn', ['-B', 'compile'], { cwd: scratch }).catch(({ stdout }) => assert.fail(stdout));
});

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, and to a heading if it names one', () => {
  for (const { path, text } of pages) {
    for (const [link, target, anchor] of text.matchAll(/\]\((?!http)([^)#]*)#?([^)]*)/g)) {
      const file = target ? join(root, dirname(path), target) : join(root, path);
      assert.ok(existsSync(file), `${link} in ${path}`);
      if (anchor) assert.ok(anchorsOf(readFileSync(file, 'utf8')).includes(anchor), `${link} in ${path}`);
    }
  }
});

test("the README's index has every page", () => {
  for (const { path } of pages.slice(1)) assert.ok(pages[0].text.includes(`(${path})`), path);
});

test('the oldest browser versions are those of browser-compat-data', () => {
  assert.ok(pages.find(({ path }) => path === 'docs/limits.md').text.includes(versionTable()));
});
