/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = {
  headless: 16_700,
  core: 40_900,
  list: 53_900,
  react: 48_800,
  all: 114_000,
  script: 114_000,
  elements: 72_200,
  java: 47_700,
};
