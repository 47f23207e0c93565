// Drives pages that have a <tea-list> or a <tea-table> with the id "host".

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { driverTest } from './browser.js';
import { WITH_MANY_STEPS } from './cases.js';
import { openOffice } from './office.js';

/** The same in every engine's driver. */
export async function until(page, condition, argument) {
  for (let tries = 0; tries < 400; tries++) {
    if (await page.evaluate(condition, argument).catch(() => false)) return;
    await sleep(50);
  }
  assert.fail(`never came true: ${condition} for ${JSON.stringify(argument)}`);
}

export const idle = async (page) => {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await until(page, () => window.host?.view?.count >= 0 && !host.ariaBusy && !host.view.scrolling);
};

export const goTo = async (page, index) => {
  await page.evaluate((row) => host.view.scrollToIndex(row), index);
  await idle(page);
};

/** What the form with this id would submit, less what is empty. */
export const sent = (page, form = 'bulk') =>
  page.evaluate(
    (id) =>
      [...new FormData(document.getElementById(id))]
        .filter(([, value]) => value)
        .map((pair) => pair.join('='))
        .sort(),
    form,
  );

/** Waits for the pause after a change of the filters, and for the rows. */
export async function settled(page) {
  await sleep(300);
  await idle(page);
}

export async function typeIn(page, selector, text) {
  await page.click(selector);
  await page.keyboard.type(text);
}

export const setSearch = async (page, text) => {
  await page.evaluate(
    (value) =>
      Object.assign(document.querySelector('[name=q]'), { value }).dispatchEvent(new Event('input', { bubbles: true })),
    text,
  );
  await settled(page);
};

export const shownIds = (page) =>
  page.evaluate(() => Array.from(host.querySelectorAll('[data-index][id]'), ({ id }) => id));

/** A case on a page of the back office that support/office.js serves. `use` gets the page and the office. */
export function officeTest(name, setup, use, options) {
  driverTest(
    name,
    async (page) => {
      const kitPage = await page.evaluate(() => location.href);
      const office = openOffice(setup);
      await page.goto(new URL(`${office.path}page${setup.query ?? ''}`, kitPage).href);
      await idle(page);
      try {
        await use(page, office);
        assert.deepEqual(await page.evaluate(() => window.errors ?? []), []);
      } finally {
        await page.goto(kitPage);
      }
    },
    { ...WITH_MANY_STEPS, ...options },
  );
}
