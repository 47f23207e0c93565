import { pageTest } from '../support/browser.js';

pageTest(
  'createList refuses a bad host or option, and leaves the page alone',
  async ({ createList, makeStage, throws, equal }) => {
    const { host } = makeStage();
    const before = document.body.innerHTML;
    for (const missing of [undefined, null, 7, {}, '#nobody', '<div>'])
      throws(() => createList(missing, {}), TypeError, 'host');
    throws(() => createList('#nobody', {}), TypeError, '"#nobody"');
    throws(() => createList(host, { items: [], count: 3 }), TypeError, 'count', 'items');
    for (const count of [-1, 2.5, Number.NaN, 2 ** 31, Infinity])
      throws(() => createList(host, { count }), RangeError, 'count', `${count}`);
    const wrongTypes = {
      count: '5',
      items: 'abc',
      key: {},
      render: 'x',
      itemSize: '30px',
      gap: '1',
      overscan: [1],
      header: '<h1>',
      empty: 3,
      tag: 'a b',
      label: 5,
      keepMounted: 3,
      positioning: 'absolute',
      initial: 'middle',
      onScroll: true,
      footer: document.body,
    };
    for (const [name, value] of Object.entries(wrongTypes))
      throws(() => createList(host, { [name]: value }), TypeError, name);
    const wrongNumbers = {
      itemSize: -1,
      estimateSize: Number.NaN,
      gap: -2,
      overscan: [0, -1],
      scrollPadding: Infinity,
      keepMounted: [1.5],
      renderAllUpTo: -1,
      initial: { index: 0.5 },
    };
    for (const [name, value] of Object.entries(wrongNumbers))
      throws(() => createList(host, { count: 10, [name]: value }), RangeError, name);
    for (const name of ['itemSize', 'estimateSize']) {
      for (const size of [-5, Number.NaN])
        throws(
          () => createList(host, { count: 10, [name]: (index) => (index === 7 ? size : 30) }),
          RangeError,
          name,
          `${size}`,
        );
    }
    equal(document.body.innerHTML, before);
  },
);

pageTest(
  'a host takes one view at a time, whichever copy of the library made it',
  async ({ mountAt, createList, throws, ok }) => {
    const view = await mountAt(50);
    const other = new Function(`${await (await fetch('/dist/list.min.js')).text()}\nreturn Tealist`)();
    ok(other.createList !== createList, 'another copy');
    throws(() => createList(view.host, {}), TypeError, 'host');
    throws(() => other.createList(view.host, {}), TypeError, 'host');
    (await view.paint()).movedFrom(view.start, 0);
  },
);

pageTest('a method refuses a bad argument, and changes nothing', async ({ mountAt, mount, throws, equal }) => {
  const view = await mountAt(50);
  const { list } = view;
  const before = view.host.innerHTML;
  const withIndex = [
    (index) => list.update(index, {}),
    (index) => list.move(index, 0),
    (index) => list.move(0, index),
    (index) => list.splice(index, 0, [{}]),
    (index) => list.splice(0, index),
    (index) => list.refresh(index),
    (index) => list.offsetOf(index),
    (index) => list.sizeOf(index),
  ];
  for (const call of withIndex) {
    for (const index of [-1, 1.5, Number.NaN, 10_001, 2 ** 32]) throws(() => call(index), RangeError, `${index}`);
    throws(() => call('3'), TypeError, '"3"');
  }
  for (const index of [1.5, Number.NaN]) throws(() => list.scrollToIndex(index), RangeError, 'index', `${index}`);
  equal([await list.scrollToIndex(-1), await list.scrollToIndex(10_000)], [false, false]);
  throws(() => list.setCount(-1), RangeError, 'count');
  throws(() => list.scrollBy(Number.NaN), RangeError, 'delta');
  throws(() => list.scrollToOffset(Infinity), RangeError, 'offset');
  throws(() => list.scrollToIndex(0, { align: 'top' }), TypeError, 'align', '"top"');
  throws(() => list.scrollToEnd({ duration: -1 }), RangeError, 'duration');
  throws(() => list.setItems(null), TypeError, 'items');
  throws(() => list.setItems([], { scroll: 'top' }), TypeError, 'scroll');
  throws(() => list.append({ id: 1 }), TypeError, 'items');
  throws(() => list.setOptions({ items: [], gap: 9, itemSize: () => -1, label: 3 }), TypeError, 'label');
  throws(() => list.setOptions({ gap: 9, itemSize: () => -1 }), RangeError, 'itemSize');
  await view.paint();
  equal([view.host.innerHTML, list.count], [before, 10_000]);
  throws(() => mount({ count: 5 }).list.append([1]), TypeError, 'count');
});

pageTest(
  'a size function that goes bad later is reported, and the rows still show',
  async ({ mountAt, takeErrors, ok }) => {
    const view = await mountAt(0, { count: 5, itemSize: (index) => (index === 8 ? -1 : 30), render: undefined });
    view.list.setCount(100);
    (await view.paint()).covered();
    const errors = takeErrors();
    ok(
      errors.length > 0 && errors.every((message) => /RangeError.*itemSize.*-1/.test(message)),
      `a RangeError, not ${errors}`,
    );
  },
);

pageTest('an unknown option warns once, naming the nearest', async ({ mount, equal }) => {
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  mount({ estimatedSize: 3 });
  mount({ estimatedSize: 3 }).list.scrollToIndex(0, { behaviour: 'smooth' });
  equal(warnings, ['tealist: unknown option "estimatedSize"', 'tealist: unknown option "behaviour"']);
});
