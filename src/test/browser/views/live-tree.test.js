// A tree's state belongs to its keys, whatever happens to the nodes.
import { driverTest, inPage, pageTest } from '../support/browser.js';

/** The server's folders are those that `files` has, and all are lazy unless `eager`. */
async function mountFiles(kit, { eager, css, ...options } = {}) {
  kit.files = { top: ['docs', 'src', 'readme'], docs: ['old', 'a', 'b'], old: ['c'], src: ['one', 'two'] };
  kit.fetch = (folder) =>
    kit.files[folder].map((id) => ({ id, children: kit.files[id] && (eager ? kit.fetch(id) : 'lazy') }));
  kit.told = [];
  kit.loads = [];
  kit.host = kit.makeStage(css).host;
  kit.options = {
    roots: kit.fetch('top'),
    key: 'id',
    text: ({ id, name }) => name ?? id,
    rowHeight: 30,
    checkboxes: true,
    select: 'multiple',
    async loadChildren({ id }) {
      kit.loads.push(id);
      await kit.sleep(10);
      return kit.fetch(id);
    },
    onCheck: (keys) => kit.told.push(`check ${keys}`),
    onSelect: (keys) => kit.told.push(`select ${keys}`),
    ...options,
  };
  kit.tree = kit.createTree(kit.host, kit.options);
  kit.row = (id) => [...kit.host.querySelectorAll('[role=treeitem]')].find((row) => row.textContent === id);
  kit.shown = () =>
    kit.atPaint(() => Array.from(kit.host.querySelectorAll('[role=treeitem]'), (row) => row.textContent).join(' '));
  kit.settled = async () => {
    for (let loads = -1; loads < kit.loads.length; await kit.sleep(30))
      loads = await kit.atPaint(() => kit.loads.length);
    return kit.shown();
  };
  kit.tick = (id) => kit.row(id).querySelector('[data-part=checkbox]').click();
  await kit.atPaint();
}

const treeTest = (name, options, body) =>
  pageTest(name, `async (kit) => { await (${mountFiles})(kit, ${JSON.stringify(options)}); await (${body})(kit); }`);

treeTest(
  'new roots keep what was loaded until it has been loaded again, with its state',
  { expanded: ['docs', 'old'] },
  async (kit) => {
    const { tree, files, told, equal } = kit;
    const before = await kit.settled();
    tree.check('c', true);
    tree.select(['b', 'a']);
    told.length = 0;
    tree.setRoots(kit.fetch('top'));
    equal([await kit.shown(), await kit.settled(), told], [before, before, []]);
    equal(
      [tree.checkedKeys, tree.mixedKeys, tree.selectedKeys, kit.loads.length],
      [['old', 'c'], ['docs'], ['b', 'a'], 4],
    );

    files.docs = ['a', 'new'];
    await tree.reload('docs');
    equal([await kit.shown(), told], ['docs a new src readme', ['select a', 'check ']]);
  },
);

treeTest(
  'a node that the server has moved to another lazy folder keeps its state',
  { expanded: ['docs', 'src'] },
  async (kit) => {
    await kit.settled();
    kit.tree.check('two', true);
    Object.assign(kit.files, { docs: ['two', 'a'], src: ['one'] });
    await kit.tree.reload();
    kit.equal([await kit.settled(), kit.tree.checkedKeys], ['docs two a src one readme', ['two']]);
  },
);

treeTest('a reload that fails keeps the old children', { expanded: ['src'] }, async (kit) => {
  const before = await kit.settled();
  const statuses = [];
  kit.tree.setOptions({
    loadChildren: () => Promise.reject(new Error('offline')),
    onLoadStatus: ({ status }) => statuses.push(status),
  });
  await kit.tree.reload('src');
  kit.equal([await kit.settled(), statuses, kit.row('src').dataset.load], [before, ['loading', 'error'], 'error']);
});

treeTest(
  'keys under a lazy node wait for it, and a saved state has them all',
  { checked: ['c', 'readme'] },
  async (kit) => {
    const { tree, equal } = kit;
    equal(tree.checkedKeys, ['readme', 'c']);
    await tree.expand('docs');
    await tree.expand('old');
    tree.select(['c']);
    const seen = async ({ checkedKeys, selectedKeys, expandedKeys }) => [
      await kit.shown(),
      checkedKeys,
      selectedKeys,
      expandedKeys,
    ];
    const before = await seen(tree);
    equal(before[1], ['old', 'c', 'readme']);
    const state = JSON.stringify(tree.getState());
    tree.destroy();
    const again = kit.createTree(kit.host, { ...kit.options, checked: undefined, initial: JSON.parse(state) });
    equal(again.getState().checked.toSorted(), ['c', 'old', 'readme']);
    await kit.settled();
    equal(await seen(again), before);
  },
);

pageTest('a saved state brings a tree back to its place', async (kit) => {
  const roots = kit.makeItems(50).map(({ id }) => ({ id, children: kit.makeItems(20, 100 * id + 100) }));
  const { host } = kit.makeStage();
  const options = { roots, key: 'id', text: ({ id }) => `Node ${id}` };
  const first = kit.createTree(host, options);
  await first.scrollToKey(1210, { offset: -7 });
  const initial = first.getState();
  first.destroy();
  kit.createTree(host, { ...options, roots: [{ id: -1 }, ...roots], initial });
  await kit.atPaint();
  const row = document.elementFromPoint(100, 1).closest('[data-index]');
  kit.equal([row.textContent, Math.round(row.getBoundingClientRect().top)], ['Node 1210', -7]);
});

treeTest('listeners hear of nodes that are removed, and of everything that opens', { eager: true }, async (kit) => {
  const { tree, told, equal } = kit;
  tree.select(['readme', 'a', 'one']);
  tree.setChecked(['src', 'a', 'unknown']);
  equal(told.splice(0), ['select readme,a,one', 'check a,src,one,two']);
  kit.files.docs = ['b'];
  tree.setRoots(kit.fetch('top'));
  equal(told.splice(0), ['select readme,one', 'check src,one,two']);
  tree.setOptions({ onExpand: (key, open) => told.push(`${key} ${open}`) });
  tree.expandAll();
  equal(told, ['docs true', 'src true']);
});

treeTest(
  'under a filter, the user ticks what shows and can open a folder that matches',
  { eager: true },
  async (kit) => {
    const { tree, equal } = kit;
    tree.filter(({ id }) => id === 'a' || id === 'src');
    equal(await kit.shown(), 'docs a src');
    kit.tick('docs');
    equal([tree.checkedKeys, tree.mixedKeys], [['a'], ['docs']]);
    kit.tick('docs');
    equal(tree.checkedKeys, []);
    await tree.expand('src');
    tree.collapse('docs');
    tree.setRoots(kit.fetch('top'));
    equal(await kit.shown(), 'docs src one two');
    tree.check('docs', true);
    equal(tree.checkedKeys, ['docs', 'old', 'c', 'a', 'b']);
  },
);

treeTest('a lazy folder that matches a filter loads and shows its content', {}, async (kit) => {
  kit.tree.filter(({ id }) => id.includes('o'));
  await kit.tree.expand('docs');
  kit.equal(await kit.shown(), 'docs old a b');
});

treeTest(
  'checkable, create, release, refresh and other options can change',
  { eager: true, expanded: 'all' },
  async (kit) => {
    const { tree, options, equal } = kit;
    tree.setOptions({ checkable: ({ children }) => !children });
    tree.check('src', true);
    await kit.atPaint();
    equal(
      [tree.checkedKeys, kit.row('src').querySelector('input'), kit.row('src').ariaChecked],
      [['one', 'two'], null, null],
    );

    const counts = { created: 0, released: 0 };
    tree.setOptions({
      create: (content) => content.append(kit.element('', '', 'b')) ?? counts.created++,
      render: (content, { id, name }) => content.firstChild.replaceChildren(name ?? id),
      release: (content) => (counts.released += content.dataset.part === 'content' ? 1 : Number.NaN),
    });
    await kit.atPaint();
    options.roots[2].name = 'renamed';
    tree.refresh('readme');
    tree.setOptions({ expanded: ['src'], checked: ['a'] });
    equal(
      [await kit.shown(), tree.checkedKeys, counts],
      ['docs src one two renamed', ['a'], { created: 9, released: 4 }],
    );
    options.roots[0].name = 'papers';
    tree.setRoots(options.roots);
    equal(await kit.shown(), 'papers src one two renamed');
    kit.throws(() => tree.setOptions({ select: 'single', roots: [{ id: 1 }, { id: 1 }] }), TypeError, 'key');
    equal(kit.host.querySelector('[role=tree]').ariaMultiSelectable, 'true');
  },
);

pageTest('many checks call the listener a bounded number of times, and last with all keys', async (kit) => {
  const sizes = [];
  const roots = [{ id: 'all', children: kit.makeItems(5000) }];
  const tree = kit.createTree(kit.element(), {
    roots,
    key: 'id',
    text: String,
    onCheck: (keys) => sizes.push(keys.length),
  });
  for (let id = 0; id < 5000; id++) tree.check(id, true);
  await kit.sleep(0);
  kit.equal([sizes[0], sizes.length < 500, sizes.at(-1)], [1, true, 5001]);
});

pageTest('in a narrow sidebar, each of 30 levels starts further in', async (kit) => {
  const root = kit.makeItems(30).reduceRight((child, { id }) => ({ id, children: child && [child] }), null);
  const { host } = kit.makeStage('width:240px');
  kit.createTree(host, { roots: [root], key: 'id', text: ({ id }) => id, expanded: 'all', rowHeight: 20 });
  const lefts = await kit.atPaint(() =>
    Array.from(host.querySelectorAll('[data-part=content]'), (part) => part.getBoundingClientRect().left),
  );
  kit.ok(
    lefts.length === 30 && lefts.every((left, i) => i === 0 || left > lefts[i - 1] + 1) && lefts[29] < 200,
    `steps, not ${lefts}`,
  );
});

driverTest(
  'a drop reaches every level below a last child, a lazy folder, and only where canDrop allows',
  async (page) => {
    await inPage(page, mountFiles, { expanded: ['src'], checkboxes: false });
    await inPage(page, async (kit) => {
      kit.files.top = ['readme', 'docs', 'src'];
      kit.tree.setOptions({
        roots: kit.fetch('top'),
        onMove: (move) => kit.told.push(move) && false,
        canDrop: ({ parent, index }) => parent !== 'src' || index > 0,
      });
      await kit.settled();
    });
    const drag = async (onto, x, share) => {
      const top = await page.evaluate((id) => kit.row(id).getBoundingClientRect().top, onto);
      await page.mouse.move(200, 15);
      await page.mouse.down();
      await page.mouse.move(x, top + 30 * share, { steps: 3 });
      const marks = await page.evaluate(() => kit.atPaint(() => document.querySelectorAll('[data-drop]').length));
      await page.mouse.up();
      return page.evaluate(async (marked) => (await kit.settled()) && [marked, ...kit.told.splice(0)], marks);
    };
    const to = (parent, index) => [1, { key: 'readme', parent, index }];
    const results = [
      await drag('two', 200, 0.9),
      await drag('two', 5, 0.9),
      await drag('two', 200, 4),
      await drag('one', 200, 0.1),
      await drag('docs', 200, 0.5),
    ];
    await inPage(page, (kit, [seen, expected]) => kit.equal(seen, expected), [
      results,
      [to('src', 2), to(null, 2), to(null, 2), [0], to('docs', 3)],
    ]);
  },
);
