// `npm run test:model` is the long run. TEALIST_SEEDS=from-to picks the seeds.
import { pageTest } from '../support/browser.js';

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

const VIEWS = ['host', 'host', 'grid', 'table', 'tree'];

// A seed picks one set of surroundings, so there are more and shorter runs of this model.
for (let seed = 3 * from - 2; seed <= 3 * to; seed++) {
  pageTest(
    `a page with a view in it paints what its plain twin does, from seed ${seed}`,
    async (kit, run) => (await import('/src/test/browser/page/page-model.js')).runPageModel(kit, run),
    { argument: { seed, steps: 25 }, layouts: [VIEWS[seed % VIEWS.length]], needs: ['scroll anchoring'] },
  );
}
