// Angular's development build, with the package as an application has it. Anything that Angular logs fails a case.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleApp, compileAngularApp } from '../../../../scripts/bundle-app.js';
import { addScript, driverTest, inPage } from '../support/browser.js';
import { test } from '../support/cases.js';
import { failOnLogs, makeApplication } from '../support/installed.js';

const folder = makeApplication({ packages: ['@angular/core', '@angular/platform-browser'], files: ['angular-app.ts'] });
const source = join(folder, 'angular-app.ts');
const script = await bundleApp({ entryPoints: compileAngularApp(source), globalName: 'app' });

function setUp(kit) {
  async function show(kind = kit.kind) {
    const root = await app.start(kind);
    const { view: handle } = root.view();
    const view = kit.watch(handle(), { host: document.querySelector('app-root > *') }, { cover: kit.cover });
    const withIds = (picture) => {
      for (const row of picture.rows) row.id = row.element.querySelector('[data-row]')?.dataset.row;
      return picture;
    };
    return Object.assign(view, { root, paint: () => kit.atPaint(() => withIds(view.picture())) });
  }
  const read = (selector) => Array.from(document.querySelectorAll(`app-root ${selector}`), (part) => part.textContent);
  Object.assign(kit, { show, texts: (selector) => kit.sleep(30).then(() => kit.atPaint(() => read(selector))) });
}

function angularTest(name, body, views = []) {
  driverTest(
    name,
    async (page) => {
      await addScript(page, script);
      for (const step of [failOnLogs, setUp, body]) await inPage(page, step);
    },
    { views },
  );
}

angularTest(
  'no frame has a gap, and the reader stays through changes',
  async ({ show, near, equal }) => {
    const view = await show();
    (await view.paint()).covered();
    for (let frame = 0; frame < 8; frame++) {
      view.scrollBy(1000);
      (await view.paint()).covered();
    }
    view.list.scrollToIndex(501);
    const before = (await view.paint()).covered();
    near(before.row(501).start, 0);
    const fresh = [-1, -2, -3].map((id) => ({ id, name: 'New' }));
    for (const change of [(items) => [...fresh, ...items], (items) => items.toSpliced(100, 300)]) {
      app.items.update(change);
      await view.rest((frame) => frame.covered().movedFrom(before, 0));
    }
    equal(view.list.count, 703);
  },
  ['grid', 'table'],
);

angularTest(
  'rows get what is provided, keep their state, and are never checked once their item has gone',
  async ({ show, texts, equal }) => {
    const view = await show();
    await view.paint();
    document.querySelector('[data-row="2"]').click();
    app.theme.set('dark');
    app.items.update((items) => items.with(2, { id: 2, name: 'Renamed' }).slice(2));
    equal((await texts('[data-row]')).slice(0, 2), ['Renamed dark 1', 'Name 3 dark 0']);
    await view.list.scrollToIndex(600);
    const shown = await texts('[data-row]');
    equal([shown.every((text) => text.endsWith('dark 0')), app.mounted.size], [true, shown.length]);
    view.root.kind.set('');
    equal([await texts('*'), app.mounted.size, view.host.children.length], [[], 0, 0]);
  },
  ['grid', 'table'],
);

angularTest('the parts, the outputs and the add-ons', async ({ show, texts, equal }) => {
  app.items.update((items) => items.slice(0, 3));
  await show('parts');
  equal(await texts('b'), ['plain', 'Group 0', '0 Name 0', '1 Name 1', 'Group 1', '2 Name 2']);
  document.querySelector('[data-index="1"]').click();
  app.theme.set('dark');
  equal(
    [await texts('b'), app.told],
    [
      ['dark', 'Group 0', '0', '1', 'Group 1', '2'],
      [2, [1]],
    ],
  );
  app.items.set([]);
  equal(await texts('b'), ['dark', 'None']);
});

angularTest('a tree binds what is expanded and selected both ways', async ({ show, texts, equal }) => {
  app.items.set([1, 2].map((id) => ({ id, name: `Root ${id}`, children: [{ id: id * 10, name: 'Leaf' }] })));
  app.expanded.set([1]);
  await show('tree');
  equal(await texts('b'), ['Root 1 at 0', 'Leaf at 1', 'Root 2 at 0']);
  document.querySelector('[data-index="2"] b').click();
  document.querySelector('[data-index="2"] [data-part=toggle]').click();
  equal([(await texts('b')).length, app.expanded(), app.selected()], [4, [1, 2], [2]]);
  app.expanded.set([]);
  app.selected.set([1]);
  equal([await texts('b'), await texts('[aria-selected=true] b')], [['Root 1 at 0', 'Root 2 at 0'], ['Root 1 at 0']]);
});

test('a wrong property of an item or a wrong key does not compile', () => {
  const wrong = join(folder, 'wrong.ts');
  const code = readFileSync(source, 'utf8').replace('node.name', 'node.nmae').replace('itemKey="id"', 'itemKey="di"');
  writeFileSync(wrong, code);
  assert.throws(() => compileAngularApp(wrong), /(?=.*'nmae' does not exist on type 'Person')(?=.*"di")/s);
});
