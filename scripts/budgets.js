/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = {
  headless: 17_500,
  core: 37_000,
  list: 48_700,
  react: 45_200,
  all: 100_700,
  script: 101_400,
  java: 43_500,
};
