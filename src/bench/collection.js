// npm run bench:collection. It needs no DOM, so it runs in Node. docs/benchmark.md has the method.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { createCollection } from '../../dist/index.js';
import { readCities } from '../../webapp/build/data.js';
import { median } from './measuring.js';

const OPTIONS = { key: 'id', searchFields: ['name'], locale: 'en' };
const print = (...cells) => console.log(`| ${cells.map((cell) => cell.toPrecision?.(3) ?? cell).join(' | ')} |`);

/** Evenly through the real cities, which repeat where there are too few. */
function cities(count) {
  const all = readCities();
  return Array.from({ length: count }, (_, id) => ({ ...all[Math.floor((id * all.length) / count)], id }));
}

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function usedMb() {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

function firstSearch(count) {
  const items = cities(count);
  const before = usedMb();
  let collection;
  const ms = time(() => {
    collection = createCollection(items, OPTIONS);
    collection.query({ search: 'san' });
  });
  const mb = usedMb() - before;
  console.log(JSON.stringify({ ms, mb, kept: collection.count + items.length }));
}

function compareWithArrays() {
  const items = cities(100_000);
  const collection = createCollection(items, OPTIONS);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const has = (word) => (city) => city.name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().includes(word);
  const inFrance = (city) => city.country === 'France';
  const sort = [{ field: 'name' }];
  const cases = {
    'search "san"': [{ search: 'san' }, has('san')],
    'search "berlin"': [{ search: 'berlin' }, has('berlin')],
    'filter by country': [{ filter: { country: 'France' } }, inFrance],
    'search "san", sorted': [{ search: 'san', sort }, has('san')],
    'filter by country, sorted': [{ filter: { country: 'France' }, sort }, inFrance],
  };
  print('Query', 'Found', 'Collection, ms', 'Array, ms', 'Times faster');
  print(...Array(5).fill('---'));
  for (const [name, [query, passes]] of Object.entries(cases)) {
    const scan = () =>
      query.sort ? items.filter(passes).sort((a, b) => compare(a.name, b.name)) : items.filter(passes);
    const [ours, theirs] = [() => collection.query(query), scan].map((work) =>
      median(Array.from({ length: 51 }, () => time(work))),
    );
    print(name, `${collection.query(query).length}`, ours, theirs, theirs / ours);
  }
}

function compareSizes() {
  print('Items', 'First search, ms', 'Heap, MB');
  print(...Array(3).fill('---'));
  for (const count of ['100000', '1000000']) {
    const run = () =>
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', fileURLToPath(import.meta.url), count]));
    const runs = Array.from({ length: 5 }, run);
    print(count, median(runs.map(({ ms }) => ms)), median(runs.map(({ mb }) => mb)));
  }
}

if (process.argv[2]) {
  firstSearch(Number(process.argv[2]));
} else {
  compareWithArrays();
  console.log();
  compareSizes();
}
