// `npm run test:model` is the long run. TEALIST_SEEDS=from-to picks the seeds.
import { pageTest } from './support/browser.js';

const [from, to = from] = (process.env.TEALIST_SEEDS ?? '1-2').split('-').map(Number);

for (let seed = from; seed <= to; seed++) {
  pageTest(
    `a view paints what a plain page does, from seed ${seed}`,
    async (kit, run) => (await import('/src/test/browser/page/model.js')).runModel(kit, run),
    {
      argument: { seed, steps: 100 },
      views: ['grid', 'table', 'tree'],
    },
  );
}
