// Runs the browser tests in the engines that TEALIST_ENGINES names, or else in Chromium and those that are present.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ENGINES, findEngine, provideEngines } from './browser.js';
import { fail, root } from './shell.js';

/** They are about packaging and tools, and not about what an engine does. */
const ONCE = /^(package|docs|demos|collection|angular|svelte|webjar)\./;
/** They also run on TeaVM's own output, in one layout each, and between them use every view and plugin. */
const UNLINKED =
  /^(animate|bad-input|changes|chat|core|find|groups|live-table|live-tree|load-more|reorder|selection|server-rows|source|state|table|tree|values|virtualizer)\./;

/** The quick run: the list's main promises, and each view. */
const QUICK = /^(core|frame-work|grid|rendering|scroll-to|table|tree)\./;
const quick = Boolean(process.env.TEALIST_QUICK);

const known = Object.keys(ENGINES);
const engines =
  process.env.TEALIST_ENGINES?.split(',') ?? known.filter((name) => name === 'chromium' || findEngine(name));
if (!engines.every((name) => known.includes(name))) fail(`TEALIST_ENGINES takes some of ${known}`);
provideEngines(engines);

const folder = join(root, 'src/test/browser');
const allFiles = readdirSync(folder).filter((name) => name.endsWith('.test.js') && (!quick || QUICK.test(name)));
const runs = engines.map((engine) => ({
  name: engine,
  files: allFiles.filter((name) => engine === 'chromium' || !ONCE.test(name)),
  env: { TEALIST_ENGINE: engine },
}));
if (engines.includes('chromium') && !quick)
  runs.push({
    name: 'chromium, unlinked',
    files: allFiles.filter((name) => UNLINKED.test(name)),
    env: { TEALIST_ENGINE: 'chromium', TEALIST_UNLINKED: '1' },
  });

const failed = runs.filter(({ name, files, env }) => {
  console.log(`\nIn ${name}:`);
  // Most of a case's time goes in waiting for frames, so more files run at once than there are cores.
  const args = ['--test', '--test-concurrency=3', '--test-reporter=spec', ...process.argv.slice(2), ...files];
  const options = { cwd: folder, stdio: 'inherit', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, args, options).status !== 0;
});
if (failed.length > 0) fail(`Tests failed in ${failed.map(({ name }) => name).join(' and ')}.`);
