import { loadData } from './shared/load.js';
import { make } from './shared/make.js';

const scenes = await loadData('data/benchmark.json');

for (const { scene, meaning, results } of scenes.filter(({ results }) => results.length > 1)) {
  const longest = Math.max(...results.map(({ figure }) => figure));
  const rows = results
    .toSorted((a, b) => a.figure - b.figure)
    .map(({ library, figure, text }) => {
      const bar = make('span', { className: library.startsWith('tealist') ? 'bar ours' : 'bar' });
      bar.style.width = `${(45 * figure) / (longest || 1)}%`;
      return make('tr', {}, make('th', { scope: 'row' }, library), make('td', {}, bar, text));
    });
  document
    .querySelector('.charts')
    .append(make('table', {}, make('caption', {}, scene, make('small', {}, ` ${meaning}`)), ...rows));
}
