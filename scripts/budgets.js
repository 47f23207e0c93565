/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = {
  headless: 16_700,
  core: 40_200,
  list: 52_600,
  react: 49_000,
  all: 116_400,
  script: 114_000,
  listScript: 55_000,
  fullReact: 63_200,
  /** Times what the route weighs in an application of its own. */
  routeAmongOthers: 1.3,
  elements: 64_000,
  java: 47_700,
};
