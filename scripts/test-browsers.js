// Runs the browser tests in the engines that TEALIST_ENGINES names, or else in Chromium and those that are present.
// Arguments narrow the run to the files whose paths contain one of them.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { ENGINES, findEngine, provideEngines } from './browser.js';
import { fail, root } from './shell.js';

/** They are about packaging and tools, and not about what an engine does. */
const CHROMIUM_ONLY = /\/(package|manual|gallery|collection|angular|angular-hosts|libraries|spring|svelte|webjar)\./;
/** They also run on TeaVM's own output, in one layout each, and between them use every view and plugin. */
const UNLINKED =
  /\/(animation|bad-input|changes|chat|core-entry|find|groups|live-table|live-tree|load-more|reading-line|reorder|selection|server-rows|source|saved-state|table|tree|values|virtualizer)\./;
/** The quick run: the list's main promises, and each view. */
const QUICK = /\/(core-entry|frame-cost|grid|rendering|scroll-to|table|tree)\./;
/** They need a real window, with the keys, the pointer and the clipboard of its screen. */
const WINDOWED = /\/windowed\./;
/** Each takes minutes, and so is a job of its own. */
const LONG = /\/(leaks|package)\./;
/** A case spends over half of its time waiting for frames. */
const JOBS_AT_ONCE = Number(process.env.TEALIST_JOBS ?? 2 * availableParallelism());

const FAILURE_LENGTH = 4000;

const quick = Boolean(process.env.TEALIST_QUICK);
const known = Object.keys(ENGINES);
const engines =
  process.env.TEALIST_ENGINES?.split(',') ?? known.filter((name) => name === 'chromium' || findEngine(name));
if (!engines.every((name) => known.includes(name))) fail(`TEALIST_ENGINES takes some of ${known}`);
provideEngines(engines);

const folder = join(root, 'src/test/browser');
const wanted = process.argv.slice(2);
const allFiles = readdirSync(folder, { recursive: true })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.test.js') && (!quick || QUICK.test(path)))
  .filter((path) => wanted.length === 0 || wanted.some((part) => path.includes(part)))
  .sort();
if (allFiles.length === 0) fail(`No test file's path contains any of: ${wanted.join(', ')}`);

/** Starting a browser costs as much as many cases, so each job has several files, and Firefox the most. */
const JOBS_IN = { chromium: 6, firefox: 2, webkit: 2, unlinked: 1, windowed: 1 };

function jobsOf(run, files, env) {
  const count = Math.min(files.length, JOBS_IN[run]);
  return Array.from({ length: count }, (_, job) => ({
    run,
    env,
    files: files.filter((_file, i) => i % count === job),
  }));
}

function planJobs() {
  const headless = allFiles.filter((path) => !WINDOWED.test(path));
  const everywhere = headless.filter((path) => !CHROMIUM_ONLY.test(path));
  const others = engines.filter((engine) => engine === 'firefox' || engine === 'webkit');
  const inWindows = engines
    .filter((engine) => engines.includes('windowed') && (engine === 'chromium' || engine === 'firefox'))
    .flatMap((engine) =>
      jobsOf(
        'windowed',
        allFiles.filter((path) => WINDOWED.test(path)),
        { TEALIST_ENGINE: engine, TEALIST_WINDOWED: '1' },
      ),
    );
  const inOthers = others.flatMap((engine) => jobsOf(engine, everywhere, { TEALIST_ENGINE: engine }));
  if (!engines.includes('chromium')) return [...inOthers, ...inWindows];
  const inChromium = (files) => jobsOf('chromium', files, { TEALIST_OTHER_ENGINES: others.join() });
  return [
    // The longest come first, so that none is left running alone.
    ...allFiles.filter((path) => LONG.test(path)).flatMap((path) => inChromium([path])),
    ...inOthers,
    ...inChromium(headless.filter((path) => !LONG.test(path))),
    ...inWindows,
    ...jobsOf('unlinked', quick ? [] : allFiles.filter((path) => UNLINKED.test(path)), { TEALIST_UNLINKED: '1' }),
  ];
}

const times = [];
const failures = [];

/** Its output is printed when it ends, so that jobs do not mix their lines. */
async function runJob({ run, files, env }) {
  const options = { cwd: folder, silent: true, execArgv: ['--test-reporter=spec'], env: { ...process.env, ...env } };
  const child = fork(join(folder, 'support/run-files.js'), files, options);
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => output.push(chunk));
  child.on('message', (time) => times.push({ run, ...time }));
  const [status] = await once(child, 'close');
  const report = String(Buffer.concat(output));
  console.log(`\nIn ${run}:\n${report}`);
  if (status !== 0) failures.push(`In ${run}:\n${report.split('✖ failing tests:').at(-1).slice(-FAILURE_LENGTH)}`);
}

function printTimes() {
  const rows = {};
  for (const { file, run, seconds } of times) rows[file] = { ...rows[file], [run]: Math.round(seconds) };
  const total = ([, row]) => Object.values(row).reduce((sum, seconds) => sum + seconds);
  console.log(`\nSeconds for each file, with ${JOBS_AT_ONCE} running at once:`);
  console.table(Object.fromEntries(Object.entries(rows).sort((a, b) => total(b) - total(a))));
}

const jobs = planJobs();
await Promise.all(
  Array.from({ length: JOBS_AT_ONCE }, async () => {
    while (jobs.length > 0) await runJob(jobs.shift());
  }),
);
printTimes();
// Again at the end, which may be all that is kept of a long log.
if (failures.length > 0) fail(`Tests failed.\n\n${failures.join('\n')}`);
