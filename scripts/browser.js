// Finds Chromium for the tests and the benchmark. Run as a script, it also installs Debian's where it may.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { fail, run } from './shell.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const isRoot = process.getuid?.() === 0;

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findBrowser() {
  const setting = process.env.TEALIST_BROWSER;
  if (setting && !existsSync(setting)) fail(`TEALIST_BROWSER names ${setting}, which does not exist.`);
  return setting || onPath(NAMES) || [MAC_CHROME].find(existsSync);
}

export function launchBrowser(args = []) {
  return puppeteer.launch({
    executablePath: findBrowser(),
    // Scrollbars take up room and can be dragged, as they do for users.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: ['--disable-quic', '--disable-component-update', ...(isRoot ? ['--no-sandbox'] : []), ...args],
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findBrowser()) {
  if (!isRoot || !onPath(['apt-get'])) {
    fail('Install Chromium (on Debian: sudo apt-get install chromium), or set TEALIST_BROWSER to its path.');
  }
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' });
}
