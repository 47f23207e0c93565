// What only a tree does. The list's cases run over it as well.
import { driverTest, inPage, pageTest } from '../support/browser.js';

const mountFood = async ({ createTree, makeStage, atPaint }, { css, ...options } = {}) => {
  const node = (name, ...children) => ({ name, children });
  kit.roots = [
    node('fruit', node('apple'), node('berries', node('blueberry'), node('cranberry')), node('cherry')),
    node('grains', node('oats'), node('rice')),
    node('salt'),
  ];
  kit.told = [];
  const tell =
    (name) =>
    (...values) =>
      void kit.told.push([name, ...values]);
  kit.host = makeStage(css).host;
  kit.tree = createTree(kit.host, {
    roots: kit.roots,
    key: 'name',
    text: ({ name }) => name,
    label: 'Food',
    rowHeight: 30,
    disabled: ({ name }) => name === 'cherry',
    onExpand: tell('expand'),
    onSelect: tell('select'),
    onCheck: tell('check'),
    ...options,
    onMove: options.onMove && ((move) => tell('move')(move) ?? move.key !== 'rice'),
  });
  kit.rows = () => [...kit.host.querySelectorAll('[role=treeitem]')];
  kit.row = (name) => kit.rows().find((row) => row.textContent === name);
  kit.outline = () =>
    atPaint(() =>
      kit
        .rows()
        .map((row) => '-'.repeat(row.ariaLevel - 1) + row.textContent)
        .join(' '),
    );
  await atPaint();
};

function foodTest(name, options, drive) {
  driverTest(name, async (page) => {
    await inPage(page, mountFood, options);
    const expect = (read, value) =>
      inPage(page, `async (kit, value) => { await kit.atPaint(); kit.equal(await (${read})(kit), value); }`, value);
    const pointAt = (node, part, share = 0.5) =>
      inPage(
        page,
        ({ row }, [node, part, share]) => {
          const box = row(node).querySelector(`[data-part=${part}]`).getBoundingClientRect();
          return [box.left + box.width / 2, row(node).getBoundingClientRect().top + 30 * share];
        },
        [node, part, share],
      );
    const holding = async (modifier, action) => {
      if (modifier) await page.keyboard.down(modifier);
      await action();
      if (modifier) await page.keyboard.up(modifier);
    };
    await drive({
      page,
      expect,
      pointAt,
      press: (key, modifier) => holding(modifier, () => page.keyboard.press(key)),
      click: (node, part = 'content', modifier) =>
        holding(modifier, async () => page.mouse.click(...(await pointAt(node, part)))),
    });
  });
}

const focused = () => document.activeElement.textContent;
const outline = (kit) => kit.outline();
const selected = ({ tree }) => tree.selectedKeys;
const told = (kit) => kit.told.splice(0);

for (const [css, inward, outward] of [
  ['', 'ArrowRight', 'ArrowLeft'],
  ['direction:rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  foodTest(
    `the keys of the WAI-ARIA tree pattern${css && ', right to left'}`,
    { css },
    async ({ page, press, expect }) => {
      for (const [key, node] of [
        ['Tab', 'fruit'],
        [inward, 'fruit'],
        [inward, 'apple'],
        [inward, 'apple'],
        ['ArrowDown', 'berries'],
        [outward, 'fruit'],
        ['ArrowUp', 'fruit'],
        ['End', 'salt'],
        ['*', 'salt'],
        ['ArrowUp', 'rice'],
        ['Home', 'fruit'],
        ['b', 'berries'],
        ['Enter', 'berries'],
      ]) {
        await press(key);
        await expect(focused, node);
      }
      await expect(outline, 'fruit -apple -berries --blueberry --cranberry -cherry grains -oats -rice salt');
      await expect(told, [
        ['expand', 'fruit', true],
        ['expand', 'grains', true],
        ['expand', 'berries', true],
      ]);
      await expect(
        ({ row }) => ['ariaLevel', 'ariaPosInSet', 'ariaSetSize', 'ariaExpanded'].map((name) => row('berries')[name]),
        ['2', '2', '3', 'true'],
      );
      await expect(
        ({ row, host }) => [row('apple').ariaExpanded, host.querySelectorAll('[tabindex="0"]').length, host.tabIndex],
        [null, 1, -1],
      );
      await press('Home');
      await page.keyboard.type('ch');
      await expect(focused, 'cherry');
      await press('Home');
      await page.keyboard.type('cc');
      await expect(focused, 'cherry');
      await inPage(page, ({ tree }) => tree.collapse('fruit'));
      await expect(focused, 'fruit');
    },
  );
}

foodTest(
  'selection by click, Ctrl, Shift and keys passes over what is disabled',
  { select: 'multiple', expanded: 'all' },
  async ({ click, press, expect }) => {
    await click('apple');
    await click('oats', 'content', 'Control');
    await expect(told, [
      ['select', ['apple']],
      ['select', ['apple', 'oats']],
    ]);
    await click('cranberry', 'content', 'Shift');
    await expect(selected, ['cranberry', 'grains', 'oats']);
    await click('cherry');
    await press('ArrowDown');
    await press(' ');
    await expect(selected, ['cranberry', 'oats']);
    await press('ArrowDown', 'Shift');
    await expect(
      ({ rows }) =>
        rows()
          .filter((row) => row.ariaSelected === 'true')
          .map((row) => row.textContent),
      ['grains', 'oats'],
    );
    await press('a', 'Control');
    await expect(({ tree }) => tree.selectedKeys.length, 9);
    await click('fruit', 'toggle');
    await expect(({ tree }) => [tree.count, tree.selectedKeys.length], [5, 9]);
  },
);

foodTest('single selection holds one node', { select: 'single' }, async ({ page, click, expect }) => {
  await click('fruit');
  await click('salt', 'content', 'Control');
  await expect(selected, ['salt']);
  await inPage(page, ({ tree }) => tree.select(['rice', 'nothing']));
  await expect(selected, ['rice']);
});

foodTest(
  'checkboxes have three states, and leave a disabled node out',
  { checkboxes: true, expanded: 'all' },
  async ({ click, press, expect }) => {
    const states = ({ row }) =>
      ['fruit', 'berries', 'cherry'].map(
        (name) => `${row(name).ariaChecked} ${row(name).querySelector('input').indeterminate}`,
      );
    await click('blueberry', 'checkbox');
    await expect(states, ['mixed true', 'mixed true', 'false false']);
    await click('cherry', 'checkbox');
    await press('Home');
    await press(' ');
    await expect(states, ['true false', 'true false', 'false false']);
    await expect(told, [
      ['check', ['blueberry']],
      ['check', ['fruit', 'apple', 'berries', 'blueberry', 'cranberry']],
    ]);
    await click('berries', 'checkbox');
    await expect(({ tree }) => tree.checkedKeys, ['apple']);
  },
);

foodTest(
  'a filter shows matches with their ancestors, and gives the expansion back',
  { expanded: ['grains'] },
  async ({ page, expect }) => {
    await inPage(page, ({ tree }) => tree.filter(({ name }) => /^cran|salt/.test(name)));
    await expect(outline, 'fruit -berries --cranberry salt');
    await expect(({ row }) => [row('salt').ariaPosInSet, row('salt').ariaSetSize], ['2', '2']);
    await expect(({ tree }) => tree.scrollToKey('rice'), false);
    await inPage(page, ({ tree }) => tree.collapse('berries') ?? tree.filter(null));
    await expect(outline, 'fruit grains -oats -rice salt');
  },
);

foodTest(
  'setRoots keeps state by key, and a repeated key or a cycle changes nothing',
  { select: 'single', checkboxes: true, expanded: ['grains'] },
  ({ page }) =>
    inPage(page, async ({ tree, roots, outline, throws, equal }) => {
      tree.select(['oats']);
      tree.check('grains', true);
      const loop = { name: 'loop', children: [] };
      loop.children.push({ name: 'inner', children: [loop] });
      throws(() => tree.setRoots([loop]), TypeError, '"loop"');
      throws(() => tree.setRoots([...roots, { name: 'rice' }]), TypeError, '"rice"');
      equal(await outline(), 'fruit grains -oats -rice salt');
      tree.setRoots([{ name: 'grains', children: [{ name: 'rye' }, { name: 'oats' }] }]);
      equal([await outline(), tree.selectedKeys, tree.checkedKeys], ['grains -rye -oats', ['oats'], ['oats']]);
    }),
);

foodTest(
  'a node is dragged before, into or after another, but not into itself',
  { onMove: true, expanded: 'all', select: 'single' },
  async ({ page, pointAt, press, expect }) => {
    const drag = async (node, onto, share, beforeDrop) => {
      await page.mouse.move(...(await pointAt(node, 'content')));
      await page.mouse.down();
      await page.mouse.move(...(await pointAt(onto, 'content', share)), { steps: 3 });
      await beforeDrop?.();
      await page.mouse.up();
    };
    await drag('fruit', 'blueberry', 0.5, () => expect(({ host }) => host.querySelector('[data-drop]'), null));
    await drag('salt', 'apple', 0.1, () => press('Escape'));
    await expect(told, []);
    await drag('salt', 'apple', 0.1, () => expect(({ row }) => row('apple').dataset.drop, 'before'));
    await drag('berries', 'grains', 0.5);
    await drag('salt', 'cherry', 0.9);
    await drag('rice', 'fruit', 0.1);
    await expect(told, [
      ['move', { key: 'salt', parent: 'fruit', index: 0 }],
      ['move', { key: 'berries', parent: 'grains', index: 2 }],
      ['move', { key: 'salt', parent: 'fruit', index: 2 }],
      ['move', { key: 'rice', parent: null, index: 0 }],
    ]);
    await expect(outline, 'fruit -apple -cherry -salt grains -oats -rice -berries --blueberry --cranberry');
    await expect(({ roots }) => roots.length, 3);
    await inPage(page, ({ row }) => row('berries').focus());
    for (const key of ['ArrowUp', 'ArrowRight', 'ArrowLeft', 'ArrowLeft']) await press(key, 'Alt');
    await expect(outline, 'fruit -apple -cherry -salt grains -oats -rice berries -blueberry -cranberry');
    await expect(focused, 'berries');
  },
);

pageTest(
  'lazy children load once, can fail and be retried, and are aborted when no longer wanted',
  async ({ createTree, makeStage, atPaint, equal, takeErrors, ok }) => {
    const { host } = makeStage();
    const calls = [];
    const statuses = [];
    const tree = createTree(host, {
      roots: ['a', 'b'],
      key: (node) => node,
      text: (node) => node,
      children: () => 'lazy',
      checkboxes: true,
      loadChildren: (node, signal) => new Promise((resolve, reject) => calls.push({ node, signal, resolve, reject })),
      onLoadStatus: ({ key, status, error }) => statuses.push([key, status, error].join(' ').trim()),
    });
    const first = () =>
      atPaint(() =>
        ['aria-expanded', 'aria-busy', 'data-load'].map((name) =>
          host.querySelector('[data-index]').getAttribute(name),
        ),
      );
    const waits = [tree.expand('a'), tree.expand('a')];
    equal([await first(), calls.length], [['true', 'true', 'loading'], 1]);
    calls[0].reject('offline');
    await Promise.all(waits);
    equal([await first(), calls.length], [['false', null, 'error'], 1]);

    const repeating = tree.expand('a');
    calls[1].resolve(['a1', 'b']);
    await repeating;
    ok(takeErrors()[0].includes('"b"'), 'an error that names the key');
    tree.check('a', true);
    const retry = tree.expand('a');
    calls[2].resolve(['a1', 'a2']);
    await retry;
    equal(
      [await first(), tree.checkedKeys],
      [
        ['true', null, null],
        ['a', 'a1', 'a2'],
      ],
    );
    tree.collapse('a');
    await tree.expand('a');
    equal([calls.length, tree.count], [3, 4]);
    equal(statuses, ['a loading', 'a error offline', 'a loading', 'a error', 'a loading', 'a done']);

    const removeAndBringBack = () => tree.setRoots(['a']) ?? tree.setRoots(['b']);
    for (const drop of [() => tree.collapse('b'), removeAndBringBack, () => tree.destroy()]) {
      const wait = tree.expand('b');
      const call = calls.at(-1);
      drop();
      await wait;
      call.resolve(['late']);
      await atPaint();
      equal([call.signal.aborted, host.textContent.includes('late')], [true, false]);
      tree.collapse('b');
    }
  },
);

pageTest('a million nodes, and a chain 100,000 deep', async ({ createTree, makeStage, watch, near, equal, ok }) => {
  let chain = { id: 'leaf' };
  for (let depth = 99_998; depth >= 0; depth--) chain = { id: `deep ${depth}`, children: [chain] };
  const wide = Array.from({ length: 9 }, (_, group) => ({
    id: `group ${group}`,
    children: Array.from({ length: 99_999 }, (_, i) => ({ id: group * 100_000 + i })),
  }));
  const stage = makeStage();
  const render = (content, { id }) => {
    content.textContent = id;
    content.parentNode.dataset.id = id;
  };
  const tree = createTree(stage.host, {
    roots: [chain, ...wide],
    key: 'id',
    text: ({ id }) => id,
    render,
    checkboxes: true,
  });
  const view = watch(tree, stage);
  equal(await tree.scrollToKey('leaf', { align: 'center' }), true);
  const { element } = (await view.paint()).covered().item('leaf');
  equal(element.ariaLevel, '100000');
  ok(
    element.lastChild.getBoundingClientRect().right <= 600 && element.lastChild.offsetWidth > 100,
    'room for its text',
  );
  tree.check('leaf', true);
  equal(tree.checkedKeys.length, 100_000);
  tree.expandAll();
  equal(tree.count, 1_000_000);
  tree.scrollToKey(750_000);
  const before = (await view.paint()).covered();
  near(before.item(750_000).start, 0);
  for (const change of [() => tree.collapse('deep 5'), () => tree.collapse('group 2'), () => tree.expand('group 2')]) {
    change();
    (await view.paint()).covered().movedFrom(before, 0);
  }
  tree.filter(({ id }) => id === 'leaf');
  equal(tree.count, 100_000);
});

pageTest('bad options for a tree are refused', async ({ createTree, makeStage, throws, equal }) => {
  const { host } = makeStage();
  const good = { roots: [{ id: 1 }], key: 'id', text: String };
  for (const [options, ...error] of [
    [{ roots: undefined }, TypeError, 'roots'],
    [{ key: undefined }, TypeError, 'key'],
    [{ text: 'name' }, TypeError, 'text', '"name"'],
    [{ select: 'many' }, TypeError, 'select', '"many"'],
    [{ expanded: true }, TypeError, 'expanded'],
    [{ roots: [{ id: 7 }, { id: 7 }] }, TypeError, 'key', '7'],
  ]) {
    throws(() => createTree(host, { ...good, ...options }), ...error);
  }
  equal([host.childNodes.length, host.hasAttribute('tabindex')], [0, false]);
});

pageTest('rows follow a change of `select` and of the direction in the elements that they have', async (kit) => {
  const host = document.body.appendChild(kit.element('height:300px'));
  const roots = [{ id: 1, children: [{ id: 2 }] }];
  const tree = kit.createTree(host, { roots, key: 'id', text: ({ id }) => `Node ${id}` });
  await kit.atPaint();
  const row = tree.elementAt(0);
  const look = () => [row.isConnected, row.ariaSelected, row.querySelector('[data-part=arrow]').style.transform];
  kit.equal(look(), [true, null, '']);
  for (const [select, dir, expected] of [
    ['single', 'ltr', [true, 'false', '']],
    ['single', 'rtl', [true, 'false', 'scaleX(-1)']],
    [undefined, 'ltr', [true, null, '']],
  ]) {
    host.dir = dir;
    tree.setOptions({ select });
    await kit.atPaint();
    kit.equal(look(), expected);
  }
});
