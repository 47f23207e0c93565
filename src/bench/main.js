// npm run bench [-- --scenes drag,prepend --libraries tealist,tanstack --rounds 1]. docs/benchmark.md has the method.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../../scripts/browser.js';
import { fail, root } from '../../scripts/shell.js';
import { bundleHarness, bundleList, bundleWhole } from './bundles.js';
import { median } from './measuring.js';
import { scenes } from './scenes.js';

const REACT_PEERS = ['tanstack-react', 'virtua', 'virtuoso', 'react-window', 'legend'];
const PEERS = ['tanstack', ...REACT_PEERS, 'lit', 'vlist', 'ag-grid'];
const LIBRARIES = ['tealist', 'tealist-react', ...PEERS, 'baseline'];

const text = { type: 'string' };
const { values: options } = parseArgs({ options: { scenes: text, libraries: text, rounds: text } });

function choose(option, all) {
  const chosen = options[option]?.split(',') ?? all;
  if (!chosen.every((name) => all.includes(name))) fail(`--${option} takes some of ${all.join(',')}`);
  return chosen;
}

/** The script that a page starts with, and for a cold scene the one that it then fetches. */
async function scriptsFor(library, scene) {
  if (!scene.isCold) return { first: await bundleWhole(library) };
  return { first: await bundleHarness(), later: await bundleList(library) };
}

async function inFreshPage(browser, { first, later }, scene, work) {
  const page = await browser.newPage();
  try {
    await page.goto(pathToFileURL(join(root, 'src/bench/index.html')).href);
    await page.addScriptTag({ url: first });
    if (!(await page.evaluate((data) => bench.prepare(data), scene.data))) return undefined;
    const session = await page.createCDPSession();
    await session.send('HeapProfiler.collectGarbage');
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return await work(page, session, later);
  } finally {
    await page.close();
  }
}

async function runScene(browser, libraries, scene, rounds) {
  const names = scene.only ? [scene.only] : libraries.filter((name) => !(scene.isCold && name === 'ag-grid'));
  const scripts = new Map();
  for (const name of names) scripts.set(name, await scriptsFor(name, scene));
  const results = new Map(names.map((name) => [name, { runs: [] }]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, { runs }] of results)
      runs.push(await inFreshPage(browser, scripts.get(name), scene, scene.measure));
  }
  for (const [name, result] of results) {
    const runs = result.runs.map((run) => [run].flat());
    result.figures = runs[0].map((_, place) => median(runs.map((run) => run[place])));
    if (result.figures[0] === undefined) results.delete(name);
    else if (scene.countFaults) result.faults = await inFreshPage(browser, scripts.get(name), scene, scene.countFaults);
  }
  return results;
}

function ratio(results, library, peers) {
  const ratios = (results.get(library)?.figures ?? []).map(
    (figure, place) => figure / Math.min(...peers.map((peer) => results.get(peer)?.figures[place] ?? Infinity)),
  );
  return ratios[0] > 0 && ratios[0] < Infinity ? ratios.map((one) => one.toFixed(2)).join('; ') : '–';
}

function tableRow(name, scene, libraries, results) {
  const cell = (result) =>
    result
      ? `${result.figures.map((figure) => figure.toPrecision(3)).join('; ')}${result.faults ? ` (${result.faults}✗)` : ''}`
      : '–';
  return [
    `${name}, ${scene.unit}`,
    ...libraries.map((library) => cell(results.get(library === 'tealist' ? (scene.only ?? library) : library))),
    ratio(results, 'tealist', PEERS),
    ratio(results, 'tealist-react', REACT_PEERS),
  ];
}

const libraries = choose('libraries', LIBRARIES);
const browser = await launchBrowser();
const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
try {
  console.log(`${await browser.version()}. ✗ counts frames that were blank or lost the first visible row.\n`);
  print(['Scene', ...libraries, 'tealist ÷ best peer', 'tealist-react ÷ best React peer']);
  print(Array(libraries.length + 3).fill('---'));
  for (const name of choose('scenes', Object.keys(scenes))) {
    print(
      tableRow(
        name,
        scenes[name],
        libraries,
        await runScene(browser, libraries, scenes[name], Number(options.rounds ?? 3)),
      ),
    );
  }
} finally {
  await browser.close();
}
