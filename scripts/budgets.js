/** The most that each download may weigh, in gzipped bytes. docs/benchmark.md says how they were set. */
export const BUDGETS = { core: 37_000, list: 48_200, all: 99_700, script: 100_400, java: 43_400 };
