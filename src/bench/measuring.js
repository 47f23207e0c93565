// What the benchmarks measure with.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The main thread's CPU time so far, for a DevTools session that counts in thread ticks. */
export async function mainThreadMs(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}
