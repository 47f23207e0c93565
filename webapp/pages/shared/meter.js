import { make } from './make.js';

const FRAMES = 30;

/** Shows how many rows are in the DOM, and the median time from frame to frame while they change. */
export function addMeter(toolbar, hosts) {
  const [rows, pace] = [make('span'), make('span')];
  toolbar.append(make('span', { className: 'meter' }, rows, pace));
  let timing = false;

  async function time() {
    timing = true;
    const nextFrame = () => new Promise(requestAnimationFrame);
    const times = [await nextFrame()];
    while (times.length <= FRAMES) times.push(await nextFrame());
    const lengths = times.slice(1).map((now, i) => now - times[i]);
    pace.textContent = ` · ${lengths.sort((a, b) => a - b)[FRAMES / 2].toFixed(1)} ms a frame`;
    timing = false;
  }

  function count() {
    rows.textContent = `${document.querySelectorAll('[data-index]').length} rows in the DOM`;
    if (!timing) time();
  }

  const observer = new MutationObserver(count);
  for (const host of hosts) observer.observe(host, { childList: true, subtree: true, attributeFilter: ['data-index'] });
  count();
}
