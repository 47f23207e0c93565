// An update never ends what the user is doing. TEALIST_SEEDS=from-to picks the seeds.
import assert from 'node:assert/strict';
import { driverTest } from '../support/browser.js';

const [from, to = from] = (process.env.TEALIST_SEEDS ?? '1-4').split('-').map(Number);

const ACTIVITIES = {
  async press({ mouse, call, id }) {
    await mouse.move(...(await call('pointAt', id, 'button')));
    await mouse.down();
    await call('change', id);
    await mouse.up();
    return [`click ${id}`];
  },
  async select({ page, mouse, call, id }) {
    await mouse.move(...(await call('pointAt', id, 'b')));
    await mouse.down();
    await call('change', id);
    await mouse.up();
    assert.deepEqual(await page.evaluate(() => model.selection?.keys() ?? model.view.selectedKeys), [id]);
    return [];
  },
  async type({ page, mouse, call, id }) {
    await mouse.click(...(await call('pointAt', id, 'input')));
    await page.evaluate(() => document.activeElement.select());
    await page.keyboard.type('ac');
    await page.keyboard.press('ArrowLeft');
    await call('change', id);
    await page.keyboard.type('b');
    await call('change', id);
    await page.evaluate(() => document.activeElement.blur());
    await page.evaluate(() => model.view.refresh());
    return [`change ${id} abc`];
  },
  async drag({ page, mouse, call, id }) {
    const [x, y] = await call('pointAt', id, 'b');
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x, y + 40, { steps: 2 });
    await call('change', id);
    await mouse.move(x, y + 170, { steps: 2 });
    await page.evaluate(() => kit.atPaint());
    assert.ok(await page.$(`[data-dragging][data-item="${id}"], [data-dragging] [data-item="${id}"]`));
    await mouse.up();
    return (await page.evaluate(() => kit.kind)) === 'tree' ? [`move ${id} true`] : [];
  },
  async load({ call }) {
    await call('loadThroughChanges');
    return [];
  },
};

for (let seed = from; seed <= to; seed++) {
  driverTest(
    `what the user is doing outlasts random changes, from seed ${seed}`,
    async (page) => {
      await page.evaluate(async (start) => {
        globalThis.model = new (await import('/src/test/browser/page/live-model.js')).LiveModel(kit, start);
        await kit.atPaint();
      }, seed);
      const call = (name, ...values) => page.evaluate(`model.${name}(...${JSON.stringify(values)})`);
      const names = Object.keys(ACTIVITIES);
      for (let step = 0; step < 8; step++) {
        const name = names[await call('random', names.length)];
        try {
          const id = await call('someId');
          await call('expectSettled', await ACTIVITIES[name]({ page, mouse: page.mouse, call, id }));
        } catch (error) {
          throw new Error(`seed ${seed}, step ${step} (${name}): ${error.message}`);
        }
      }
    },
    { views: ['table', 'tree'], everyEngine: true },
  );
}
