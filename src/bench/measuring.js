// What the benchmarks measure with.

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The main thread's CPU time so far, for a DevTools session that counts in thread ticks. */
export async function mainThreadMs(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

/** The main thread's CPU time for a step of the work, and for the task that one step in twenty exceeds. */
export async function timeSteps(page, steps, work) {
  await page.tracing.start({ categories: ['toplevel', 'blink.user_timing'] });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const [start, end] = ['start', 'end'].map((mark) => traceEvents.find(({ name }) => name === mark));
  const times = traceEvents
    .filter(({ name, pid, tid }) => name === 'ThreadControllerImpl::RunTask' && pid === start.pid && tid === start.tid)
    .filter(({ ts, dur }) => ts + dur > start.ts && ts < end.ts)
    .map(({ tdur = 0 }) => tdur / 1000)
    .sort((a, b) => b - a);
  return [times.reduce((sum, time) => sum + time) / steps, times[Math.floor(steps / 20)]];
}
