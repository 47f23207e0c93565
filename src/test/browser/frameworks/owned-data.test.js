// The components with data that the application or its server owns.
import { reactTest } from '../support/react.js';
import { vueTest } from '../support/vue.js';

reactTest('a new resetKey opens the view anew in the same paint', async ({ show, makeItems, near, kind, cover }) => {
  const [first, second] = [makeItems(900), makeItems(900, 300)];
  const follow = kind === 'list' ? { follow: true } : {};
  let view = show({ items: first, resetKey: 'a', initial: 'end', ...follow });
  await view.rest();
  view = show({ items: second, resetKey: 'b', ...follow });
  near((await view.paint()).item(300).start, 0);
  for (const [resetKey, initial] of [
    ['c', { key: 600 }],
    ['d', { index: 600 }],
    ['e', { version: 1, row: 3, offset: cover, key: 600 }],
  ]) {
    await view.handle().scrollToIndex(30);
    show({ items: resetKey === 'c' ? first : [], resetKey, initial, ...follow });
    if (resetKey !== 'c') await view.rest();
    view = show({ items: first, resetKey, initial, ...follow });
    near((await view.paint()).covered().item(600).start, 0, resetKey);
  }
  await view.handle().scrollToIndex(30);
  view = show({ items: [...first], resetKey: 'e', initial: 'end' });
  near((await view.paint()).item(30).start, 0, 'under the same key');
});

reactTest(
  'old rows keep their state under keepRows, and a failure shows the error part',
  async ({ show, makeItems, equal }) => {
    let fail;
    const props = {
      keepRows: true,
      error: app.React.createElement('p', null, 'Failed'),
      empty: 'Nothing',
      onLoadStatus() {},
    };
    const view = show({ source: { load: async () => ({ items: makeItems(9), total: 9 }) }, ...props });
    const { element } = (await view.until(({ rows }) => rows.length === 9)).item(0);
    show({
      source: {
        load: () =>
          new Promise((_, reject) => {
            fail = reject;
          }),
      },
      ...props,
    });
    equal((await view.rest()).item(0).element === element, true);
    fail(new Error('down'));
    await view.until(() => view.host.querySelector('p'));
    equal([view.handle().count, view.host.textContent.includes('Nothing')], [0, false]);
  },
);

reactTest(
  'selected takes "all except", and the handle is handed out',
  async ({ render, watchHost, makeItems, equal, ref, kind, unmount }) => {
    const { React, App, withSelection } = app;
    const source = { load: async ({ start, count }) => ({ items: makeItems(count, start), total: 5000 }) };
    const handle = React.createRef();
    let selected;
    function Orders() {
      const [value, setValue] = React.useState({ except: [1] });
      selected = value;
      const addOns = [
        withSelection({
          checkboxes: true,
          selected: value,
          onChange: (selection) => setValue(selection.value),
          ref: handle,
        }),
      ];
      return React.createElement(App, { kind, ref, source, addOns });
    }
    render(Orders);
    const view = watchHost();
    await view.until(({ rows }) => rows.length > 3 && rows[0].id);
    ref.current.elementAt(2).querySelector('input').click();
    const { rows } = await view.rest();
    equal(
      rows.filter(({ element }) => !element.querySelector('input').checked).map(({ index }) => index),
      [1, 2],
    );
    equal([selected, handle.current.count, ref.current.selection === handle.current], [{ except: [1, 2] }, 4998, true]);
    unmount();
    await kit.sleep(20);
    equal(handle.current, null);
  },
);

reactTest(
  "a table's detail panels, headings and hidden columns",
  async ({ render, container, makeItems, atPaint, equal, near }) => {
    const { React, VirtualTable, withSelection } = app;
    const items = makeItems(200);
    const show = (open, hidden) =>
      render(VirtualTable, {
        items,
        itemKey: 'id',
        rowHeight: 30,
        style: { height: 400 },
        addOns: [withSelection({ checkboxes: true })],
        columns: [
          { field: 'id', group: 'Both', className: 'number', hidden },
          {
            field: 'twice',
            group: 'Both',
            value: ({ id }) => 2 * id + open,
            sortable: true,
            renderHeader: () => 'Twice',
          },
        ],
        renderDetail: ({ id }) =>
          id === open && React.createElement('p', { style: { height: 80, margin: 0 } }, `About ${id}`),
      });
    for (const [open, hidden] of [
      [1, false],
      [3, true],
    ]) {
      show(open, hidden);
      await atPaint();
      const all = (selector) => [...container.querySelectorAll(selector)];
      const rows = all('tbody tr').map((row) => row.getBoundingClientRect());
      for (const index of [0, 1, 2, 3])
        near(rows[index + 1].top - rows[index].top, index === open ? 112 : 30, `row ${index}`);
      equal(
        all('th').map((title) => title.textContent),
        hidden ? ['Both', 'Twice'] : ['Both', 'id', 'Twice'],
      );
      equal([all('.number').length, all('input').length], [hidden ? 0 : rows.length + 1, rows.length + 1]);
    }
  },
  { views: [] },
);

vueTest(
  'Vue has resetKey, the detail and error slots, and the selection in a ref',
  async ({ show, texts, handle, equal, makeItems }) => {
    const selection = app.Vue.shallowRef();
    const template = `<VirtualTable ref="component" v-bind="state.options" item-key="id" style="height: 400px" :columns="[{ field: 'id' }]" :detail="{ when: ({ id }) => id % 50 === 1 }" :add-ons>
    <template #detail="{ item }"><p>About {{ item.id }}</p></template><template #error><p>Failed</p></template></VirtualTable>`;
    const source = { load: async ({ start, count }) => ({ items: makeItems(count, start), total: 500 }) };
    app.state.options = { source };
    const view = show(template, { addOns: [app.withSelection({ checkboxes: true, ref: selection })] });
    await view.until(() => handle().count > 0);
    await handle().scrollToIndex(50);
    equal([await texts('p'), selection.value.count], [['About 51'], 0]);
    app.state.options = { source, resetKey: 1 };
    equal(await texts('p'), ['About 1']);
    app.state.options = { source: { load: () => Promise.reject(new Error('down')) }, onLoadStatus() {} };
    await view.until(() => view.host.querySelector('p')?.textContent === 'Failed');
  },
);
