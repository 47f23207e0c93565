// A framework that moves a table's cells leaves the focus where it is.
import { angularTest } from '../support/angular.js';
import { reactTest } from '../support/react.js';
import { vueTest } from '../support/vue.js';

/** `show` renders a table whose cells each have a field, with its columns in this order. */
async function expectFocusToStay({ atPaint, equal, show }) {
  await show(['a', 'b', 'c']);
  await atPaint();
  for (const [field, order] of [
    ['a', 'bca'],
    ['a', 'abc'],
    ['c', 'cab'],
    ['b', 'bac'],
  ]) {
    const input = document.querySelector(`[data-index="1"] [data-field=${field}] input`);
    let blurs = 0;
    input.focus();
    input.onblur = () => blurs++;
    await show([...order]);
    await atPaint();
    const shown = Array.from(input.closest('tr').cells, (cell) => cell.dataset.field).join('');
    equal([shown, document.activeElement === input, blurs], [order, true, 0]);
  }
}

const name = (framework) => `other columns move around the cell with the focus, in ${framework}`;
const options = { views: [], afterwards: (page) => page.evaluate(`(${expectFocusToStay})(kit)`) };

reactTest(
  name('React'),
  (kit) => {
    const root = app.createRoot(document.body.appendChild(document.createElement('div')));
    const renderCell = () => app.React.createElement('input');
    kit.show = (fields) => {
      const columns = fields.map((field) => ({ field, renderCell }));
      app.flushSync(() => root.render(app.React.createElement(app.VirtualTable, { count: 3, columns })));
    };
  },
  options,
);

vueTest(
  name('Vue'),
  (kit) => {
    const { createApp, h, nextTick, shallowRef } = app.Vue;
    const columns = shallowRef([{ field: 'a' }]);
    const slots = Object.fromEntries(['a', 'b', 'c'].map((field) => [`cell-${field}`, () => h('input')]));
    createApp(() => h(app.VirtualTable, { count: 3, columns: columns.value }, slots)).mount(
      document.body.appendChild(document.createElement('div')),
    );
    kit.show = (fields) => {
      columns.value = fields.map((field) => ({ field }));
      return nextTick();
    };
  },
  options,
);

angularTest(
  name('Angular'),
  async (kit) => {
    const columns = app.ng.signal(['a', 'b', 'c'].map((field) => ({ field })));
    const cells = columns().map(({ field }) => `<ng-template tealistItem field="${field}"><input></ng-template>`);
    await kit.start(`<tealist-table [count]="3" [columns]="columns()">${cells.join('')}</tealist-table>`, { columns });
    kit.show = (fields) => {
      columns.set(fields.map((field) => ({ field })));
      return kit.texts('td');
    };
  },
  options,
);
