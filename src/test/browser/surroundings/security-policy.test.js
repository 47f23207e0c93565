import assert from 'node:assert/strict';
import { withPage } from '../support/browser.js';
import { test } from '../support/cases.js';

test('every view and add-on runs under a strict Content-Security-Policy, and text stays text', () =>
  withPage(async (page, origin) => {
    await page.goto(`${origin}/src/test/browser/page/strict.html`);
    assert.deepEqual(await page.evaluate(() => outcome), { shown: 5, markup: 0, problems: ['style-src-attr'] });
  }));
