// Each scene gives a figure for a library in a fresh page, or a mean and a slow frame, or nothing if the library cannot do it.

import { blankShare } from './blank-frames.js';
import { mainThreadMs, timeSteps } from './measuring.js';

async function cpuMs(session, work) {
  const before = await mainThreadMs(session);
  await work();
  return (await mainThreadMs(session)) - before;
}

async function heapMb(session) {
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

const mount = (page) => page.evaluate(() => bench.mount());

const mounting = (data) => ({ data, unit: 'ms', measure: (page, session) => cpuMs(session, () => mount(page)) });

/** `time` gets a function that fetches the script and mounts, and returns how long that took by the clock. */
const cold = (time) => ({
  data: { items: 10_000 },
  unit: 'ms',
  isCold: true,
  measure: (page, session, script) => time(() => page.evaluate((src) => bench.coldStart(src), script), session),
});

const heap = (data) => ({
  data,
  unit: 'MB',
  async measure(page, session) {
    const before = await heapMb(session);
    await mount(page);
    return (await heapMb(session)) - before;
  },
});

function perFrame(data, steps) {
  const action = { frames: 120, ...steps };
  const ready = async (page) => {
    await mount(page);
    return page.evaluate((a) => bench.settle(a), action);
  };
  return {
    data,
    unit: 'ms a frame',
    async measure(page) {
      if (await ready(page)) return timeSteps(page, action.frames, () => page.evaluate((a) => bench.run(a), action));
    },
    /** Judging costs time of its own, so it has a run to itself. */
    countFaults: async (page) => ((await ready(page)) ? page.evaluate((a) => bench.run(a, true), action) : 0),
  };
}

/** Following a log, after a warm-up. */
const log = (unit, measure) => ({
  data: { items: 100_000, options: { follow: true, initial: 'end' } },
  unit,
  only: 'tealist',
  async measure(page, session) {
    const stream = (seconds) => page.evaluate((s) => bench.stream(s), seconds);
    await mount(page);
    await stream(2);
    return measure(() => stream(4), session);
  },
});

/** The last of the actions, with its frame. Those before it set the stage. */
const action = (data, ...names) => ({
  data,
  unit: 'ms',
  only: 'tealist',
  async measure(page, session) {
    const act = (name) => page.evaluate((n) => bench.act(n), name);
    await mount(page);
    for (const name of names.slice(0, -1)) await act(name);
    return cpuMs(session, () => act(names.at(-1)));
  },
});

const inJava = (layout) => ({ ...perFrame({ layout, plain: true }, { scroll: 140 }), only: 'java' });

const withFields = (first) => ({
  ...perFrame({ layout: 'withFields', items: 200_000 }, { scroll: 140, first }),
  only: 'tealist',
});

const CARDS = { items: 10_000, cards: true };
const slowWheel = (data) => ({ data, unit: '% of frames blank', measure: blankShare });

export const scenes = {
  'cards-read': perFrame(CARDS, { scroll: 40 }),
  'cards-fling': perFrame(CARDS, { scroll: 140 }),
  'cards-mount': mounting(CARDS),
  'cards-drag': perFrame(CARDS, { scroll: 12_000, frames: 60 }),
  'cards-prepend': perFrame(CARDS, { prepend: 20, startAt: 5000, frames: 60 }),
  'cards-slow-wheel': slowWheel(CARDS),
  cold: cold((start, session) => cpuMs(session, start)),
  'cold-clock': cold((start) => start()),
  'mount-10k': mounting({ items: 10_000 }),
  'mount-1m': mounting({ items: 1_000_000 }),
  'scroll-10k': perFrame({ items: 10_000 }, { scroll: 140 }),
  'scroll-200k': perFrame({ items: 200_000 }, { scroll: 140 }),
  'scroll-2^31': { ...perFrame({ count: 2 ** 31 - 1 }, { scroll: 140 }), only: 'tealist' },
  drag: perFrame({ items: 200_000 }, { scroll: 61_000, frames: 100 }),
  prepend: perFrame({ items: 200_000 }, { prepend: 20, startAt: 5000 }),
  'slow-wheel': slowWheel({ items: 200_000 }),
  'set-items': action({ layout: 'withActions', items: 1_000_000 }, 'edit', 'setItems'),
  'select-all': action({ layout: 'withActions', items: 1_000_000 }, 'addSelection', 'selectAll'),
  'scroll-100k': { ...perFrame({ items: 100_000 }, { scroll: 140 }), only: 'tealist' },
  'scroll-100k-find': {
    ...perFrame({ layout: 'withActions', items: 100_000 }, { scroll: 140, first: 'addFind' }),
    only: 'tealist',
  },
  fields: withFields(),
  'fields-ticked': withFields('tickAll'),
  'fields-edited': withFields('editMany'),
  'find-slice': {
    data: { layout: 'withActions', items: 100_000 },
    unit: 'ms',
    only: 'tealist',
    measure: (page) => mount(page).then(() => page.evaluate(() => bench.act('addFind'))),
  },
  grid: perFrame({ layout: 'grid', items: 200_000 }, { scroll: 140 }),
  masonry: perFrame({ layout: 'masonry', items: 200_000 }, { scroll: 140 }),
  'masonry-sized': perFrame({ layout: 'wall', items: 200_000 }, { scroll: 140 }),
  table: perFrame({ layout: 'table' }, { scroll: 140 }),
  'table-sideways': perFrame({ layout: 'table' }, { pan: 140 }),
  'table-bare': perFrame({ layout: 'table', bare: true }, { scroll: 140 }),
  'live-table': { ...perFrame({ layout: 'liveTable', items: 100_000 }, { tick: true }), only: 'tealist' },
  'many-lists': { ...mounting({ layout: 'manyLists' }), only: 'tealist' },
  'many-lists-plain': { ...mounting({ layout: 'manyPlainLists' }), only: 'tealist' },
  tree: perFrame({ layout: 'tree' }, { scroll: 140 }),
  'tree-collapse': action({ layout: 'tree' }, 'collapse'),
  'tree-expand': action({ layout: 'tree' }, 'collapse', 'expand'),
  'tree-check': action({ layout: 'tree' }, 'check'),
  follow: log('frames a second', (stream) => stream()),
  'follow-heap': log('MB gained', async (stream, session) => {
    const before = await heapMb(session);
    await stream();
    return (await heapMb(session)) - before;
  }),
  'plain-npm': inJava('fromNpm'),
  'plain-javascript': inJava('inJavaScript'),
  'plain-wasm': inJava('inWebAssembly'),
  'heap-count': heap({ count: 1_000_000 }),
  'heap-items': heap({ items: 1_000_000 }),
};
