// Features together: random options and add-ons on every kind of view. TEALIST_SEEDS=from-to picks the seeds.
import { driverTest, EVERY_LAYOUT } from '../support/browser.js';
import { engineName } from '../support/engines.js';

const USUAL_SEEDS = { chromium: '1-15', firefox: '16-20', webkit: '21-25' };
const [from, to = from] = (process.env.TEALIST_SEEDS ?? USUAL_SEEDS[engineName]).split('-').map(Number);
const RESTS = 5;
const STEPS_BETWEEN_RESTS = 6;

async function give(page, { wheel, click, key }) {
  if (key) return page.keyboard.press(key);
  await page.mouse.move(click ?? 200, click ?? 200);
  return click ? page.mouse.click(click, click) : page.mouse.wheel({ deltaY: wheel });
}

for (let seed = from; seed <= to; seed++) {
  // Only a list can be horizontal.
  const layouts = seed % 5 === 0 ? EVERY_LAYOUT : EVERY_LAYOUT.slice(0, 4);
  driverTest(
    `a view with random options comes to rest, from seed ${seed}`,
    async (page) => {
      await page.evaluate(async (start) => {
        globalThis.model = new (await import('/src/test/browser/page/options-model.js')).OptionsModel(kit, start);
      }, seed);
      for (let rest = 0; rest < RESTS; rest++) {
        for (let step = 0; step < STEPS_BETWEEN_RESTS; step++) {
          const input = await page.evaluate(() => model.step());
          if (input) await give(page, input);
        }
        await page.evaluate(() => model.checkAtRest());
      }
      await page.evaluate(() => model.destroy());
    },
    { layouts: [layouts[Math.floor(seed / 5) % layouts.length]] },
  );
}
