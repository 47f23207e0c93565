/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = {
  headless: 18_100,
  core: 40_300,
  list: 51_900,
  react: 47_800,
  all: 108_000,
  script: 108_700,
  java: 47_100,
};
