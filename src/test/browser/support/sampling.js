// Shares a case's layouts and views out among the engines, so that each runs in at least one.
import { createHash } from 'node:crypto';
import { engineName, lacks } from './engines.js';

const { TEALIST_THOROUGH, TEALIST_UNLINKED, TEALIST_QUICK, TEALIST_OTHER_ENGINES } = process.env;

/** The engines besides Chromium that run the same files. */
const others = TEALIST_OTHER_ENGINES?.split(',').filter(Boolean) ?? [];

/**
 * The variants that this run takes. Firefox, WebKit and the unlinked run take one each, another from case to case.
 * Chromium takes all that no other engine does, and always the first.
 */
export function shareOf(variants, name, needs) {
  if (TEALIST_THOROUGH) return variants;
  const [seed] = createHash('sha256').update(name).digest();
  const takenBy = (run) => variants[(seed + ['firefox', 'webkit', 'chromium'].indexOf(run)) % variants.length];
  if (engineName !== 'chromium' || TEALIST_UNLINKED || TEALIST_QUICK) return [takenBy(engineName)];
  const elsewhere = others.filter((other) => !lacks(other, needs)).map(takenBy);
  return variants.filter((variant, i) => i === 0 || !elsewhere.includes(variant));
}
