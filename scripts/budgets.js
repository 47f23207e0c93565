/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = {
  headless: 18_200,
  core: 40_900,
  list: 53_900,
  react: 49_200,
  all: 116_500,
  script: 117_300,
  elements: 76_000,
  java: 47_900,
};
