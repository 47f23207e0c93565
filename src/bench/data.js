// npm run bench:data. What changes of data cost, in Chromium. docs/benchmark.md has the method.
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/browser.js';
import { root } from '../../scripts/shell.js';
import { readCities } from '../../webapp/build/data.js';

/** It runs in the page. Each job prepares, and gives the work to time. */
async function measure(names) {
  const mount = (create, options) => {
    const host = document.body.appendChild(document.createElement('div'));
    host.style.cssText = 'height:600px;width:600px';
    const view = Tealist[create](host, options);
    cleanups.push(() => view.destroy() ?? host.remove());
    void view.scrolling;
    return view;
  };
  const cleanups = [];
  const rows = (count) =>
    Array.from({ length: count }, (_, id) => ({
      id,
      name: names[(id * 7919) % names.length],
      price: (id * 7919) % 100_003,
    }));
  const folder = (count) => [{ id: -1, children: Array.from({ length: count }, (_, id) => ({ id })) }];
  const tree = (count) => mount('createTree', { roots: folder(count), key: 'id', text: String, checkboxes: true });
  const table = (items, sort) =>
    mount('createTable', { items, key: 'id', sort, columns: [{ field: 'name' }, { field: 'price' }] });
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const comparators = { name: (a, b) => compare(a.name, b.name), price: (a, b) => a.price - b.price };

  const jobs = {
    'indexOfKey among 1,000,000': () => {
      const items = rows(1_000_000);
      const list = mount('createList', { items, key: 'id' });
      return [() => list.indexOfKey(999_999), () => items.findIndex((item) => item.id === 999_999)];
    },
  };
  for (const [field, kind] of [
    ['name', 'text'],
    ['price', 'numbers'],
  ]) {
    jobs[`A first sort of 100,000, by ${kind}`] = () => {
      const items = rows(100_000);
      const view = table(items);
      return [() => view.setOptions({ sort: [{ field }] }), () => items.toSorted(comparators[field])];
    };
    jobs[`setItems on that table, five of them changed, by ${kind}`] = () => {
      const items = rows(100_000);
      const view = table(items, [{ field }]);
      const next = items.map((item, i) => (i % 20_000 === 77 ? { ...items[i + 500], id: item.id } : item));
      return [() => view.setItems(next), () => next.toSorted(comparators[field])];
    };
  }
  for (const count of [100_000, 1_000_000]) {
    const size = count.toLocaleString('en');
    jobs[`A tree's setChecked with ${size} keys`] = () => {
      const [view, keys] = [tree(count), Array.from({ length: count }, (_, id) => id)];
      return [() => view.setChecked(keys)];
    };
    jobs[`A tree's setRoots with ${size} nodes`] = () => {
      const [view, roots] = [tree(count), folder(count)];
      return [() => view.setRoots(roots)];
    };
  }

  const time = (work) => {
    gc();
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  const results = [];
  for (const [name, prepare] of Object.entries(jobs)) {
    const runs = [];
    while (runs.length < 7) {
      runs.push(prepare().map(time));
      for (const cleanup of cleanups.splice(0)) cleanup();
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
    results.push([name, ...[0, 1].map((which) => median(runs.map((times) => times[which]))?.toFixed(1) ?? '')]);
  }
  return results;
}

const browser = await launchBrowser(['--js-flags=--expose-gc']);
const page = await browser.newPage();
await page.addScriptTag({ path: join(root, 'dist/tealist.min.js') });
const results = await page.evaluate(
  measure,
  readCities().map(({ name }) => name),
);
await browser.close();
for (const cells of [['Job', 'tealist, ms', 'Array, ms'], ['---', '---', '---'], ...results])
  console.log(`| ${cells.join(' | ')} |`);
