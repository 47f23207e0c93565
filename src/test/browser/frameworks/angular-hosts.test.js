// Angular's components among an application's own templates, styles and error handling.
import { angularTest } from '../support/angular.js';

angularTest(
  "a row's own template has the component's styles and listeners, and no frame has a gap",
  async ({ start, watch, equal }) => {
    const clicked = [];
    await start(
      `<tealist-table [count]="9999" [columns]="columns" style="height: 600px; width: 600px">
      <ng-template tealistRow let-n><tr [class.odd]="n % 2" [title]="n" (click)="clicked.push(n)"></tr></ng-template>
      <ng-template tealistItem field="n" let-n><p>{{ n }}</p></ng-template>
    </tealist-table>`,
      { columns: [{ field: 'n', title: 'Number' }], clicked },
      { styles: ['.odd { color: red }'] },
    );
    const host = document.querySelector('tealist-table');
    const view = watch({ count: 9999 }, { host }, { cover: host.querySelector('thead').offsetHeight });
    for (const distance of [700, 30_000, -40]) {
      view.scrollBy(distance);
      (await view.paint()).covered();
    }
    const row = host.querySelector('.odd');
    row.click();
    equal(
      [getComputedStyle(row).color, row.textContent, clicked.join()],
      ['rgb(255, 0, 0)', row.title, row.dataset.index],
    );
  },
);

angularTest('parts may be inside blocks, and a plain template is still the row', async ({ start, texts, equal }) => {
  await start(
    `<tealist-list [count]="2">
      @for (part of parts; track part) { <ng-template [tealistPart]="part"><b>{{ part }}</b></ng-template> }
      @if (false) { <ng-template tealistPart="empty">None</ng-template> }
      <ng-template let-i><b>Row {{ i }}</b></ng-template>
    </tealist-list>`,
    { parts: ['header', 'footer'] },
  );
  equal(await texts('b'), ['header', 'Row 0', 'Row 1', 'footer']);
});

angularTest("the host takes hidden, the page's display and a name", async ({ start, equal }) => {
  await start(
    `<tealist-list [count]="9" [hidden]="true" /><tealist-list [count]="9" class="off" />
    <tealist-list [count]="9" aria-label="People" [addOns]="addOns" /><tealist-list [count]="9" role="log" aria-label="Chat" />`,
    { addOns: [app.views.withSelection()] },
    { styles: ['.off { display: none }'] },
  );
  const hosts = [...document.querySelectorAll('tealist-list')];
  equal(
    hosts.map((host) => [host.offsetHeight > 0, host.role, host.ariaLabel]),
    [
      [false, null, null],
      [false, null, null],
      [true, null, null],
      [true, 'log', 'Chat'],
    ],
  );
  equal([hosts[2].querySelector('[role=listbox]').ariaLabel, hosts[3].querySelector('[role^=list]')], ['People', null]);
});

angularTest('an error in one row goes to the ErrorHandler, and the others show', async ({ start, texts, equal }) => {
  const errors = [];
  await start(
    '<tealist-list [items]="items"><ng-template let-item>{{ item.boss.name }}</ng-template></tealist-list>',
    { items: [{ boss: { name: 'A' } }, {}, { boss: { name: 'C' } }] },
    { providers: [{ provide: app.ng.ErrorHandler, useValue: { handleError: (error) => errors.push(error) } }] },
  );
  equal([await texts('[data-index]'), errors[0] instanceof TypeError], [['A', '', 'C'], true]);
});

angularTest('a table binds its sort and its selection both ways', async ({ start, texts, equal }) => {
  const [sort, selected] = [app.ng.signal([]), app.ng.signal(['a'])];
  await start(
    '<tealist-table [items]="items" [columns]="columns" [addOns]="addOns" [(sort)]="sort" [(selected)]="selected" />',
    {
      items: ['b', 'a', 'c'],
      columns: [{ field: 'name', title: 'Name', value: String, sortable: true }],
      addOns: [app.views.withSelection()],
      sort,
      selected,
    },
  );
  equal(await texts('[aria-selected=true]'), ['a']);
  document.querySelector('[data-index="2"]').click();
  document.querySelector('th button').click();
  equal([await texts('td'), sort(), selected()], [['a', 'b', 'c'], [{ field: 'name', direction: 'asc' }], ['c']]);
  sort.set([{ field: 'name', direction: 'desc' }]);
  selected.set(['b']);
  equal([await texts('td'), await texts('[aria-selected=true]')], [['c', 'b', 'a'], ['b']]);
});

angularTest('a template for a field that no column has gets a warning', async ({ start, takeErrors, equal }) => {
  await start(
    `<tealist-table [count]="1" [columns]="[{ field: 'name' }]"><ng-template tealistItem field="nmae" /></tealist-table>`,
  );
  equal(
    takeErrors().map((message) => /"nmae".*name$/.test(message)),
    [true],
  );
});

angularTest(
  "models that are not bound leave a tree's saved state alone",
  async ({ start, texts, createTree, element, equal }) => {
    const [roots, text] = [[{ id: 'a', children: [{ id: 'a1' }, { id: 'a2' }] }], ({ id }) => id];
    const options = { select: 'single', checkboxes: true };
    const plain = createTree(element(), { roots, key: 'id', text, expanded: ['a'], checked: ['a2'], ...options });
    plain.select(['a1']);
    await start(
      '<tealist-tree [roots]="roots" itemKey="id" [text]="text" [options]="options" style="height: 200px" />',
      {
        roots,
        text,
        options: { ...options, initial: plain.getState() },
      },
    );
    equal(await texts('[aria-selected=true], [aria-checked=true]'), ['a1', 'a2']);
  },
);

angularTest("with zone.js, what an option's or an add-on's listener sets is shown", async ({ start, texts, equal }) => {
  await import('/node_modules/zone.js/fesm2015/zone.js');
  const fields = {
    columns: [{ field: 'n', value: String, sortable: true }],
    addOns: [app.views.withSelection({ onChange: ({ count }) => (kit.fields.told = `${count} picked`) })],
    options: { onSort: () => (kit.fields.told = 'sorted') },
  };
  const template =
    '<p>{{ told }}</p><tealist-table [count]="3" [columns]="columns" [addOns]="addOns" [options]="options" />';
  await start(template, fields, { providers: [app.ng.provideZoneChangeDetection()] });
  document.querySelector('td').click();
  equal(await texts('p'), ['1 picked']);
  document.querySelector('th button').click();
  equal(await texts('p'), ['sorted']);
});

angularTest('the core components take plugins', async ({ start, texts, equal }) => {
  const fields = { plugins: [app.core.groups], options: { groups: { by: () => 'Group' } } };
  await start('<tealist-list [count]="1" [plugins]="plugins" [options]="options" />', fields, { views: app.core });
  equal(await texts('[data-group], [data-index]'), ['Group', '0']);
});
