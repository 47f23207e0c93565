// The part of the benchmark that runs in the page, bundled with one library.
import { atPaint, sleep } from '../test/browser/page/frames.js';
import { makeItems } from './rows.js';

const host = document.getElementById('host');

/** Most rows have the class. Those of AG Grid, the tree and PlainList.java are found by their roles. */
const ROWS = '.row, td, th, [role=gridcell], [role=columnheader], [role=treeitem], .plain [role=listitem]';

const afterPaint = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    requestAnimationFrame(() => port2.postMessage(0));
  });

function visibleRows() {
  const rows = [...host.querySelectorAll(ROWS)].filter((row) => row.checkVisibility({ visibilityProperty: true }));
  return rows
    .map((row) => ({ label: row.textContent, box: row.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom > 1 && box.top < 600)
    .sort((a, b) => a.box.top - b.box.top);
}

/** Whether the rows leave no blank space in the viewport. */
function isCovered() {
  return (
    visibleRows().reduce((reach, { box }) => (box.top <= reach + 2 ? Math.max(reach, box.bottom) : reach), 0) >= 598
  );
}

export function expose(library) {
  let items;
  let count;
  let options;
  let mount;
  let view;
  let scroller;

  globalThis.bench = {
    /** False if the library cannot take such data. */
    prepare(data) {
      ({ count, options, cards: this.showsCards } = data);
      items = data.items && makeItems(data.items);
      mount = library[data.layout ?? 'mount'];
      host.classList.toggle('tiles', ['grid', 'masonry', 'wall'].includes(data.layout));
      host.classList.toggle('bare', Boolean(data.bare));
      host.classList.toggle('plain', Boolean(data.plain));
      return Boolean(mount && (items || data.layout || library.takesCount) && !(data.cards && library.refusesCards));
    },

    /** Fetches a script that has only the library's `mount`, and mounts. Returns the milliseconds by the clock. */
    async coldStart(src) {
      const start = performance.now();
      await new Promise((onload) =>
        document.head.append(Object.assign(document.createElement('script'), { src, onload })),
      );
      mount = globalThis.cold.mount;
      await this.mount();
      return performance.now() - start;
    },

    async mount() {
      view = await mount(host, items, count, options);
      for (let frames = 0; !(await atPaint(isCovered)); frames++) {
        if (frames > 300) throw new Error('the viewport was never covered');
      }
    },

    /** False if the library cannot do the scene. */
    async settle({ startAt, prepend, first }) {
      if (first) await view[first]();
      if (prepend && !view.prepend) return false;
      scroller = [host, ...host.querySelectorAll('*')].find((element) =>
        /auto|scroll/.test(getComputedStyle(element).overflowY),
      );
      scroller.classList.add('scroller');
      if (startAt) view.scrollToIndex(startAt);
      await sleep(300);
      return true;
    },

    /** Does one of the view's own actions, and waits for the paint. */
    async act(name) {
      const result = view[name]();
      await afterPaint();
      return result;
    },

    /** Appends 1,000 rows a second, each in a task of its own, and trims the oldest. Returns the frames a second. */
    async stream(seconds) {
      const { list } = view;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        list.append([{ id: list.itemAt(list.count - 1).id + 1 }]);
        list.splice(0, 1);
      };
      const start = performance.now();
      let sent = 0;
      const timer = setInterval(() => {
        for (; sent < performance.now() - start; sent++) port2.postMessage(0);
      }, 4);
      let frames = 0;
      for (; performance.now() - start < seconds * 1000; frames++) await new Promise(requestAnimationFrame);
      clearInterval(timer);
      if (!(await atPaint(() => isCovered() && list.atEnd))) throw new Error('the end was lost');
      return frames / seconds;
    },

    /** Runs the frames. With `judge`, returns how many were blank or, in a prepend, lost the first visible row. */
    async run({ frames, scroll, pan, prepend, tick }, judge) {
      const first = judge && visibleRows()[0];
      const isRight = () =>
        isCovered() &&
        (!prepend ||
          visibleRows().some(({ label, box }) => label === first.label && Math.abs(box.top - first.box.top) <= 1));
      let faults = 0;
      performance.mark('start');
      for (let frame = 1; frame <= frames; frame++) {
        if (scroll) scroller.scrollTop += scroll;
        if (pan) scroller.scrollLeft += pan;
        if (prepend) view.prepend(makeItems(prepend, -frame * prepend));
        if (tick) view.tick(frame);
        if (!judge) await afterPaint();
        else if (!(await atPaint(isRight))) faults++;
      }
      performance.mark('end');
      return faults;
    },
  };
}
