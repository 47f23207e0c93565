import { readFileSync } from 'node:fs';
import { DATA_VIEWS, driverTest, EVERY_LAYOUT, inPage, pageTest } from '../support/browser.js';

driverTest(
  'a saved state restores the same item at the same offset after a reload',
  async (page) => {
    await inPage(page, async ({ mountAt, ok }) => {
      const view = await mountAt(5000);
      view.scrollBy(-233);
      const { id, start } = (await view.rest()).reader;
      const state = JSON.stringify(view.list.getState());
      ok(state.length < 1000, 'a small state');
      sessionStorage.saved = JSON.stringify({ id, start, state });
    });
    await page.reload();
    await inPage(page, async ({ mount, makeItems, near }) => {
      const { id, start, state } = JSON.parse(sessionStorage.saved);
      const view = mount({ items: makeItems(10_300, -300), initial: JSON.parse(state) });
      for (let frame = 0; frame < 20; frame++) near((await view.paint()).covered().item(id).start, start);
    });
  },
  { layouts: EVERY_LAYOUT, views: DATA_VIEWS },
);

const stored = JSON.parse(readFileSync(new URL('stored-states.json', import.meta.url), 'utf8'));

pageTest(
  'the states that releases have stored still open',
  async ({ mount, makeItems, near, equal }, samples) => {
    for (const { state, index, start } of samples) {
      const view = mount({ items: makeItems(2000, -100), initial: state });
      near((await view.paint()).row(index).start, start);
      equal(view.list.getState().row, index);
    }
    equal(mount({ initial: { index: 700, offset: -12.5 } }).list.getState(), samples[0].state);
  },
  { argument: stored, views: ['grid'] },
);

pageTest(
  'the place comes back at another width, and by index when the key is gone',
  async ({ mountAt, mount, makeItems, near }) => {
    const render = (row, { id }) => row.append('words that wrap '.repeat(5 + (id % 9)));
    const initial = (await mountAt(500, { render, initial: { index: 500, offset: -8 } })).list.getState();
    near((await mount({ render, initial }, 'width:250px').paint()).covered().row(500).start, -8);
    near((await mount({ initial, items: makeItems(900, 5000) }).paint()).row(500).start, -8);
    near((await mount({ initial, items: makeItems(40, 5000) }).paint()).row(39).end, 600);
  },
  { views: DATA_VIEWS },
);

pageTest(
  'the place waits for data that comes later, from any loader',
  async ({ mountAt, mount, makeItems, makeBackend, near, equal }) => {
    const initial = (await mountAt(0, { initial: { index: 130, offset: -8 } })).list.getState();
    const late = mount({ items: [], initial });
    await late.rest();
    equal(late.list.getState(), initial);
    late.list.setItems(makeItems(900, -50));
    near((await late.paint()).item(130).start, -8);
    late.host.remove();

    for (const [options, state] of [
      [{ source: makeBackend().source }, { ...initial, row: 160 }],
      [{ items: [], loadAfter: makeBackend().loadAfter }, initial],
    ]) {
      const view = mount({ ...options, initial: state });
      await view.until((frame) => frame.rows.some(({ id }) => id === '130') && !view.host.ariaBusy);
      near((await view.rest()).item(130).start, -8);
      view.host.remove();
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a state is plain JSON under 1 kB, whatever the keys',
  async ({ mount, equal, ok }) => {
    for (const items of [[], ['\u0000'.repeat(5000)], [{}], [Number.NaN], [10n], ['語'.repeat(290)]]) {
      const state = mount({ items, key: undefined, render() {} }).list.getState();
      ok(new Blob([JSON.stringify(state)]).size < 1000, 'a small state');
      equal(Object.entries(JSON.parse(JSON.stringify(state))), Object.entries(state));
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'a damaged or unknown state warns and starts at the top',
  async ({ mount, near, equal }) => {
    const good = { version: 1, row: 500, offset: 0 };
    for (const initial of [
      {},
      [],
      { version: 1 },
      { ...good, version: 2 },
      { ...good, row: -1 },
      { ...good, row: '500' },
      { ...good, offset: null },
    ]) {
      const warnings = [];
      console.warn = (message) => warnings.push(message);
      near((await mount({ initial }).paint()).row(0).start, 0);
      equal(warnings.length, 1, `warnings for ${JSON.stringify(initial)}`);
    }
  },
  { views: DATA_VIEWS },
);

pageTest(
  'restoreState goes back to a place, also after the data has changed',
  async ({ mountAt, makeItems, equal }) => {
    const view = await mountAt(5000);
    view.scrollBy(-233);
    const saved = await view.rest();
    const state = view.list.getState();
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    const smooth = view.list.scrollToIndex(20, { behavior: 'smooth' });
    view.list.prepend(makeItems(300, -300));
    await view.paint();
    view.list.restoreState(state);
    (await view.paint()).covered().keptAs(saved);
    equal(await smooth, false, 'the scroll that it replaced');
    view.list.restoreState({ damaged: true });
    view.list.setOptions({ initial: 'end' });
    (await view.rest()).keptAs(saved);
    equal([warnings.length, warnings[1].includes('restoreState')], [2, true]);
  },
  { layouts: EVERY_LAYOUT, views: DATA_VIEWS },
);
