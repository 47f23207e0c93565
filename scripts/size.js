// Fails if a download is over its budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify_sync } from 'terser';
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
  { name: 'all of tealist', code: importing('*', 'index'), budget: BUDGETS.all },
  { name: 'the script-tag file', code: file('dist/tealist.min.js'), budget: BUDGETS.script },
  { name: 'the elements', code: file('dist/elements.min.js'), budget: BUDGETS.elements },
  { name: 'a Java application with a plain list', code: file('target/plain-list/plain-list.js'), budget: BUDGETS.java },
];

for (const { name, code, budget } of DOWNLOADS) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped, ${size > budget ? 'OVER its' : 'within its'} budget of ${budget}`);
  if (size > budget) process.exitCode = 1;
}
