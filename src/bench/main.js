// npm run bench [-- --scenes drag,prepend --libraries tealist,tanstack --rounds 3]. docs/benchmark.md has the method.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.js';
import { fail, root } from '../../scripts/shell.js';
import { scenes } from './scenes.js';

const PEERS = ['tanstack', 'virtua', 'virtuoso', 'react-window', 'lit', 'vlist'];
const LIBRARIES = ['tealist', 'tealist-react', ...PEERS, 'baseline'];
const folder = join(root, 'src/bench');

const text = { type: 'string' };
const { values: options } = parseArgs({ options: { scenes: text, libraries: text, rounds: text } });

function choose(option, all) {
  const chosen = options[option]?.split(',') ?? all;
  if (!chosen.every((name) => all.includes(name))) fail(`--${option} takes some of ${all.join(',')}`);
  return chosen;
}

async function bundle(library) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as library from './libraries/${library}.js'; import { expose } from './page.js'; expose(library);`,
      resolveDir: folder,
    },
    bundle: true,
    minify: !process.env.TEALIST_DEBUG,
    write: false,
    loader: { '.css': 'text' },
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

async function inFreshPage(browser, script, scene, work) {
  const page = await browser.newPage();
  try {
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await page.addScriptTag({ content: script });
    if (!(await page.evaluate((data) => bench.prepare(data), scene.data))) return undefined;
    const session = await page.createCDPSession();
    await session.send('HeapProfiler.collectGarbage');
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await work(page, session);
  } finally {
    await page.close();
  }
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function runScene(browser, scripts, scene, rounds) {
  const results = new Map(
    [...scripts.keys()].filter((name) => (scene.only ?? name) === name).map((name) => [name, { runs: [] }]),
  );
  for (let round = 0; round < rounds; round++) {
    for (const [name, { runs }] of results)
      runs.push(await inFreshPage(browser, scripts.get(name), scene, scene.measure));
  }
  for (const [name, result] of results) {
    result.figure = median(result.runs);
    if (result.figure === undefined) results.delete(name);
    else if (scene.countFaults) result.faults = await inFreshPage(browser, scripts.get(name), scene, scene.countFaults);
  }
  return results;
}

function tableRow(name, scene, libraries, results) {
  const cell = (result) =>
    result ? `${result.figure.toPrecision(3)}${result.faults ? ` (${result.faults}✗)` : ''}` : '–';
  const best = Math.min(...PEERS.map((peer) => results.get(peer)?.figure ?? Infinity));
  const ratio = results.get('tealist')?.figure / best;
  return [
    `${name}, ${scene.unit}`,
    ...libraries.map((library) => cell(results.get(library))),
    Number.isFinite(ratio) && Number.isFinite(best) ? ratio.toFixed(2) : '–',
  ];
}

const libraries = choose('libraries', LIBRARIES);
const scripts = new Map(await Promise.all(libraries.map(async (name) => [name, await bundle(name)])));
const browser = await launchBrowser();
const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
try {
  console.log(`${await browser.version()}. ✗ counts frames that were blank or lost the reader's row.\n`);
  print(['Scene', ...libraries, 'tealist ÷ best peer']);
  print(Array(libraries.length + 2).fill('---'));
  for (const name of choose('scenes', Object.keys(scenes))) {
    print(
      tableRow(
        name,
        scenes[name],
        libraries,
        await runScene(browser, scripts, scenes[name], Number(options.rounds ?? 5)),
      ),
    );
  }
} finally {
  await browser.close();
}
