// Reads the page as it is about to be painted: in a frame's last ResizeObserver round.

/** Each probe is deeper than any row and than the one before, so resizing it earns one more round. */
const ROUNDS = 4;
const DEPTH = 30;

const probes = [];
let waiting = [];

function poke(probe) {
  probe.style.width = probe.style.width === '1px' ? '2px' : '1px';
}

function setUp() {
  let parent = document.createElement('div');
  parent.style.cssText = 'position:fixed;top:0;left:0;visibility:hidden';
  document.documentElement.append(parent);
  for (let depth = 0; depth < DEPTH + ROUNDS; depth++) {
    parent = parent.appendChild(document.createElement('div'));
    if (depth >= DEPTH) probes.push(parent);
  }
}

const observer = new ResizeObserver((entries) => {
  const round = Math.max(...entries.map(({ target }) => probes.indexOf(target)));
  if (round < ROUNDS - 1) {
    observer.observe(probes[round + 1]);
    poke(probes[round + 1]);
    return;
  }
  observer.disconnect();
  const readers = waiting;
  waiting = [];
  for (const read of readers) read();
});

/** Resolves, once the next frame has been painted, with what `read` saw just before that. */
export function atPaint(read = () => {}) {
  if (probes.length === 0) setUp();
  return new Promise((resolve, reject) => {
    waiting.push(() => {
      const { port1, port2 } = new MessageChannel();
      try {
        const seen = read();
        port1.onmessage = () => resolve(seen);
        port2.postMessage(0);
      } catch (error) {
        reject(error);
      }
    });
    observer.observe(probes[0]);
    poke(probes[0]);
  });
}

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
