// How each engine is started, and what its driver cannot do.
import puppeteer from 'puppeteer-core';
import { findEngine, launchBrowser } from '../../../../scripts/browser.js';
import { launchWebKit } from './webkit.js';

const ENGINES = {
  chromium: {
    launch: () => launchBrowser(['--enable-smooth-scrolling', '--disable-features=BackForwardCache,RenderDocument']),
    lacks: [],
  },
  firefox: {
    launch: () =>
      puppeteer.launch({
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
  webkit: { launch: launchWebKit, lacks: ['devtools', 'touch', 'pixel ratio', 'scroll anchoring', 'navigation API'] },
};

export const engineName = process.env.TEALIST_ENGINE ?? 'chromium';
export const engine = ENGINES[engineName];
