// Fails if a download is over its budget. docs/benchmark.md says how the budgets were set.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './shell.js';

const BUDGETS = [
  { name: 'createList alone', file: 'list.js', bytes: 26_600 },
  { name: 'tealist/all', file: 'all.js', bytes: 50_000 },
  { name: 'the script-tag file', file: 'tealist.min.js', bytes: 50_000 },
];

for (const { name, file, bytes } of BUDGETS) {
  const size = gzipSync(readFileSync(join(root, 'dist', file)), { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped, ${size > bytes ? 'OVER its' : 'within its'} budget of ${bytes}`);
  if (size > bytes) process.exitCode = 1;
}
