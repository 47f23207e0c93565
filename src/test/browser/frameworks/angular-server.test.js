// What Angular's components render on a server, and what becomes of it in the browser.
import { angularTest } from '../support/angular.js';

const VIEWS = {
  list: '<tealist-list [items]="items" itemKey="id" [addOns]="addOns" [selected]="[2]" BOX>ROW</tealist-list>',
  grid: '<tealist-grid [items]="items" itemKey="id" [columns]="2" BOX>ROW</tealist-grid>',
  table: `<tealist-table [items]="items" itemKey="id" [columns]="[{ field: 'id' }]" [sort]="[{ field: 'id' }]" BOX>
    <ng-template tealistItem field="id" let-item><p>{{ item.id }} <input [name]="item.id"></p></ng-template></tealist-table>`,
  tree: '<tealist-tree [roots]="items" itemKey="id" [text]="text" BOX>ROW</tealist-tree>',
  chat: `<tealist-list [items]="items" itemKey="id" [options]="{ initial: 'end' }" BOX>ROW</tealist-list>`,
};

for (const [kind, markup] of Object.entries(VIEWS)) {
  const template = markup
    .replace('BOX', 'style="height: 300px; width: 500px"')
    .replace('ROW', '<ng-template let-item><p>{{ item.id }} <input [name]="item.id"></p></ng-template>');
  const serve = new Function(
    '{ views }',
    `const items = Array.from({ length: 1000 }, (_, id) => ({ id }));
    return [${JSON.stringify(template)}, { items, text: String, addOns: [views.withSelection({ checkboxes: true })] }];`,
  );

  angularTest(
    `a server's ${kind} shows the rows that the browser will, and what the user does among them lasts`,
    async ({ atPaint, equal, near }, hydrate) => {
      const host = document.querySelector('app-root').firstElementChild;
      host.scrollTop += host.style.flexDirection ? -70 : 70;
      const { top, bottom } = host.getBoundingClientRect();
      const inSight = () =>
        [...host.querySelectorAll('input[name]')]
          .map((field) => ({ field, box: field.getBoundingClientRect() }))
          .filter(({ box }) => box.top > top + 30 && box.bottom < bottom);
      const before = await atPaint(inSight);
      const { field } = before[1];
      field.value = 'typed';
      field.focus();

      await hydrate();
      const after = await atPaint(inSight);
      const names = (rows) => rows.map((row) => row.field.name);
      equal(names(after), names(before));
      for (const side of ['top', 'left']) near(after[1].box[side], before[1].box[side]);
      equal([document.activeElement.name, document.activeElement.value], [field.name, 'typed']);
      equal([host.querySelectorAll('[data-tealist-root]').length, host.style.display], [1, '']);

      document.activeElement.blur();
      host.scrollTop = 9000;
      await atPaint();
      equal([inSight().length > 2, host.querySelector(`[name="${field.name}"]`).value], [true, 'typed']);
    },
    { serve },
  );
}

angularTest(
  "every kind of field in a server's row keeps what the user has entered",
  async ({ atPaint, equal }, hydrate) => {
    const sent = () => [...new FormData(document.querySelector('form'))].join(' ');
    const [sizes, colour, note, tick] = document.querySelector('[data-index="1"]').querySelectorAll('[name]');
    for (const option of [sizes[0], sizes[2], colour[1]]) option.selected = true;
    note.value = 'two\nlines';
    tick.checked = true;
    const before = sent();
    await hydrate();
    await atPaint();
    equal([sent(), before.includes('sizes,S sizes,L')], [before, true]);
  },
  {
    serve: () => [
      `<form><tealist-list [count]="3" style="height: 300px"><ng-template>
        <select name="sizes" multiple><option>S</option><option>M</option><option>L</option></select>
        <select name="colour"><option>red</option><option>blue</option></select>
        <textarea name="note"></textarea><input name="tick" type="checkbox">
      </ng-template></tealist-list></form>`,
      {},
    ],
  },
);

angularTest("a component's styles reach the rows of a table that has no templates", async ({ start, equal }) => {
  await start(
    `<div><tealist-table [count]="2" [columns]="[{ field: 'n' }]" [options]="options" /></div>`,
    { options: { rowClass: () => 'red' } },
    { styles: ['.red { color: red }'] },
  );
  equal(getComputedStyle(document.querySelector('.red')).color, 'rgb(255, 0, 0)');
});
