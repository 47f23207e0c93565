// Vue owns the rows: their attributes, components, events, styles and transitions are as in a `v-for`.
import { vueTest } from '../support/vue.js';

vueTest('rows and cells take any attributes, listeners and components', async ({ show, texts, container, equal }) => {
  const { h, markRaw, reactive } = app.Vue;
  const [clicked, look] = [[], reactive({ color: 'red' })];
  const part = (tag) =>
    markRaw({
      render() {
        return h(tag, { lang: tag }, this.$slots.default?.());
      },
    });
  const view = show(
    `<VirtualTable ref="component" :items="state.items" item-key="id" :columns :components :row-props style="height: 600px" />`,
    {
      columns: [{ field: 'name', title: 'Name', cellProps: ({ id }, index) => ({ title: `${id}@${index}` }) }],
      components: { Row: part('tr'), Cell: part('td'), HeaderCell: part('th') },
      rowProps: ({ id }) => ({
        class: { odd: id % 2 },
        style: look.color && { color: look.color },
        onClick: () => clicked.push(id),
      }),
    },
  );
  await app.component.value.view.scrollToIndex(501);
  const row = container.querySelector('[data-index="501"]');
  const { top } = row.getBoundingClientRect();
  row.click();
  equal(
    [row.lang, row.className, row.style.color, row.firstElementChild.title, clicked],
    ['tr', 'odd', 'red', '501@501', [501]],
  );
  look.color = '';
  app.state.items.shift();
  equal(await texts('[lang=th], [lang=td][title="501@500"]'), ['Name', 'Name 501']);
  await view.paint();
  equal([row.style.color, row.getBoundingClientRect().top], ['', top]);
});

vueTest('listeners are events, with modifiers and the error handler', async ({ show, handle, equal }) => {
  const [told, errors] = [[], []];
  const create = (root) => {
    const made = app.Vue.createApp(root);
    made.config.errorHandler = ({ message }) => errors.push(message);
    return made;
  };
  function fail() {
    throw new Error('Mine');
  }
  const template = `<VirtualList ref="component" :count="999" @range-change.once="told.push(1)" @scroll="fail" style="height: 99px" />`;
  await show(template, { told, fail }, create).paint();
  await handle().scrollToIndex(500);
  equal([told, errors[0]], [[1], 'Mine']);
});

vueTest('a list keeps its rows while its panel fades out', async ({ show, texts, equal }) => {
  show(
    `<Transition :duration="60000"><div v-if="state.title"><VirtualList :count="3" style="max-height: 300px" /></div></Transition>`,
  );
  const before = await texts('[data-index]');
  app.state.title = '';
  equal(
    [before, await texts('.v-leave-active [data-index]')],
    [
      ['0', '1', '2'],
      ['0', '1', '2'],
    ],
  );
});

vueTest('a list scrolls while Suspense waits for the next page', async ({ show, watchHost }) => {
  const Present = app.makeApp('list');
  const Next = { setup: () => new Promise(() => {}), template: '<p />' };
  show(`<Suspense><component :is="state.title ? Present : Next" /></Suspense>`, { Present, Next });
  const view = watchHost();
  await view.paint();
  app.state.title = '';
  await view.paint();
  for (const distance of [700, 3000]) {
    view.scrollBy(distance);
    (await view.paint()).covered();
  }
});

vueTest("a component's scoped styles reach its rows and cells", async ({ show, texts, equal }) => {
  const scoped = (root) => app.Vue.createApp({ ...root, __scopeId: 'data-v-1' });
  app.state.items.length = 2;
  const template = `<div><VirtualList :count="2" :row-class="(i) => i && 'odd'" /><VirtualTable :items="state.items" :columns="[{ field: 'name' }]" /></div>`;
  show(template, {}, scoped);
  equal(await texts('.odd[data-v-1], tbody > [data-v-1] > [data-v-1]'), ['1', 'Name 0', 'Name 1']);
});

vueTest('a field reads alike in plain and reactive items', async ({ show, texts, equal }) => {
  const make = () => [{ tags: [{ name: 'x' }, { name: 'y' }] }];
  show(`<div><VirtualTable v-for="items in both" :items :columns="[{ field: 'tags.name' }]" /></div>`, {
    both: [make(), app.Vue.reactive(make())],
  });
  const [plain, reactive] = await texts('td');
  equal([reactive, plain.length > 0], [plain, true]);
});

vueTest('the core components take plugins, and items may go back to none', async ({ show, texts, equal }) => {
  const { VirtualList: Core, groups } = app.core;
  show(
    `<component :is="Core" :plugins :items="state.title ? ['a'] : undefined" :groups="{ by: () => 'Group' }" style="height: 99px"><template #empty><b>None</b></template></component>`,
    { Core, plugins: [groups] },
  );
  equal(await texts('[data-group], [data-index], b'), ['Group', 'a']);
  app.state.title = '';
  equal(await texts('[data-group], [data-index], b'), ['None']);
});

vueTest("a row's mounted hook finds the rows at their places", async ({ show, handle, atPaint, near, ok }) => {
  const topOfReader = () => document.querySelector('[data-index="503"]')?.getBoundingClientRect().top;
  const found = [];
  const Probe = { template: '<div style="height: 70px" />', mounted: () => found.push(topOfReader()) };
  const view = show(
    '<VirtualList ref="component" :items="state.items" item-key="id" style="height: 600px"><component :is="Probe" /></VirtualList>',
    { Probe },
  );
  await handle().scrollToIndex(500);
  await view.rest();
  found.length = 0;
  view.scrollBy(-200);
  const painted = await atPaint(topOfReader);
  ok(found.length > 0, 'new rows');
  for (const top of found) near(top, painted);
});

vueTest('rows that have slid aside stay there when one is dropped', async ({ show, handle, near }) => {
  const { state } = app;
  const view = show(
    `<VirtualList ref="component" :items="state.items" item-key="id" style="height: 600px" v-slot="{ item }">
      <div :id="item.id" :style="{ height: '60px', transform: state.title && item.id <= 504 ? 'translateY(-60px)' : '' }" />
    </VirtualList>`,
  );
  const top = () => document.getElementById('503').getBoundingClientRect().top;
  await handle().scrollToIndex(500);
  await view.rest();
  const before = top();
  state.items.splice(504, 0, ...state.items.splice(3, 1));
  state.title = '';
  await view.rest();
  near(top(), before);
});
