import assert from 'node:assert/strict';
import { driverTest, inPage, pageTest, WITH_IOS } from '../support/browser.js';

pageTest(
  'follow keeps the end in view as rows arrive and the last one grows',
  async ({ mount, makeItems, sizeName, near, equal }) => {
    const changes = [];
    const view = mount({ follow: true, initial: 'end', onAtEndChange: (atEnd) => changes.push(atEnd) });
    const { list } = view;
    const expectEnd = async () => near((await view.paint()).covered().row(list.count - 1).end, 600, 'the end');
    await expectEnd();
    for (let frame = 1; frame <= 40; frame++) {
      if (frame % 10 === 0) list.append(makeItems(frame, list.count));
      else if (frame % 2) list.elementAt(list.count - 1).style[sizeName] = `${100 + frame * 20.3}px`;
      else list.update(list.count - 1, { id: list.count - 1, size: 100 + frame * 20.3 });
      await expectEnd();
    }
    equal([changes, list.atEnd], [[true], true]);
  },
  { layouts: WITH_IOS },
);

pageTest('follow holds when a picture loads late or the host shrinks', async ({ mount, element, near }) => {
  const view = mount({ follow: true, initial: 'end', footer: element('height:20px') });
  await view.rest();
  const expectEnd = (frame) => near(frame.row(9999).end, frame.size - 20, 'the end');
  const row = view.list.elementAt(9998);
  row.style.height = '';
  const picture = row.appendChild(new Image());
  picture.src = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="50" height="300"/>';
  await view.until(() => picture.height === 300, expectEnd);
  for (const height of [400, 250, 500]) {
    view.host.style.height = `${height}px`;
    expectEnd(await view.paint());
  }
});

pageTest(
  'scrolling up by a few pixels lets go, and returning takes hold again',
  async ({ mount, makeItems, near, equal }) => {
    const view = mount({ follow: true, initial: 'end' });
    const { list } = view;
    const atEnd = await view.rest();
    view.scrollBy(-3);
    list.append(makeItems(5, list.count));
    await view.rest((frame) => frame.movedFrom(atEnd, -3));
    equal(list.atEnd, false);
    for (const goBack of [() => view.scrollTo(view.maxOffset), () => list.scrollToEnd()]) {
      goBack();
      list.append(makeItems(5, list.count));
      await view.paint();
      list.append(makeItems(5, list.count));
      near((await view.rest()).row(list.count - 1).end, 600);
      list.scrollToIndex(50);
      await view.paint();
      list.append(makeItems(5, list.count));
      near((await view.rest()).row(50).start, 0);
    }
  },
  { layouts: WITH_IOS },
);

driverTest(
  'the wheel lets go of a stream and catches it again',
  async (page) => {
    await inPage(page, async ({ mount }) => {
      const { list, rest } = mount({ follow: true, initial: 'end' });
      await rest();
      setInterval(() => list.append([{ id: list.count, size: 30 }]), 16);
    });
    await page.mouse.move(300, 300);
    await page.mouse.wheel({ deltaY: -120 });
    await inPage(page, async ({ view }) => {
      await view.until(() => !view.list.atEnd);
      const before = await view.rest();
      for (let frame = 0; frame < 10; frame++) (await view.paint()).movedFrom(before, 0);
    });
    for (let tick = 0; tick < 12; tick++) await page.mouse.wheel({ deltaY: 1000 });
    await inPage(page, async ({ view, near }) => {
      await view.rest();
      for (let frame = 0; frame < 10; frame++) near((await view.paint()).rows.at(-1).end, 600, 'the end');
    });
  },
  { everyEngine: true },
);

driverTest(
  'a log that is trimmed while the wheel turns against its end goes on showing that',
  async (page) => {
    await inPage(page, async ({ mount }) => {
      const { list, host, rest } = mount({ follow: true, initial: 'end' });
      await rest();
      host.addEventListener('wheel', () => setTimeout(() => list.splice(0, 1000), 20), { passive: true });
    });
    await page.mouse.move(300, 300);
    for (let tick = 0; tick < 4; tick++) await page.mouse.wheel({ deltaY: 1000 });
    await inPage(page, async ({ view, near, sleep }) => {
      await view.until(() => view.list.count < 10_000);
      await sleep(700);
      view.list.splice(0, 1000);
      near((await view.rest()).covered().rows.at(-1).end, 600, 'the end');
    });
  },
  { everyEngine: true },
);

pageTest('without follow, the reader at the end stays on their row', async ({ mount, makeItems, equal }) => {
  const view = mount({ initial: 'end' });
  await view.rest();
  view.scrollBy(-200);
  const before = await view.paint();
  view.scrollTo(view.maxOffset);
  view.list.append(makeItems(50, 10_000));
  (await view.rest()).movedFrom(before, 200);
  equal(view.list.atEnd, false);
});

pageTest(
  "follow: 'smooth' glides to new rows, and counts as at the end meanwhile",
  async ({ mount, makeItems, near, ok, equal }) => {
    const changes = [];
    const view = mount({ follow: 'smooth', initial: 'end', onAtEndChange: (atEnd) => changes.push(atEnd) });
    await view.rest();
    const stop = view.record();
    view.list.append(makeItems(3, 10_000));
    await view.paint();
    view.list.append(makeItems(2, 10_003));
    const frames = await stop();
    const ends = frames.map((frame) => frame.covered().row(9999).end);
    ok(new Set(ends).size > 3 && ends.every((end, i) => i === 0 || end <= ends[i - 1] + 0.1), `a glide, not ${ends}`);
    near(frames.at(-1).row(10_004).end, 600);
    equal(changes, [true]);
  },
);

pageTest(
  "gravity: 'end' rests short content at the end, and history comes above it",
  async ({ mount, makeItems, near }) => {
    const view = mount({ items: makeItems(2), gravity: 'end', follow: true });
    near((await view.paint()).row(1).end, 600);
    view.list.append(makeItems(1, 2));
    let before = await view.paint();
    near(before.row(2).end, 600);
    for (const [count, firstId] of [
      [2, -2],
      [100, -102],
    ]) {
      view.list.prepend(makeItems(count, firstId));
      before = await view.rest((frame) => frame.covered().movedFrom(before, 0));
    }
    view.list.setItems(makeItems(1));
    near((await view.paint()).row(0).end, 600);
    view.list.setOptions({ gravity: 'start' });
    near((await view.paint()).row(0).start, 0);
  },
  { layouts: ['host', 'horizontal', 'rtl'] },
);

driverTest(
  'a log that is trimmed while it is followed stays at its end, in a flat heap',
  async (page) => {
    await inPage(page, async ({ mount }) => {
      // The items are plain numbers, so that all the heap's growth is the list's.
      kit.numbers = (length, first) => Array.from({ length }, (_, i) => first + i);
      kit.next = 100_000;
      await mount({ items: kit.numbers(100_000, 0), key: undefined, follow: true, initial: 'end', create() {} }).rest();
    });
    const session = await page.createCDPSession();
    const heapAfterLogging = async () => {
      await inPage(page, async ({ view, numbers, near, equal }) => {
        for (let batch = 0; batch < 1000; batch++, kit.next += 16) {
          view.list.append(numbers(16, kit.next));
          view.list.splice(0, 16);
          equal(view.list.atEnd, true);
          if (batch % 50 === 0) near((await view.paint()).covered().item(kit.next + 15).end, 600);
        }
      });
      await session.send('HeapProfiler.collectGarbage');
      return (await page.metrics()).JSHeapUsedSize;
    };
    await heapAfterLogging();
    const before = await heapAfterLogging();
    const growth = (await heapAfterLogging()) - before;
    assert.ok(growth < 150_000, `the heap grew by ${growth} bytes`);
  },
  { needs: ['devtools'], timeout: 120_000 },
);

pageTest('a stream of tasks shares passes, and no frame is behind', async ({ mount, near, ok }) => {
  let passes = 0;
  const view = mount({ follow: true, initial: 'end', onRangeChange: () => passes++ });
  await view.rest();
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => view.list.append([{ id: view.list.count }]);
  while (view.list.count < 13_000) {
    for (let message = 0; message < 100; message++) port2.postMessage(0);
    const frame = await view.paint();
    near(frame.row(frame.count - 1).end, 600);
  }
  // Without a task that can go before the messages, as in WebKit, a burst like this shares few.
  if (globalThis.scheduler) ok(passes < 600, `far fewer passes than changes, not ${passes}`);
});

pageTest('a scroll just after the list has opened does not take hold of the end', async ({ mount }) => {
  const view = mount({ follow: true });
  const start = await view.paint();
  view.scrollBy(100);
  (await view.rest()).movedFrom(start, 100);
});

pageTest(
  'a follow function decides at each append, wherever the reader is',
  async ({ mount, near, equal }) => {
    const asked = [];
    const follow = ({ added, atEnd }) => {
      asked.push([added.map(({ id }) => id), atEnd]);
      return added[0].how ?? atEnd;
    };
    const view = mount({ follow, initial: 'end' });
    const add = async (id, how) => {
      view.list.append([{ id, how }]);
      await view.paint();
      return view.rest();
    };
    await view.rest();
    near((await add(-1)).item(-1).end, 600);
    view.scrollBy(-900);
    const reading = await view.rest();
    (await add(-2)).stillAs(reading);
    near((await add(-3, true)).item(-3).end, 600);
    const atEnd = view.picture();
    (await add(-4, false)).stillAs(atEnd);
    near((await add(-5, 'smooth')).item(-5).end, 600);
    view.list.prepend([{ id: -6 }]);
    view.list.update(3, { id: 2 });
    await view.rest();
    equal(asked, [
      [[-1], true],
      [[-2], false],
      [[-3], false],
      [[-4], true],
      [[-5], false],
    ]);
  },
  { layouts: ['host', 'window', 'rtl'] },
);

pageTest('a follow function that throws or answers nonsense is reported', async ({ mount, near, ok, takeErrors }) => {
  const view = mount({ follow: ({ added }) => added[0].decide(), initial: 'end' });
  await view.rest();
  view.list.append([{ id: -1 }]);
  near((await view.rest()).item(-1).end, 600);
  ok(/decide/.test(takeErrors()), 'the exception');
  view.list.append([{ id: -2, decide: () => 'yes' }]);
  await view.rest();
  ok(/follow's result/.test(takeErrors()), 'an error that names the option');
});

for (const followStart of [true, 'smooth']) {
  pageTest(
    `followStart: ${followStart} shows new rows at the start, until the reader leaves it`,
    async ({ mount, makeItems, near }, how) => {
      const view = mount({ followStart: how });
      await view.rest();
      for (const first of [-3, -6]) {
        view.list.prepend(makeItems(3, first));
        await view.paint();
        near((await view.rest((frame) => frame.covered())).item(first).start, 0);
      }
      view.scrollBy(50);
      const reading = await view.rest();
      view.list.prepend(makeItems(3, -9));
      await view.rest((frame) => frame.stillAs(reading));
    },
    { layouts: ['host', 'window', 'rtl'], argument: followStart },
  );
}

pageTest(
  'pages of history are not followed, at either end',
  async ({ mount, makeItems, sleep, equal }) => {
    for (const [option, loader, initial] of [
      ['follow', 'loadAfter', 'end'],
      ['followStart', 'loadBefore', undefined],
    ]) {
      let loads = 0;
      const load = async () => {
        await sleep(150);
        return makeItems(30, ++loads * 1000);
      };
      const view = mount({ items: makeItems(30), initial, [option]: true, [loader]: load });
      const before = await view.paint();
      await view.until(() => view.list.count > 30);
      await sleep(500);
      (await view.rest()).stillAs(before);
      equal(loads, 1, `the number of calls to ${loader}`);
      view.scrollTo(0);
      view.list.destroy();
      view.host.remove();
    }
  },
  { layouts: ['host', 'window'] },
);

pageTest(
  'within atEndThreshold of the end, the user counts as being there',
  async ({ mount, equal, throws }) => {
    const told = [];
    const view = mount({ initial: 'end', atEndThreshold: 100, onAtEndChange: (atEnd) => told.push(atEnd) });
    for (const [distance, atEnd] of [
      [0, true],
      [-80, true],
      [-40, false],
      [40, true],
    ]) {
      view.scrollBy(distance);
      await view.rest();
      equal([view.list.atEnd, told.at(-1)], [atEnd, atEnd]);
    }
    throws(() => view.list.setOptions({ atEndThreshold: -1 }), RangeError, 'atEndThreshold');
  },
  { layouts: ['host', 'rtl'], views: ['grid', 'table'] },
);

pageTest(
  'follow takes a user who rests within atEndThreshold to the end, and no other',
  async ({ mount, makeItems, near }) => {
    const view = mount({ items: makeItems(300), initial: 'end', follow: true, atEndThreshold: 100 });
    await view.rest();
    view.scrollBy(-80);
    await view.rest();
    view.list.append(makeItems(1, 300));
    near((await view.rest()).row(300).end, 600);
    view.scrollBy(-120);
    const before = await view.rest();
    view.list.append(makeItems(1, 301));
    (await view.rest()).movedFrom(before, 0);
  },
  { layouts: ['host', 'window', 'rtl'] },
);
