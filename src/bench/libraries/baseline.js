// Knows every height and measures nothing: about the least that showing these rows can cost.
import { heightOf, OVERSCAN } from '../rows.js';
import { placedRows } from './placed-rows.js';

export const refusesCards = true;

export function mount(host, items) {
  const starts = new Float64Array(items.length + 1);
  for (let i = 0; i < items.length; i++) starts[i + 1] = starts[i] + heightOf(items[i].id);
  // Under the browser's height limit.
  const total = Math.min(starts[items.length], 33_000_000);
  const show = placedRows(host);

  function update() {
    const top = host.scrollTop;
    let index = 0;
    for (let step = 1 << 20; step > 0; step >>= 1) {
      if (starts[index + step] <= top - OVERSCAN) index += step;
    }
    const rows = [];
    for (; index < items.length && starts[index] < top + 600 + OVERSCAN; index++) {
      rows.push({ key: items[index].id, index, start: starts[index] });
    }
    show(rows, total);
  }

  host.addEventListener('scroll', update, { passive: true });
  update();
  return {};
}
