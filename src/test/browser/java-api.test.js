// Drives JavaSample.java, which uses the Java API as an application would.
import { pageTest } from './support/browser.js';

pageTest(
  'a Java application shows, changes and scrolls a list',
  async ({ makeStage, atPaint, near, equal, ok, takeErrors }) => {
    const { Picture } = await import('./picture.js');
    const sample = await import('/target/sample/sample.js');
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

pageTest('a Java application loads, groups, follows and restores', async ({ makeStage, atPaint, near, equal }) => {
  const { Picture } = await import('./picture.js');
  const sample = await import('/target/sample/sample.js');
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

pageTest('a Java application shows a grid, a table and a tree', async ({ makeStage, atPaint, equal, near }) => {
  const sample = await import('/target/sample/sample.js');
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

pageTest('a Java application searches, selects, reorders and can be found', async ({ makeStage, atPaint, equal }) => {
  const sample = await import('/target/sample/sample.js');
  const { host } = makeStage();
  sample.showAddOns(host);
  while (!host.querySelector('[data-part=find]')?.textContent) await atPaint();
  equal(host.querySelector('[data-part=find]').textContent, 'Person 299Person 199Person 99Zoë 99');
  const row = host.querySelector('[data-index="1"]');
  row.click();
  row.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', altKey: true, bubbles: true, cancelable: true }));
  equal(sample.takeLog(), 'selected [199]\nmoved 1 to 2');
});

pageTest('a Java application places rows of its own', async ({ makeStage, atPaint, equal, near }) => {
  const { Picture } = await import('./picture.js');
  const sample = await import('/target/sample/sample.js');
  const stage = makeStage('overflow:auto');
  sample.showOwnRows(stage.host);
  let log = '';
  for (; !log; log = sample.takeLog()) await atPaint();
  equal(log, 'arrived true');
  near((await atPaint(() => new Picture(stage))).covered().item(700_000).end, 600);
});

pageTest('a Java application pins rows, follows by a rule and restores a place', async (kit) => {
  const sample = await import('/target/sample/sample.js');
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

pageTest("Java's own values sort and filter by their own order", async ({ makeStage, atPaint, equal }) => {
  const sample = await import('/target/sample/sample.js');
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

pageTest(
  'a Java application saves and restores a tree with checks under a lazy node',
  async ({ makeStage, atPaint, equal }) => {
    const sample = await import('/target/sample/sample.js');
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
