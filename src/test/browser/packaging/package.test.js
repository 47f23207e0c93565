// Installs the package outside the checkout, as users do, and shows a list from it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as vite from 'vite';
import webpack from 'webpack';
import { olderTypeScript } from '../../../../scripts/angular/compiler.js';
import { BUDGETS } from '../../../../scripts/budgets.js';
import { bundleApp } from '../../../../scripts/bundle-app.js';
import { root } from '../../../../scripts/shell.js';
import { withPage } from '../support/browser.js';
import { test, WITH_A_BUILD } from '../support/cases.js';

const scratch = mkdtempSync(join(tmpdir(), 'tealist-'));
after(() => rmSync(scratch, { recursive: true }));

// A user's npm knows nothing of the script that runs these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => assert.fail(message + stdout),
  );

async function install(name, specifier) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const { stderr } = await promisify(execFile)('npm', ['install', '--loglevel=warn', specifier], { cwd: app, env });
  assert.doesNotMatch(stderr, /warn.*script/i);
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

const CREATE = "createList('#host', { count: 1e9, overscan: 0, initial: { index: 123456790 } });";
let app;
let tarball;
const installed = (file) => readFileSync(join(app, 'node_modules/tealist', file), 'utf8');

before(async () => {
  const [{ filename }] = JSON.parse(await run(root, 'npm', 'pack', '--json', '--pack-destination', scratch));
  tarball = join(scratch, filename);
  app = await install('from-tarball', tarball);
});

test('the tarball shows a list through a bundler', async () => {
  assert.deepEqual(await show(await bundle(app, `import { createList } from 'tealist'; ${CREATE}`)), {
    text: '123456790',
    globals: [],
  });
  assert.equal(await bundle(app, "import { createList } from 'tealist';"), '(()=>{})();\n');
  assert.equal(JSON.parse(installed('package.json')).dependencies, undefined);
});

/** Gives the first row's text, from Vite's development server and from its build. */
async function showByVite(folder) {
  writeFileSync(
    join(folder, 'index.html'),
    '<div id="host" style="height:300px"></div><script type="module" src="/main.js"></script>',
  );
  writeFileSync(join(folder, 'main.js'), `import { createList } from 'tealist'; import 'tealist/style.css'; ${CREATE}`);
  const address = { host: '127.0.0.1', port: 0 };
  const config = { root: folder, logLevel: 'error', server: address, preview: address };
  await vite.build(config);
  const texts = [];
  for (const server of [await (await vite.createServer(config)).listen(), await vite.preview(config)]) {
    const read = async (page) => {
      await page.goto(server.resolvedUrls.local[0]);
      return (await page.waitForSelector('[data-index]')).evaluate((row) => row.textContent);
    };
    texts.push(await withPage(read).finally(() => server.close()));
  }
  return texts;
}

test('the tarball shows a list through Vite', async () => {
  assert.deepEqual(await showByVite(app), ['123456790', '123456790']);
});

test('an app pays only for what it imports', async () => {
  const marks = {
    createGrid: 'minColumnWidth',
    createTable: 'aria-sort',
    createTree: 'treeitem',
    createCollection: 'searchFields',
    addSelection: 'gridcell',
    addReorder: 'Picked up',
    addFind: 'until-found',
    createVirtualizer: 'initialViewport',
  };
  for (const name of ['createList', ...Object.keys(marks)]) {
    const code = await bundle(app, `import { ${name} } from 'tealist'; globalThis.used = ${name};`);
    for (const [other, mark] of Object.entries(marks))
      assert.equal(code.includes(mark), other === name, `${other} in ${name}`);
  }
});

const BUNDLERS = {
  async webpack(entry) {
    await promisify(webpack)({ mode: 'production', context: app, entry, output: { path: join(app, 'packed') } });
    return readFileSync(join(app, 'packed/main.js'), 'utf8');
  },
  async Vite(input) {
    const { output } = await vite.build({
      root: app,
      logLevel: 'error',
      build: { write: false, rollupOptions: { input } },
    });
    return output[0].code;
  },
  esbuild: (entry) => bundle(app, readFileSync(entry, 'utf8')),
};

for (const [name, bundleWith] of Object.entries(BUNDLERS)) {
  test(`${name} with its defaults keeps a list within the budgets`, WITH_A_BUILD, async () => {
    for (const [from, budget] of Object.entries({ tealist: BUDGETS.list, 'tealist/core': BUDGETS.core })) {
      writeFileSync(join(app, 'entry.js'), `import { createList } from '${from}'; ${CREATE}`);
      const code = await bundleWith(join(app, 'entry.js'));
      assert.equal((await show(code)).text, '123456790');
      const size = gzipSync(code, { level: 9 }).length;
      assert.ok(size <= budget, `${size} bytes from ${from}`);
    }
  });
}

test("a framework's list brings no other view and no add-on", async () => {
  for (const entry of ['react', 'vue']) {
    const contents = `import { VirtualList } from 'tealist/${entry}'; globalThis.used = VirtualList;`;
    const code = await bundleApp({
      stdin: { contents, resolveDir: app },
      minify: true,
      external: ['react', 'react-dom', 'vue'],
    });
    assert.deepEqual(
      ['aria-colindex', 'treeitem', 'gridcell', 'Picked up', 'initialViewport'].filter((mark) => code.includes(mark)),
      [],
      entry,
    );
  }
});

const PLUGIN_MARKS = {
  loading: 'linear-gradient(#8883',
  groups: 'list-style:none',
  follow: 'safe end',
  animation: 'ease-out',
  state: 'saved state is damaged',
  serverRows: '[data-index],[data-group]',
};

test('the core entry brings only the plugins that are imported', async () => {
  for (const name of ['createGrid', ...Object.keys(PLUGIN_MARKS)]) {
    const names = `createList, createTable, ${name}`;
    const code = await bundle(app, `import { ${names} } from 'tealist/core'; globalThis.used = [${names}];`);
    for (const [other, mark] of Object.entries(PLUGIN_MARKS))
      assert.equal(code.includes(mark), other === name, `${other} with ${name}`);
  }
  const shown = await show(await bundle(app, `import { createList } from 'tealist/core'; ${CREATE}`));
  assert.equal(shown.text, '123456790');
});

test('a Java application links only the plugins that it uses', () => {
  const [plain, sample] = ['plain-list/plain-list.js', 'sample/sample.js'].map((file) =>
    readFileSync(join(root, 'target', file), 'utf8'),
  );
  // No method asks for server rows, so every Java view can take them over.
  for (const [name, mark] of Object.entries(PLUGIN_MARKS))
    assert.equal(plain.includes(mark), name === 'serverRows', name);
  for (const name of ['loading', 'groups', 'follow', 'state']) assert.ok(sample.includes(PLUGIN_MARKS[name]), name);
});

test('each script-tag file has one global, and credits TeaVM', async () => {
  for (const script of ['dist/tealist.min.js', 'dist/list.min.js'].map(installed)) {
    assert.deepEqual(await show(script, `Tealist.${CREATE}`), { text: '123456790', globals: ['Tealist'] });
    assert.match(script.split('\n')[0], /^\/\*!.*TeaVM/);
  }
});

const tool = (name) => join(root, 'node_modules/.bin', name);

/** They are optional, so only the cases that need them bring them. */
function addFrameworks() {
  for (const name of ['react', 'react-dom', 'vue', '@types']) {
    if (!existsSync(join(app, 'node_modules', name)))
      symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name));
  }
}

test('it imports in Node with no DOM and no framework, and exports what it declares', async () => {
  const exportsOf = async (entry) =>
    JSON.parse(
      await run(
        app,
        process.execPath,
        '--input-type=module',
        '-e',
        `console.log(JSON.stringify(Object.keys(await import('${entry}'))))`,
      ),
    );
  const declaredIn = (file) =>
    Array.from(installed(file).matchAll(/^export (?:function|const|class) (\w+)/gm), ([, name]) => name).sort();
  for (const name of ['react', 'vue', '@angular']) assert.ok(!existsSync(join(app, 'node_modules', name)));
  assert.deepEqual(await exportsOf('tealist'), declaredIn('dist/index.d.ts'));
  assert.deepEqual(await exportsOf('tealist/core'), declaredIn('dist/core.d.ts'));
  addFrameworks();
  for (const name of ['react', 'vue'])
    assert.deepEqual(await exportsOf(`tealist/${name}`), declaredIn(`dist/${name}.d.ts`));
});

test('each handle has the members that are declared, and no others', async () => {
  const declarations = installed('dist/index.d.ts');
  const membersOf = (name) => {
    const [, parent, body] = declarations.match(
      new RegExp(`^export interface ${name}\\b(?:<.*?>)?(?: extends (\\w+).*?)? {(.*?)^}`, 'ms'),
    );
    const own = Array.from(body.matchAll(/^ {2}(?:readonly )?(\w+)/gm), ([, member]) => member);
    return [...own, ...(parent ? membersOf(parent) : [])];
  };
  const real = await withPage(async (page) => {
    await page.addScriptTag({ content: installed('dist/tealist.min.js') });
    return page.evaluate(() => {
      const host = () => document.createElement('div');
      const List = Tealist.createList(host(), {});
      const handles = {
        List,
        Grid: Tealist.createGrid(host(), { columns: 1 }),
        Table: Tealist.createTable(host(), { columns: [{ field: 'id' }] }),
        Tree: Tealist.createTree(host(), { roots: [], key: 'id', text: String }),
        Collection: Tealist.createCollection([]),
        RowSelection: Tealist.addSelection(List),
        AddOn: Tealist.addReorder(List),
        Virtualizer: Tealist.createVirtualizer({ scroller: null, count: 0, onChange() {} }),
      };
      const inherited = (object) =>
        object === Object.prototype
          ? []
          : [...Object.getOwnPropertyNames(object), ...inherited(Object.getPrototypeOf(object))];
      // Internal members have names of the minifier's.
      const isPublic = (name) => /^[a-z][a-zA-Z]{2,}$/.test(name) && !(name in Object.prototype);
      return Object.entries(handles).map(([name, handle]) => [name, [...new Set(inherited(handle).filter(isPublic))]]);
    });
  });
  for (const [name, members] of real) assert.deepEqual(members.sort(), membersOf(name).sort(), name);
});

test('a strict TypeScript consumer gets the item type in every callback', async () => {
  addFrameworks();
  cpSync(new URL('consumer.tsx', import.meta.url), join(app, 'consumer.tsx'));
  await run(app, tool('tsc'), '--strict', '--noEmit', '--module', 'nodenext', '--jsx', 'react-jsx', 'consumer.tsx');
});

test('the declarations are found from CommonJS too', async () => {
  addFrameworks();
  const code =
    "import { createList } from 'tealist'; import { VirtualList } from 'tealist/react'; export const both = [createList, VirtualList];";
  writeFileSync(join(app, 'consumer.cts'), code);
  await run(app, tool('tsc'), '--strict', '--noEmit', '--module', 'node16', 'consumer.cts');
  writeFileSync(join(app, 'consumer10.ts'), code);
  const node10 = ['--module', 'commonjs', '--moduleResolution', 'node10', '--target', 'es2022', '--types', 'react'];
  await run(app, process.execPath, olderTypeScript, '--strict', '--noEmit', ...node10, 'consumer10.ts');
});

test("an application's unit tests need no mocks, under Jest and Vitest", WITH_A_BUILD, async () => {
  addFrameworks();
  const tests = readFileSync(join(root, 'src/test/unit/application.js'), 'utf8');
  const modules = {
    tealist: 'tealist',
    React: 'react',
    '{ createRoot }': 'react-dom/client',
    '{ VirtualList }': 'tealist/react',
    Vue: 'vue',
    tealistVue: 'tealist/vue',
  };
  const imports = (line) => Object.entries(modules).map(line).join('\n');
  writeFileSync(join(app, 'jest.test.cjs'), imports(([names, from]) => `const ${names} = require('${from}');`) + tests);
  writeFileSync(
    join(app, 'vitest.test.js'),
    imports(([names, from]) => `import ${names.replace(/^\w/, '* as $&')} from '${from}';`) + tests,
  );
  const environment = join(root, 'node_modules/jest-environment-jsdom');
  await run(
    app,
    tool('jest'),
    '--config',
    JSON.stringify({
      testEnvironment: environment,
      testEnvironmentOptions: { customExportConditions: ['node'] },
      testMatch: ['**/jest.test.cjs'],
      transform: {},
    }),
  );
  for (const dom of ['jsdom', 'happy-dom'])
    await run(app, tool('vitest'), 'run', '--globals', '--environment', dom, 'vitest.test.js');
});

test('publint and Are the Types Wrong find nothing', async () => {
  await run(app, tool('publint'), '--strict', tarball);
  await run(
    app,
    tool('attw'),
    tarball,
    '--exclude-entrypoints',
    'style.css',
    'dist/tealist.min.js',
    'dist/list.min.js',
    'dist/elements.min.js',
    'angular',
    'angular/core',
  );
  // Angular's package format has no CommonJS.
  await run(app, tool('attw'), tarball, '--profile', 'esm-only', '--entrypoints', 'angular');
});

test('the jar and the package have one version, and the jar its sources and the Javadoc of its API', async () => {
  const { version } = JSON.parse(installed('package.json'));
  for (const file of [
    'pom.xml',
    'webapp/java/pom.xml',
    'README.md',
    'docs/getting-started.md',
    'docs/java.md',
    'docs/spring.md',
  ]) {
    const named =
      /(?:dev\.tealist:tealist:|tealist-(?=\d)|webjars\/tealist\/|tealist(?:-webjar)?<\/artifactId>\s*<version>)(\d[\w.-]*?)(?:\.tgz)?(?![\w.-])/g;
    const versions = Array.from(readFileSync(join(root, file), 'utf8').matchAll(named), (match) => match[1]);
    assert.deepEqual([...new Set(versions)], [version], file);
  }
  const listed = (kind) => run(root, 'jar', 'tf', `target/tealist-${version}-${kind}.jar`);
  assert.match(await listed('sources'), /VirtualList\.java/);
  assert.match(await listed('javadoc'), /VirtualList\.html/);
  assert.doesNotMatch(await listed('javadoc'), /tealist\/(view|rows|plugin)\//);
});

test('the source maps lead to the line of Java', () => {
  const modules = readdirSync(join(app, 'node_modules/tealist/dist/engine')).map((name) => `engine/${name}`);
  const module = modules.find((file) => file.endsWith('.js') && installed(`dist/${file}`).includes('"aria-setsize"'));
  for (const file of [module, 'tealist.min.js']) {
    const map = JSON.parse(installed(`dist/${file}.map`));
    const lines = installed(`dist/${file}`).split('\n');
    const line = lines.findIndex((text) => text.includes('"aria-setsize"'));
    const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf('"aria-setsize"'));
    assert.match(originalSource, /page\/RowElement\.java$/);
    assert.match(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine], /aria-setsize/);
  }
});

test('it installs from a git URL, building as it does', { fullRunOnly: true, timeout: 2_400_000 }, async () => {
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
    '123456790',
  );
  assert.deepEqual(await showByVite(fromGit), ['123456790', '123456790']);
});
