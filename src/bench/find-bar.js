// npm run bench:find. Types a word into Chromium's real find bar, in the gallery's WordNet page and in a plain page of
// the same rows. docs/benchmark.md has the method.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser, provideEngines } from '../../scripts/browser.js';
import { startServer } from '../../webapp/server/server.js';
import { startScreen } from '../test/browser/support/screen.js';
import { mainThreadMs, median } from './measuring.js';

const WORD = 'xylophone';
const KEY_INTERVAL_MS = 150;
const ROUNDS = Number(process.argv[2] ?? 3);

/** It runs in the page, and gives a document with the same styles, no script and every row. */
async function plainDocument() {
  const model = document.querySelector('#list .row').cloneNode(true);
  for (const name of model.getAttributeNames()) if (name !== 'class') model.removeAttribute(name);
  const rows = (await (await fetch('data/wordnet.json')).json()).map((sense, index) => {
    for (const [i, text] of [index + 1, ...sense].entries()) model.children[i].textContent = text;
    return model.outerHTML;
  });
  const styles = await (await fetch('shared/style.css')).text();
  const { width, height } = document.querySelector('#list').getBoundingClientRect();
  return `<!doctype html><title>WordNet</title><style>${styles}</style><h1>WordNet</h1>
    <div id="list" class="list" style="width:${width}px;height:${height}px;overflow:auto">${rows.join('')}</div>`;
}

/** In a new document, so that the gallery's scripts stop. */
async function makePlain(page) {
  const html = await page.evaluate(plainDocument);
  await page.goto('about:blank');
  await page.setContent(html, { timeout: 0 });
}

/** It runs in the page. The browser puts a match near the middle of its scroller. */
function isShowing(word) {
  const { left, top, width, height } = document.querySelector('#list').getBoundingClientRect();
  const rowAt = (share) => document.elementFromPoint(left + width / 2, top + height * share)?.closest('.row');
  const isFound = document.querySelector('[data-found]')?.textContent.includes(word);
  return isFound || [0.45, 0.5, 0.55].some((share) => rowAt(share)?.textContent.includes(word));
}

async function untilIdle(session) {
  for (let before = -Infinity, now = await mainThreadMs(session); now - before > 30; ) {
    await sleep(1000);
    [before, now] = [now, await mainThreadMs(session)];
  }
}

async function search(screen, origin, prepare) {
  const browser = await launchBrowser([], { headless: false, env: screen.env, defaultViewport: null });
  try {
    const [page] = await browser.pages();
    await page.goto(`${origin}/wordnet.html`);
    await page.waitForSelector('.row');
    await prepare?.(page);
    const session = await page.createCDPSession();
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await untilIdle(session);
    // There is no window manager to give the window the focus.
    await screen.run('xdotool', 'search', '--onlyvisible', '--name', 'WordNet', 'windowfocus', '%@');
    await page.click('h1');
    const start = await mainThreadMs(session);
    await screen.run('xdotool', 'key', 'ctrl+f', 'sleep', 0.5, 'type', '--delay', 2 * KEY_INTERVAL_MS, WORD);
    while (!(await page.evaluate(isShowing, WORD))) await sleep(100);
    const shown = await mainThreadMs(session);
    await untilIdle(session);
    return [shown - start, (await mainThreadMs(session)) - start];
  } finally {
    await browser.close();
  }
}

provideEngines(['chromium', 'windowed']);
const screen = await startScreen();
const { server, origin } = await startServer(0);
try {
  console.log('| Page | Until the match shows, s | Until all are counted, s |\n|---|---|---|');
  for (const [name, prepare] of [['tealist'], ['Plain', makePlain]]) {
    const runs = [];
    while (runs.length < ROUNDS) runs.push(await search(screen, origin, prepare));
    const seconds = (which) => (median(runs.map((run) => run[which])) / 1000).toFixed(1);
    console.log(`| ${name} | ${seconds(0)} | ${seconds(1)} |`);
  }
} finally {
  screen.close();
  server.close();
}
