// Runs the browser tests in the engines that TEALIST_ENGINES names, or else in Chromium and those that are present.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ENGINES, findEngine, provideEngines } from './browser.js';
import { fail, root } from './shell.js';

/** They are about packaging and tools, and not about what an engine does. */
const ONCE = /^(package|docs|demos|collection)\./;

const known = Object.keys(ENGINES);
const engines =
  process.env.TEALIST_ENGINES?.split(',') ?? known.filter((name) => name === 'chromium' || findEngine(name));
if (!engines.every((name) => known.includes(name))) fail(`TEALIST_ENGINES takes some of ${known}`);
provideEngines(engines);

const folder = join(root, 'src/test/browser');
const failed = engines.filter((engine) => {
  console.log(`\nIn ${engine}:`);
  const files = readdirSync(folder).filter(
    (name) => name.endsWith('.test.js') && (engine === 'chromium' || !ONCE.test(name)),
  );
  // Most of a case's time goes in waiting for frames, so more files run at once than there are cores.
  const args = ['--test', '--test-concurrency=3', '--test-reporter=spec', ...process.argv.slice(2), ...files];
  return (
    spawnSync(process.execPath, args, {
      cwd: folder,
      stdio: 'inherit',
      env: { ...process.env, TEALIST_ENGINE: engine },
    }).status !== 0
  );
});
if (failed.length > 0) fail(`Tests failed in ${failed.join(' and ')}.`);
