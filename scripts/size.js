// Fails if a download is over its budget. docs/benchmark.md says how the budgets were set.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { minify_sync } from 'terser';
import { root } from './shell.js';

/** What an app that imports only these ships. */
function importing(names) {
  const stdin = { contents: `export { ${names} } from './dist/index.js';`, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: 'esm', write: false });
  return minify_sync(outputFiles[0].text, { module: true, ecma: 2022, compress: { reduce_funcs: false } }).code;
}

const file = (name) => readFileSync(join(root, 'dist', name));

const DOWNLOADS = [
  { name: 'createList alone', code: importing('createList'), budget: 29_100 },
  { name: 'tealist/all', code: file('all.js'), budget: 67_100 },
  { name: 'the script-tag file', code: file('tealist.min.js'), budget: 67_100 },
];

for (const { name, code, budget } of DOWNLOADS) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped, ${size > budget ? 'OVER its' : 'within its'} budget of ${budget}`);
  if (size > budget) process.exitCode = 1;
}
