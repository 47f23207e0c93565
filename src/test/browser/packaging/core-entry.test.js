// The entry point that has only the plugins which are named.
import { readFileSync } from 'node:fs';
import { pageTest } from '../support/browser.js';

pageTest('the core entry shows a list, a grid and a table with no plugin', async (kit) => {
  const { createGrid, createList, createTable } = await import('/dist/core.js');
  const own = new Map([
    [createList, {}],
    [createGrid, { columns: 2 }],
    [createTable, { columns: [{ field: 'id' }] }],
  ]);
  for (const [create, options] of own) {
    const { host } = kit.makeStage();
    let range;
    const view = create(host, {
      items: kit.makeItems(5000),
      initial: { index: 2000 },
      onRangeChange: ({ visible }) => {
        range = visible;
      },
      ...options,
    });
    const selection = kit.addSelection(view, { multiple: true });
    selection.selectAll();
    await kit.atPaint();
    kit.equal([range.first, selection.count], [2000, 5000]);
    kit.equal(view.elementAt(2000).ariaSelected, 'true');
    view.destroy();
    host.remove();
  }
});

const declarations = readFileSync(new URL('../../../main/npm/index.d.ts', import.meta.url), 'utf8');
const optionsOf = (name) => {
  const [, body] = declarations.match(new RegExp(`^export interface ${name}<.*?{(.*?)^}`, 'ms'));
  return Array.from(body.matchAll(/^ {2}(\w+)/gm), ([, option]) => option);
};

pageTest(
  'every option of a list either works in the core entry or names the plugin that makes it work',
  async ({ element, equal, throws }, declared) => {
    const core = await import('/dist/core.js');
    const nothing = async () => [];
    const byPlugin = {
      loading: {
        source: { load: async () => ({ items: [], total: 0 }) },
        loadAfter: nothing,
        loadBefore: nothing,
        loadMargin: 10,
        autoLoad: false,
        onLoadStatus: nothing,
        onEdgeReached: nothing,
        placeholder: nothing,
        placeholderSpeed: 10,
        hasMore: { end: true },
        keepRows: true,
        error: 'Failed',
      },
      groups: { groups: { by: String }, stickyIndices: [0], pinnedCount: 1 },
      follow: { follow: true, followStart: true, gravity: 'end' },
      animation: { animate: true },
      state: { initial: { version: 1, row: 0, offset: 0 } },
    };
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    for (const [plugin, options] of Object.entries(byPlugin)) {
      for (const [name, value] of Object.entries(options)) {
        const words = [`import { ${plugin} } from 'tealist/core'`, name === 'initial' ? 'saved state' : name];
        throws(() => core.createList(element(), { [name]: value }), TypeError, ...words);
        const list = core.createList(element(), { [name]: undefined });
        throws(() => list.setOptions({ [name]: value }), TypeError, ...words);
        list.setOptions({ [name]: value, plugins: [core[plugin]] });
        list.destroy();
      }
    }
    // A symbol is a wrong value for nearly every option, so the error tells who read it.
    const ofPlugins = Object.values(byPlugin).flatMap(Object.keys);
    const missing = declared.filter((name) => {
      try {
        core.createList(element(), { [name]: Symbol() }).destroy();
        return false;
      } catch (error) {
        return error.message.includes('needs a plugin') && !ofPlugins.includes(name);
      }
    });
    equal(missing, [], 'options of plugins that this test does not know');
    equal(warnings, ['tealist: initial applies only to a new view: call restoreState or scrollToIndex instead']);
  },
  { argument: ['DataOptions', 'LoadOptions', 'ViewOptions', 'RenderOptions', 'ListOptions'].flatMap(optionsOf) },
);

pageTest('a method or a host that needs a missing plugin names the import', async ({ element, equal, throws }) => {
  const { createGrid, createList, createTable, loading } = await import('/dist/core.js');
  for (const view of [
    createList(element(), { count: 5 }),
    createGrid(element(), { count: 5, columns: 2 }),
    createTable(element(), { count: 5, columns: [{ field: 'id' }] }),
  ]) {
    throws(() => view.load('end'), TypeError, 'load', 'import { loading }');
    throws(() => view.setSource({ load() {} }), TypeError, 'setSource', 'import { loading }');
    throws(() => view.scrollToGroup(1), TypeError, 'scrollToGroup', 'import { groups }');
    throws(() => view.getState(), TypeError, 'getState', 'import { state }');
    equal(view.count, 5);
    view.destroy();
  }
  const host = element();
  host.append(element());
  host.firstChild.dataset.index = 0;
  const before = host.outerHTML;
  throws(() => createList(host, { count: 5 }), TypeError, 'import { serverRows }');
  equal(host.outerHTML, before);
  for (const plugins of [loading, ['loading'], [{}], [null]])
    throws(() => createList(element(), { plugins }), TypeError, 'plugins');
});

pageTest('with its plugins, a list from the core entry loads, groups, follows, animates and restores', async (kit) => {
  const { createList, ...plugins } = await import('/dist/core.js');
  const { loading, groups, follow, animation, state, serverRows } = plugins;
  const stage = kit.makeStage();
  stage.host.append(kit.element('', 'Served'));
  stage.host.firstChild.dataset.index = 0;
  const options = {
    plugins: [loading, groups, follow, animation, state, serverRows],
    key: 'id',
    render: kit.render,
    groups: { by: ({ id }) => Math.floor(id / 10) },
  };
  const list = createList(stage.host, { ...options, loadAfter: async ({ item }) => (item ? [] : kit.makeItems(100)) });
  const view = kit.watch(list, stage);
  await view.until(() => list.count === 100);
  kit.ok(!stage.host.textContent.includes('Served'), "the server's row to be gone");
  await list.scrollToGroup(5);
  kit.equal((await view.rest()).headers[0].group, '5');
  const saved = list.getState();

  list.setOptions({ follow: true });
  await list.scrollToEnd();
  list.append(kit.makeItems(5, 100));
  kit.near((await view.rest()).item(104).end, 600);
  list.setOptions({ animate: true });
  list.splice(102, 1);
  await view.paint();
  kit.ok(document.getAnimations().length > 0, 'an animation');

  list.destroy();
  const restored = createList(stage.host, { ...options, items: kit.makeItems(105, -5), initial: saved });
  kit.equal(restored.itemAt(restored.visibleRange.first).id, saved.key);
});

pageTest('options that are first given later find the view as it is', async ({ mountAt, makeItems, equal, near }) => {
  const view = await mountAt(0);
  await view.list.scrollToEnd();
  await view.rest();
  const events = [];
  const note = (name) => () => events.push(name);
  const listeners = { onRangeChange: note('range'), onScroll: note('scroll'), onAtEndChange: note('end') };
  view.list.setOptions({ follow: true, ...listeners });
  await view.rest();
  equal(events, []);
  view.list.append(makeItems(3, 10_000));
  near((await view.paint()).item(10_002).end, 600);
});
