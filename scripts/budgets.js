/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = { core: 33_800, list: 44_200, all: 96_500, script: 97_000, java: 37_400 };
