// How each engine is started, and what its driver cannot do.
import puppeteer from 'puppeteer-core';
import { findEngine, launchBrowser } from '../../../../scripts/browser.js';
import { startScreen } from './screen.js';
import { launchWebKit } from './webkit.js';

/** They spend processor time on each tab and each page load: old pages are kept, and the address bar is itself a page. */
const UNUSED_FEATURES = [
  'BackForwardCache',
  'RenderDocument',
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
];

const ENGINES = {
  chromium: {
    launch: (options) =>
      launchBrowser(['--enable-smooth-scrolling', '--disable-gpu', `--disable-features=${UNUSED_FEATURES}`], options),
    lacks: [],
  },
  firefox: {
    launch: (options) =>
      puppeteer.launch({
        ...options,
        browser: 'firefox',
        executablePath: findEngine('firefox'),
        // Scrollbars that take up room, as in the other engines.
        extraPrefsFirefox: {
          'widget.gtk.overlay-scrollbars.enabled': false,
          'browser.sessionhistory.max_total_viewers': 0,
        },
      }),
    lacks: ['devtools', 'touch'],
  },
  webkit: {
    launch: launchWebKit,
    lacks: ['devtools', 'touch', 'pixel ratio', 'scroll anchoring', 'navigation API', 'scrollend'],
  },
};

export const engineName = process.env.TEALIST_ENGINE ?? 'chromium';
export const isWindowed = Boolean(process.env.TEALIST_WINDOWED);

/** Gives the browser, and for a real window the screen that it is on. */
export async function launch() {
  const screen = isWindowed ? await startScreen() : undefined;
  const inWindow = screen && { headless: false, defaultViewport: null, env: screen.env };
  // Each case has a time limit, so a call into the page needs none.
  return { screen, browser: await ENGINES[engineName].launch({ protocolTimeout: 0, ...inWindow }) };
}

/** The first of these abilities that the engine's driver does not have. */
export const lacks = (name, abilities) => abilities.find((ability) => ENGINES[name].lacks.includes(ability));
