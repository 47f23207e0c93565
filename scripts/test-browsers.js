// Runs the browser tests in the engines that TEALIST_ENGINES names, or else in Chromium and those that are present.
// Arguments narrow the run to the files whose paths contain one of them, or with ! before it leave those out.
// With --install, it only installs the engines.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { ENGINES, findEngine, provideEngines } from './browser.js';
import { fail, root } from './shell.js';

/** They are about packaging and tools, and not about what an engine does. */
const CHROMIUM_ONLY =
  /\/(package|manual|gallery|collection|angular|angular-hosts|libraries|meta-frameworks|spring|svelte|webjar)\./;
/** They also run on TeaVM's own output, in one layout each, and between them use every view and plugin. */
const UNLINKED =
  /\/(animation|bad-input|changes|chat|core-entry|find|groups|live-table|live-tree|load-more|reading-line|reorder|selection|server-rows|source|saved-state|table|tree|values|virtualizer)\./;
/** They need a real window, with the keys, the pointer and the clipboard of its screen. */
const WINDOWED = /\/windowed\./;
/** Each is long enough to be a job of its own. */
const LONG = /\/(gallery|leaks|libraries|manual|meta-frameworks|package)\./;
/** A case spends over half of its time waiting for frames. */
const JOBS_AT_ONCE = Number(process.env.TEALIST_JOBS ?? 2 * availableParallelism());

const FAILURE_LENGTH = 4000;

const isFullRun = Boolean(process.env.TEALIST_ALL);
const known = Object.keys(ENGINES);
const engines =
  process.env.TEALIST_ENGINES?.split(',') ?? known.filter((name) => name === 'chromium' || findEngine(name));
if (!engines.every((name) => known.includes(name))) fail(`TEALIST_ENGINES takes some of ${known}`);
provideEngines(engines);
if (process.argv.includes('--install')) process.exit();

const folder = join(root, 'src/test/browser');
const wanted = process.argv.slice(2).filter((part) => !part.startsWith('!'));
const allFiles = readdirSync(folder, { recursive: true })
  .map((path) => path.replaceAll(sep, '/'))
  .filter(
    (path) =>
      path.endsWith('.test.js') && !process.argv.some((part) => part.startsWith('!') && path.includes(part.slice(1))),
  )
  .filter((path) => wanted.length === 0 || wanted.some((part) => path.includes(part)))
  .sort();
if (allFiles.length === 0) fail(`No test file's path contains any of: ${wanted.join(', ')}`);

/** The files of a job share a browser and the frameworks' bundles, each of which costs as much as many cases. */
function jobOf(path, run) {
  if (run !== 'chromium' && !isFullRun) return '';
  return LONG.test(path) ? path : path.match(/^frameworks\/react|^\w+/)[0];
}

function jobsOf(run, files, env) {
  const jobs = new Set(files.map((path) => jobOf(path, run)));
  return Array.from(jobs, (job) => ({ run, env, files: files.filter((path) => jobOf(path, run) === job) }));
}

function planJobs() {
  const headless = allFiles.filter((path) => !WINDOWED.test(path));
  const hasMarkedCase = (path) => readFileSync(join(folder, path), 'utf8').includes('everyEngine');
  const everywhere = headless.filter((path) => !CHROMIUM_ONLY.test(path) && (isFullRun || hasMarkedCase(path)));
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
  const unlinked = allFiles.filter((path) => isFullRun && UNLINKED.test(path));
  return [
    ...inOthers,
    ...jobsOf('chromium', headless, {}),
    ...jobsOf('unlinked', unlinked, { TEALIST_UNLINKED: '1' }),
    ...inWindows,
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

const lengthOf = ({ files }) => files.reduce((sum, path) => sum + statSync(join(folder, path)).size, 0);
// The longest come first, so that none is left running alone.
const jobs = planJobs().sort((a, b) => lengthOf(b) - lengthOf(a));
await Promise.all(
  Array.from({ length: JOBS_AT_ONCE }, async () => {
    while (jobs.length > 0) await runJob(jobs.shift());
  }),
);
printTimes();
// Again at the end, which may be all that is kept of a long log.
if (failures.length > 0) fail(`Tests failed.\n\n${failures.join('\n')}`);
