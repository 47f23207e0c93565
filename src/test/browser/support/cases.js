// Decides which cases a run takes, and how long each may last.
import { createHash } from 'node:crypto';
import { test as defineTest } from 'node:test';
import { engineName, isWindowed } from './engines.js';

/** `npm run test:all` sets it. */
export const isFullRun = Boolean(process.env.TEALIST_ALL);

export const USUAL_LIMIT = 30_000;

/** For a case that loads many pages, or takes many steps of real input. */
export const WITH_MANY_STEPS = { timeout: 90_000 };

/** For a case that first compiles a whole application. */
export const WITH_A_BUILD = { timeout: 90_000 };

/**
 * Node's `test`, with these options besides:
 * - `everyEngine`: `npm test` runs the case in Firefox and WebKit too.
 * - `fullRunOnly`: `npm test` leaves the case out, because it is long or needs a build of its own.
 */
export function test(name, ...rest) {
  const [body, { everyEngine, fullRunOnly, timeout = USUAL_LIMIT, ...options } = {}] = rest.reverse();
  const isUsual = !fullRunOnly && (engineName === 'chromium' || isWindowed || everyEngine);
  if (isUsual || isFullRun) defineTest(name, { ...options, timeout }, body);
}

/** The full run takes all of a case's layouts, views and versions of a framework. Any other takes one, which differs from case to case. */
export function variantsToRun(variants, name) {
  if (isFullRun && !process.env.TEALIST_UNLINKED) return variants;
  // With the number of variants, so that the choice of a version does not decide the choice of a view.
  const [seed] = createHash('sha256').update(`${name} ${variants.length}`).digest();
  return [variants[(seed + ['firefox', 'webkit', 'chromium'].indexOf(engineName)) % variants.length]];
}
