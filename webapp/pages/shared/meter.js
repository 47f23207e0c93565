import { make } from './make.js';

const FRAMES = 30;

/** Shows how many rows are in the DOM, and the time from frame to frame while they change. */
export function addMeter(toolbar, hosts) {
  const [rows, pace] = [make('span'), make('span')];
  toolbar.append(make('span', { className: 'meter' }, rows, pace));
  let timing = false;

  async function time() {
    timing = true;
    const nextFrame = () => new Promise(requestAnimationFrame);
    const start = await nextFrame();
    let now;
    for (let frame = 0; frame < FRAMES; frame++) now = await nextFrame();
    pace.textContent = ` · ${((now - start) / FRAMES).toFixed(1)} ms a frame`;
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
