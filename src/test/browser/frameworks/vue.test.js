import { vueTest } from '../support/vue.js';

const views = ['grid', 'table'];

vueTest(
  'no frame has a gap, and the reader stays while the array is changed in place',
  async ({ show, handle, near }) => {
    const view = show();
    (await view.paint()).covered();
    for (let frame = 0; frame < 8; frame++) {
      view.scrollBy(1000);
      (await view.paint()).covered();
    }
    handle().scrollToIndex(501);
    const before = (await view.paint()).covered();
    near(before.row(501).start, 0);
    const { items } = app.state;
    const fresh = [-1, -2, -3].map((id) => ({ id, name: 'New' }));
    for (const change of [() => items.unshift(...fresh), () => items.splice(100, 300), () => items.pop()]) {
      change();
      (await view.paint()).covered().movedFrom(before, 0);
    }
  },
  { views },
);

vueTest(
  'rows get what is provided, keep their state, and never render once their item has gone',
  async ({ show, texts, handle, equal }) => {
    const { state, mounted } = app;
    await show().paint();
    document.querySelector('[data-row="2"]').click();
    state.theme = 'dark';
    state.items[2].name = 'Renamed';
    state.items.splice(0, 2);
    equal((await texts('[data-row]')).slice(0, 2), ['Renamed dark 1', 'Name 3 dark 0']);
    await handle().scrollToIndex(600);
    const shown = await texts('[data-row]');
    equal([shown.every((text) => text.endsWith('dark 0')), mounted.size], [true, shown.length]);
    kit.vueApp.unmount();
    equal([await texts('*'), mounted.size], [[], 0]);
  },
  { views },
);

vueTest('slots, flags, events and DOM attributes', async ({ show, texts, container, equal }) => {
  const told = [];
  app.state.items.length = 3;
  show(
    `<VirtualList :items="state.items" item-key="id" class="people" data-testid="people" tabindex="3" role="log" style="height: 600px"
        follow :row-class="({ id }) => id === 1 && state.theme" :groups="{ by: ({ id }) => id >> 1 }"
        @range-change="told.push($event.visible.last)" @keydown.x="told.push('key')">
      <template #default="{ item, index }"><b>{{ index }} {{ item.name }}</b></template>
      <template #group="{ group }"><b>Group {{ group }}</b></template>
      <template #header><b>{{ state.title }}</b></template>
      <template v-if="state.theme === 'plain'" #footer><b>Foot</b></template>
      <template #empty><b>None</b></template>
    </VirtualList>`,
    { told },
  );
  equal(await texts('b'), ['Title', 'Group 0', '0 Name 0', '1 Name 1', 'Group 1', '2 Name 2', 'Foot']);
  const host = container.firstChild;
  host.dispatchEvent(new KeyboardEvent('keydown', { key: 'x' }));
  equal(
    [told, host.className, host.dataset.testid, host.tabIndex, host.querySelector('[role=log] .plain').textContent],
    [[2, 'key'], 'people', 'people', 3, '1 Name 1'],
  );
  Object.assign(app.state, { items: [], title: 'Other', theme: 'dark' });
  equal(await texts('b'), ['Other', 'None']);
});

vueTest(
  "a table's plain cells follow reactive items, and its columns a reactive array",
  async ({ show, texts, equal }) => {
    const columns = app.Vue.reactive([{ field: 'name' }]);
    app.state.items.length = 2;
    show(
      `<VirtualTable :items="state.items" item-key="id" :columns style="height: 300px">
      <template #header-name>{{ state.title }}</template><template #footer-name>{{ state.items.length }} rows</template>
    </VirtualTable>`,
      { columns },
    );
    equal(await texts('th, td'), ['Title', 'Name 0', 'Name 1', '2 rows']);
    app.state.items[1].name = 'Renamed';
    app.state.items.shift();
    columns.push({ field: 'id', title: 'Id' });
    equal(await texts('th, td'), ['Title', 'Id', 'Renamed', '1', '1 rows', '']);
  },
);

vueTest('a tree follows its nodes in place, and has v-models', async ({ show, texts, equal }) => {
  const tree = app.Vue.reactive({
    roots: [
      { id: 'a', children: [{ id: 'a1' }] },
      { id: 'b', children: [{ id: 'b1' }] },
    ],
    open: ['a'],
    picked: [],
  });
  show(
    `<VirtualTree :roots="tree.roots" item-key="id" :text="(node) => node.id" select="multiple" style="height: 300px"
      v-model:expanded="tree.open" v-model:selected="tree.picked" v-slot="{ node, depth }"><b :id="node.id">{{ node.id }}@{{ depth }}</b></VirtualTree>`,
    { tree },
  );
  equal(await texts('b'), ['a@0', 'a1@1', 'b@0']);
  tree.roots[0].children.splice(0, 1, { id: 'a2' });
  tree.open.push('b');
  equal(await texts('b'), ['a@0', 'a2@1', 'b@0', 'b1@1']);
  document.querySelector('#b1').click();
  document.querySelector('[data-part=toggle]').click();
  equal([await texts('b'), [...tree.open], [...tree.picked]], [['a@0', 'b@0', 'b1@1'], ['b'], ['b1']]);
});

vueTest('KeepAlive brings the reader back to their row', async ({ show, handle, atPaint, near }) => {
  show(
    `<KeepAlive><VirtualList v-if="state.title" ref="component" :items="state.items" item-key="id" style="height: 600px" v-slot="{ item }"><Row :item /></VirtualList></KeepAlive>`,
  );
  await handle().scrollToIndex(501);
  for (const title of ['', 'Back']) {
    app.state.title = title;
    await atPaint();
    await atPaint();
  }
  near(document.querySelector('[data-index="501"]').getBoundingClientRect().top, 0);
});

vueTest(
  'a server renders the first rows, which hydrate in place and keep their elements',
  async ({ container, watchHost, show, handle, texts, equal }, html) => {
    container.innerHTML = html;
    const served = watchHost();
    served.scrollTo(35);
    const [before, row] = [await served.paint(), container.querySelector('[data-row="3"]')];
    const view = show(undefined, {}, app.Vue.createSSRApp);
    await view.rest((frame) => frame.covered().movedFrom(before, 0));
    row.click();
    app.state.items.splice(2, 1);
    const shown = await texts('[data-row]');
    equal([row.isConnected, row.textContent, app.mounted.size], [true, 'Name 3 plain 1', shown.length]);
    await handle().scrollToIndex(600);
    const { rows } = (await view.paint()).covered();
    equal(
      rows.map(({ text }) => text),
      rows.map(({ index }) => `Name ${index + 1} plain 0`),
    );
  },
  { views, served: true },
);
