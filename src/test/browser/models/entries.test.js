// What a form would send and what a selection holds equal a plain twin's. TEALIST_SEEDS=from-to picks the seeds.

import { angularTest } from '../support/angular.js';
import { driverTest } from '../support/browser.js';
import { WITH_MANY_STEPS } from '../support/cases.js';
import { runEntriesModel } from '../support/entries.js';
import { reactTest } from '../support/react.js';
import { vueTest } from '../support/vue.js';

const [from, to = from] = (process.env.TEALIST_SEEDS ?? '1-8').split('-').map(Number);
/** A sort during a composition in React and in Vue, and a row that is parked while its update waits. */
const HARD_SEEDS = process.env.TEALIST_SEEDS ? [] : [295, 256, 240];
const LAYOUTS = ['host', 'grid', 'table', 'tree'];
const FRAMEWORKS = { 1: ['react', reactTest], 4: ['vue', vueTest], 6: ['angular', angularTest] };

// Each seed has its view and its owner, so that a few hundred of them cover every pair.
for (const seed of [...Array.from({ length: to + 1 - from }, (_, i) => from + i), ...HARD_SEEDS]) {
  const [owner, frameworkTest] = FRAMEWORKS[seed % 7] ?? ['dom'];
  const name = `what the user has entered stays with its item, in ${owner}, from seed ${seed}`;
  const layouts = [LAYOUTS[seed % LAYOUTS.length]];
  const drive = (page) => runEntriesModel(page, owner, seed);
  if (frameworkTest) frameworkTest(name, () => {}, { ...WITH_MANY_STEPS, layouts, views: [], afterwards: drive });
  else driverTest(name, drive, { ...WITH_MANY_STEPS, layouts, everyEngine: true });
}
