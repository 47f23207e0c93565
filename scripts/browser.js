// Finds the browsers for the tests and the benchmark. Run as a script, it installs Debian's Chromium where it may.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { fail, run } from './shell.js';

export const ENGINES = {
  chromium: {
    setting: 'TEALIST_BROWSER',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'],
    onMac: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    packages: ['chromium', 'fonts-dejavu-core'],
  },
  firefox: {
    setting: 'TEALIST_FIREFOX',
    names: ['firefox-esr', 'firefox', 'firefox.exe'],
    onMac: '/Applications/Firefox.app/Contents/MacOS/firefox',
    packages: ['firefox-esr'],
  },
  webkit: {
    setting: 'TEALIST_WEBKIT',
    names: ['WebKitWebDriver'],
    needs: ['Xvfb'],
    packages: ['webkit2gtk-driver', 'xvfb'],
  },
  /** Chromium and Firefox in real windows. */
  windowed: {
    setting: 'TEALIST_XDOTOOL',
    names: ['xdotool'],
    needs: ['Xvfb', 'xclip'],
    packages: ['xdotool', 'xclip', 'xvfb'],
  },
};

const isRoot = process.getuid?.() === 0;

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The path of the engine's browser, or of its driver. */
export function findEngine(engine) {
  const { setting, names, onMac, needs = [] } = ENGINES[engine];
  const given = process.env[setting];
  if (given && !existsSync(given)) fail(`${setting} names ${given}, which does not exist.`);
  if (!needs.every((name) => onPath([name]))) return undefined;
  return given || onPath(names) || [onMac].find(existsSync);
}

export function provideEngines(engines) {
  const missing = engines.filter((engine) => !findEngine(engine));
  if (missing.length === 0) return;
  const packages = missing.flatMap((engine) => ENGINES[engine].packages);
  if (!isRoot || !onPath(['apt-get'])) {
    const settings = missing.map((engine) => ENGINES[engine].setting).join(', ');
    fail(`Install ${missing.join(', ')} (on Debian: sudo apt-get install ${packages.join(' ')}), or set ${settings}.`);
  }
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}

export function launchBrowser(args = [], options = {}) {
  return puppeteer.launch({
    ...options,
    executablePath: findEngine('chromium'),
    // Scrollbars take up room and can be dragged, as they do for users.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: ['--disable-quic', '--disable-component-update', ...(isRoot ? ['--no-sandbox'] : []), ...args],
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) provideEngines(['chromium']);
