// Drives JavaSample.java, which uses the Java API as an application would.
import { pageTest } from '../support/browser.js';

function javaTest(name, body, argument) {
  for (const target of ['JavaScript', 'WebAssembly']) {
    const withSample = `async (kit, argument) => {
      kit.sample = await (await import('./java-sample.js')).loadSample('${target}');
      await (${body})(kit, argument);
    }`;
    pageTest(`${name}, in ${target}`, withSample, { argument, fullRunOnly: target === 'WebAssembly' });
  }
}

javaTest(
  'a Java application shows, changes and scrolls a list',
  async ({ makeStage, atPaint, near, equal, ok, takeErrors }) => {
    const { Picture } = await import('./picture.js');
    const { sample } = kit;
    const stage = makeStage();
    const paint = () => atPaint(() => new Picture(stage, 2 ** 31 - 1).covered());

    sample.showPeople(stage.host);
    const start = await paint();
    equal(start.reader.text, 'Person 5000');
    sample.changeAboveTheReader();
    equal((await paint()).movedFrom(start, 0).reader.index, 2000);

    sample.tryBadInput();
    equal(sample.takeLog().split('\n'), [
      'tealist: index must be a whole number from 0 to 4999, not -1',
      'tealist: gap must be a finite number of 0 or more, not -2',
      'tealist: count must be a whole number from 0 to 2147483647, not -3',
    ]);
    sample.renameWithNoName(5001);
    (await paint()).movedFrom(start, 0);
    ok(/a person with no name/.test(takeErrors()), 'the exception to be reported');

    sample.glideTo(7000);
    let log = '';
    for (; !log; log = sample.takeLog()) await paint();
    equal(log, 'arrived true');
    near((await paint()).item(7000).end, 600);

    sample.showIndexes(stage.host);
    equal((await paint()).rows.at(-1).text, '2147483646');
  },
);

javaTest('a Java application loads, groups, follows and restores', async ({ makeStage, atPaint, near, equal }) => {
  const { Picture } = await import('./picture.js');
  const { sample } = kit;
  const stage = makeStage();
  const until = async (condition) => {
    for (let frames = 0; frames < 600; frames++) {
      const frame = await atPaint(() => new Picture(stage));
      if (condition(frame)) return frame;
    }
    throw new Error(`never came true: ${condition} ${kit.takeErrors()}`);
  };

  const state = { version: 1, row: 700_020, offset: -5, key: 700_020 };
  sample.showRemotePeople(stage.host, JSON.stringify(state));
  const remote = await until((frame) => frame.rows.length > 0 && !stage.host.ariaBusy);
  near(remote.covered().item(700_020).start, -5);
  equal([remote.headers[0].text, sample.takeLog()], ['Thousand 700', 'PAGE offline']);
  equal(JSON.parse(sample.saveAndClose()), state);

  sample.showChat(stage.host);
  near((await until((frame) => frame.rows[0]?.start <= -200)).item(29).end, 600);
});

javaTest('a Java application shows a grid, a table and a tree', async ({ makeStage, atPaint, equal, near }) => {
  const { sample } = kit;
  const show = async (method) => {
    document.body.replaceChildren();
    const { host } = makeStage();
    sample[method](host);
    await atPaint();
    return (selector) => host.querySelector(selector);
  };

  const grid = await show('showGrid');
  equal(sample.takeLog(), 'columns 4\ncolumns 2');
  near(grid('[data-index="5000"]').getBoundingClientRect().top, 0);

  const table = await show('showTable');
  equal([sample.takeLog(), table('[data-index="10"]').textContent], ['id 9989', '9989Person 9989']);
  equal(table('th').ariaSort, 'descending');

  const tree = await show('showTree');
  tree('[data-index="2"] [data-part=content]').click();
  equal(sample.takeLog(), '19 rows, 11 checked\nselected [20]');
});

javaTest('a Java application searches, selects, reorders and can be found', async ({ makeStage, atPaint, equal }) => {
  const { sample } = kit;
  const { host } = makeStage();
  sample.showAddOns(host);
  while (!host.querySelector('[data-part=find]')?.textContent) await atPaint();
  equal(host.querySelector('[data-part=find]').textContent, 'Person 299Person 199Person 99Zoë 99');
  const row = host.querySelector('[data-index="1"]');
  row.click();
  row.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', altKey: true, bubbles: true, cancelable: true }));
  equal(sample.takeLog(), 'selected [199]\nmoved 1 to 2');
});

javaTest('a Java application places rows of its own', async ({ makeStage, atPaint, equal, near }) => {
  const { Picture } = await import('./picture.js');
  const { sample } = kit;
  const stage = makeStage('overflow:auto');
  sample.showOwnRows(stage.host);
  let log = '';
  for (; !log; log = sample.takeLog()) await atPaint();
  equal(log, 'arrived true');
  near((await atPaint(() => new Picture(stage))).covered().item(700_000).end, 600);
});

javaTest('a virtualizer with no scroller goes to an offset by its latest estimate', async ({ sample, equal }) =>
  equal(sample.askDetachedVirtualizer(), '20000 200'),
);

javaTest('a Java application pins rows, follows by a rule and restores a place', async (kit) => {
  const { sample } = kit;
  const stage = kit.makeStage();
  const view = kit.watch({}, stage);
  sample.showFeed(stage.host);
  await view.rest();
  sample.postFirst(-1);
  kit.near((await view.rest()).item(-1).start, 0);
  view.scrollBy(500);
  const reading = await view.rest();
  const state = sample.saveState();
  sample.postLast(1001);
  (await view.rest()).movedFrom(reading, 0);
  sample.postLast(1002);
  const end = await view.rest();
  kit.near(end.item(1002).end, 600);
  kit.near(end.item(-1).start, 0, 'the pinned row');
  sample.restoreState(state);
  (await view.rest()).movedFrom(reading, 0);
});

javaTest("Java's own values sort and filter by their own order", async ({ makeStage, atPaint, equal }) => {
  const { sample } = kit;
  sample.queryTasks();
  equal(sample.takeLog().split('\n'), [
    '[0, 1, 2]',
    '[2, 0, 1]',
    '[0, 1, 2]',
    '[0, 2, 1]',
    '[1]',
    '[1, 2]',
    '[1, 2]',
    '[2]',
  ]);
  const { host } = makeStage();
  sample.showTasks(host);
  await atPaint();
  equal(
    [sample.takeLog(), host.textContent, host.querySelector('.row-2 td').offsetWidth],
    ['[1, 0, 2]', '!HIGHMEDIUMLOWall', 90],
  );
});

javaTest(
  'a Java application saves and restores a tree with checks under a lazy node',
  async ({ makeStage, atPaint, equal }) => {
    const { sample } = kit;
    let state = '';
    for (let round = 0; round < 2; round++) {
      sample.restoreTree(makeStage().host, state);
      let log = '';
      for (let frame = 0; !log && frame < 100; frame++) log = await atPaint(sample.takeLog);
      equal(log.split('\n')[0], '[21] [2] 5');
      state = log.split('\n')[1];
    }
  },
);

const BLOCKING = {
  'at the edges': ['edges', '10,11,12,13,14,15,16', 'START offline'],
  'for pages': ['pages', '4998,4999', ''],
  'and fails its load if a page has no items': ['null', '', "tealist: a loader's items must not be null"],
  "for a tree's children": ['tree', '1,10,11,2', "2 tealist: a node's key must be unique in the tree, not 2"],
  'and is interrupted when its answer is no longer wanted': ['abort', '2', 'interrupted'],
};

for (const [name, expected] of Object.entries(BLOCKING)) {
  javaTest(
    `a loader may block ${name}`,
    async ({ sample, makeStage, atPaint, sleep, equal, takeErrors }, [kind, lastRows, log]) => {
      const { host } = makeStage();
      const rows = () =>
        atPaint(() => Array.from(host.querySelectorAll('[data-index]'), (row) => row.textContent).join());
      sample.showBlocking(host, kind);
      let logged = '';
      for (let frame = 0; frame < 600 && !((await rows()).endsWith(lastRows) && logged === log); frame++)
        logged += sample.takeLog();
      await sleep(100);
      equal([(await rows()).slice(-lastRows.length), logged + sample.takeLog()], [lastRows, log]);
      equal(takeErrors().length, kind === 'tree' ? 1 : 0);
    },
    expected,
  );
}

javaTest(
  'a row that blocks is told what to do instead, and the others show',
  async ({ sample, makeStage, atPaint, equal, takeErrors }) => {
    const { host } = makeStage();
    sample.showBlocking(host, 'render');
    await atPaint();
    equal(
      [host.textContent, takeErrors().map((message) => message.includes('loadAfterBlocking') || message)],
      ['13', [true]],
    );
  },
);

javaTest('a whole number is the same key in any width', async ({ sample, makeStage, atPaint, equal }) => {
  const [table, tree] = [makeStage().host, makeStage().host];
  sample.showLongKeys(table, tree);
  await atPaint();
  equal(sample.takeLog(), '997 true 600\n[21] true');
  equal(
    [table.querySelector('thead').textContent, table.querySelector('[aria-selected=true]').textContent],
    ['idName', '300Person 300'],
  );
});

javaTest('one call adds the theme', async ({ sample, makeStage, atPaint, equal }) => {
  const { host } = makeStage();
  sample.showPeople(host);
  const isPadded = () => atPaint(() => getComputedStyle(host.querySelector('[data-index]')).paddingLeft !== '0px');
  sample.addTheme();
  equal(await isPadded(), true);
  sample.removeTheme();
  equal(await isPadded(), false);
});

javaTest('a Java application gives roles and a threshold', async ({ sample, makeStage, atPaint, equal }) => {
  const { host } = makeStage();
  equal(
    [sample.showMenu(host), await atPaint(() => host.querySelector('[data-index]').role)],
    ['menu true', 'menuitem'],
  );
});

javaTest("a Java application works with a server's data, a chat's own loading and a combobox", async (kit) => {
  const { sample, makeStage, atPaint, equal, near, element } = kit;
  const until = async (condition) => {
    for (let frames = 0; frames < 600 && !condition(); frames++) await atPaint();
    return atPaint(() => kit.ok(condition(), `${condition}`));
  };
  const press = (key) => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const { host } = makeStage();
  sample.showOrders(host);
  await until(() => host.querySelector('[data-part=detail]')?.textContent === 'About 41');
  near(
    host.querySelector('[data-index="40"]').getBoundingClientRect().top,
    host.querySelector('thead').getBoundingClientRect().bottom,
  );
  equal(
    Array.from(host.querySelectorAll('th'), (title) => `${title.textContent}.${title.className}`),
    ['Order.', 'id.number'],
  );
  equal(
    [host.querySelector('thead input').ariaLabel, host.querySelector('[aria-selected=false]').dataset.index],
    ['Alle', '42'],
  );
  equal(sample.takeLog().split('\n').at(-1), 'SelectionValue[allExcept=true, keys=[42]] false');
  host.dispatchEvent(new Event('focus-cell'));
  await until(() => document.activeElement.matches('[data-index="43"] > td'));
  press('Enter');
  await until(() => host.querySelector('[role=alert]')?.textContent === 'Failed');
  equal(sample.takeLog().split('\n').slice(0, 2), [
    'SelectionValue[allExcept=false, keys=[]] false',
    "tealist: the answer's start must be 0, as was asked for, not 100",
  ]);
  host.remove();

  const chat = makeStage().host;
  sample.showAssistant(chat);
  await atPaint();
  chat.dispatchEvent(new Event('ask'));
  near(
    await atPaint(() => chat.querySelector('[data-index="55"]').getBoundingClientRect().top),
    chat.getBoundingClientRect().top,
  );
  chat.remove();

  const field = document.body.appendChild(element('', '', 'input'));
  sample.showPopup(makeStage().host, field, makeStage().host);
  await until(() => document.activeElement.dataset.index === '300');
  field.focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await atPaint(() => press(key));
  equal(sample.takeLog().split('\n'), ['300 300', 'Sencha']);
});

javaTest(
  "columns, keys and collections are taken as Java's habits have them",
  async ({ sample, makeStage, atPaint, equal }) => {
    const { host } = makeStage();
    sample.showTeas(host, '{"version":1,"row":3,"offset":0,"key":200}');
    const cells = () =>
      atPaint(() => Array.from(host.querySelectorAll('[data-index="299"] td'), (cell) => cell.textContent));
    equal(await cells(), ['#200', 'Tea 200']);
    const [isLong, , , state] = sample.takeLog().split(' ');
    equal([isLong, typeof JSON.parse(state).key], ['true', 'number']);
    host.dispatchEvent(new Event('narrow'));
    equal(await cells(), ['200']);
  },
);

javaTest(
  "an exception's class, message and causes are reported",
  async ({ sample, makeStage, atPaint, ok, takeErrors }) => {
    sample.showFailingRow(makeStage().host);
    await atPaint();
    const [message] = takeErrors();
    ok(/IllegalStateException: no row\nCaused by: .*ArithmeticException: the cause/.test(message), message);
  },
);

javaTest('a null dereference in a loader ends the load, and harms no other view', async (kit) => {
  const { sample, makeStage, atPaint, equal, takeErrors } = kit;
  const [failing, blocked, later] = [0, 1, 2].map(() => makeStage('height:200px').host);
  sample.showNullDereference(failing);
  let log = '';
  for (let frame = 0; frame < 600 && !log; frame++) log = await atPaint(() => sample.takeLog());
  equal([log, failing.getAttribute('aria-busy')], ['failed at END', null]);
  takeErrors();
  sample.showBlocking(blocked, 'render');
  await atPaint();
  equal(
    takeErrors().map((message) => message.includes('loadAfterBlocking')),
    [true],
  );
  sample.showBlocking(later, 'pages');
  for (let frame = 0; frame < 600 && !later.textContent.endsWith('4999'); frame++) await atPaint();
  equal([later.textContent.slice(-4), blocked.textContent.includes('3')], ['4999', true]);
});
