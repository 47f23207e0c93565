// Fails if a download is over its budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify_sync } from 'terser';
import { build } from 'vite';
import { BUDGETS } from './budgets.js';
import { root } from './shell.js';

/** What an app that imports only these ships. */
function importing(names, entry) {
  const stdin = { contents: `export ${names} from './dist/${entry}.js';`, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: 'esm', packages: 'external', write: false });
  return minify_sync(outputFiles[0].text, { module: true, ecma: 2022, compress: { reduce_funcs: false } }).code;
}

const file = (name) => readFileSync(join(root, name));

const DOWNLOADS = [
  { name: 'createVirtualizer', code: importing('{ createVirtualizer }', 'index'), budget: BUDGETS.headless },
  { name: 'createList from tealist/core', code: importing('{ createList }', 'core'), budget: BUDGETS.core },
  { name: 'createList from tealist', code: importing('{ createList }', 'index'), budget: BUDGETS.list },
  {
    name: 'VirtualList from tealist/react/core',
    code: importing('{ VirtualList }', 'react/core'),
    budget: BUDGETS.react,
  },
  { name: 'VirtualList from tealist/react', code: importing('{ VirtualList }', 'react'), budget: BUDGETS.fullReact },
  { name: 'all of tealist', code: importing('*', 'index'), budget: BUDGETS.all },
  { name: 'the script-tag file', code: file('dist/tealist.min.js'), budget: BUDGETS.script },
  { name: 'the script-tag file for a list', code: file('dist/list.min.js'), budget: BUDGETS.listScript },
  { name: 'the elements', code: file('dist/elements.min.js'), budget: BUDGETS.elements },
  { name: 'a Java application with a plain list', code: file('target/plain-list/plain-list.js'), budget: BUDGETS.java },
];

const weigh = (code) => gzipSync(code, { level: 9 }).length;

const ROUTES = {
  'the list': ['VirtualList', 'react'],
  'the list from core': ['VirtualList', 'react/core'],
  'the hook': ['useVirtualizer', 'react'],
};
const OTHER_ROUTES = { table: ['VirtualTable, withSelection', 'react'], tree: ['VirtualTree', 'react'] };

/** What each route of an application downloads, when Vite has split it. */
async function weighRoutes(routes) {
  const plugin = {
    name: 'routes',
    resolveId: (id) => (id in routes ? id : null),
    load: (id) =>
      id in routes
        ? `import { ${routes[id][0]} } from ${JSON.stringify(join(root, `dist/${routes[id][1]}.js`))}; use(${routes[id][0]});`
        : null,
  };
  const rolldownOptions = { input: Object.keys(routes), external: ['react', 'react-dom'] };
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [plugin],
    build: { write: false, rolldownOptions },
  });
  return (route) => {
    const chunks = new Set([output.find(({ facadeModuleId }) => facadeModuleId === route)]);
    for (const { imports } of chunks)
      for (const chunk of output) if (imports.includes(chunk.fileName)) chunks.add(chunk);
    return [...chunks].reduce((sum, { code }) => sum + weigh(code), 0);
  };
}

const among = await weighRoutes({ ...ROUTES, ...OTHER_ROUTES });
for (const [name, route] of Object.entries(ROUTES)) {
  const budget = Math.floor(BUDGETS.routeAmongOthers * (await weighRoutes({ [name]: route }))(name));
  DOWNLOADS.push({ name: `a route with ${name}, beside other routes`, size: among(name), budget });
}

for (const { name, code, budget, size = weigh(code) } of DOWNLOADS) {
  console.log(`${name}: ${size} bytes gzipped, ${size > budget ? 'OVER its' : 'within its'} budget of ${budget}`);
  if (size > budget) process.exitCode = 1;
}
