// Installs the package outside the checkout, as users do, and shows a list from it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { root } from '../../../scripts/shell.js';
import { withPage } from './support/browser.js';

const scratch = mkdtempSync(join(tmpdir(), 'tealist-'));
after(() => rmSync(scratch, { recursive: true }));

// A user's npm knows nothing of the script that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd, env })).stdout;

async function install(name, specifier) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  await run(app, 'npm', 'install', specifier);
  return app;
}

async function bundle(app, contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs the scripts in a page, and gives the first row's text and the globals that they added. */
function show(...scripts) {
  return withPage(async (page) => {
    await page.setContent('<div id="host" style="height:300px"></div>');
    const known = await page.evaluate(() => Object.keys(window));
    for (const content of scripts) await page.addScriptTag({ content });
    const text = await page.$eval('[data-index]', (row) => row.textContent);
    return {
      text,
      globals: (await page.evaluate(() => Object.keys(window))).filter(
        (name) => !known.includes(name) && !/puppeteer|^__aria/.test(name),
      ),
    };
  });
}

const CREATE = "createList('#host', { count: 1e9, overscan: 0, initial: { index: 123456789 } });";
let app;
const installed = (file) => readFileSync(join(app, 'node_modules/tealist', file), 'utf8');

before(async () => {
  const [{ filename }] = JSON.parse(await run(root, 'npm', 'pack', '--json', '--pack-destination', scratch));
  app = await install('from-tarball', join(scratch, filename));
});

test('the tarball shows a list through a bundler, from either entry point', async () => {
  for (const entry of ['tealist', 'tealist/all']) {
    assert.deepEqual(await show(await bundle(app, `import { createList } from '${entry}'; ${CREATE}`)), {
      text: '123456789',
      globals: [],
    });
  }
  assert.equal(await bundle(app, "import { createList } from 'tealist';"), '(()=>{})();\n');
  assert.equal(JSON.parse(installed('package.json')).dependencies, undefined);
});

test('an app pays only for what it imports', async () => {
  const marks = {
    createGrid: 'minColumnWidth',
    createTable: 'aria-colindex',
    createTree: 'treeitem',
    createCollection: 'NFKD',
    addSelection: 'listbox',
    addReorder: 'Picked up',
    addFind: 'until-found',
  };
  for (const name of ['createList', ...Object.keys(marks)]) {
    const code = await bundle(app, `import { ${name} } from 'tealist'; globalThis.used = ${name};`);
    for (const [other, mark] of Object.entries(marks))
      assert.equal(code.includes(mark), other === name, `${other} in ${name}`);
  }
});

test('the script-tag file has one global, and credits TeaVM', async () => {
  const script = installed('dist/tealist.min.js');
  assert.deepEqual(await show(script, `Tealist.${CREATE}`), { text: '123456789', globals: ['Tealist'] });
  assert.match(script.split('\n')[0], /^\/\*!.*TeaVM/);
});

test('it imports in Node, where there is no DOM', async () => {
  const script = "for (const entry of ['tealist', 'tealist/all']) console.log(Object.keys(await import(entry)).join())";
  const names =
    'addFind,addReorder,addSelection,createCollection,createGrid,createList,createTable,createTree,createVirtualizer\n';
  assert.equal(await run(app, process.execPath, '--input-type=module', '-e', script), names + names);
});

test('the declarations infer the item type', async () => {
  writeFileSync(
    join(app, 'main.ts'),
    `import { createList } from 'tealist';
    const list = createList('#host', { items: [{ name: 'a' }], key: 'name', render: (row, item) => row.append(item.name) });
    // @ts-expect-error
    list.append([7]);`,
  );
  await run(app, join(root, 'node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'main.ts');
});

test('the source maps lead to the line of Java', () => {
  for (const file of ['all.js', 'tealist.min.js']) {
    const map = JSON.parse(installed(`dist/${file}.map`));
    const lines = installed(`dist/${file}`).split('\n');
    const line = lines.findIndex((text) => text.includes('"aria-setsize"'));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf('"aria-setsize"'));
    assert.match(originalSource, /dom\/\w+\.java$/);
    assert.match(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine], /aria-setsize/);
  }
});

test('it installs from a git URL, building as it does', { timeout: 900_000 }, async () => {
  // A repository of the files as they are now, so that uncommitted work is what gets tested.
  const repository = join(scratch, 'repository');
  const files = (await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard')).trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name))))
    cpSync(join(root, file), join(repository, file));
  await run(repository, 'git', 'init');
  await run(repository, 'git', 'add', '.');
  await run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Snapshot');
  const fromGit = await install('from-git', `git+${pathToFileURL(repository)}`);
  assert.equal(
    (await show(await bundle(fromGit, `import { createList } from 'tealist'; ${CREATE}`))).text,
    '123456789',
  );
});
