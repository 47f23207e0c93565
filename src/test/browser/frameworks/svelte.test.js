// The recipe that docs/svelte.md gives.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleApp } from '../../../../scripts/bundle-app.js';
import { root } from '../../../../scripts/shell.js';
import { addScript, driverTest, inPage } from '../support/browser.js';
import { test } from '../support/cases.js';
import { failOnLogs, makeApplication } from '../support/installed.js';

const recipe = join(root, 'webapp/apps/VirtualList.svelte');
const folder = makeApplication({ packages: ['svelte'] });
cpSync(recipe, join(folder, 'VirtualList.svelte'));
writeFileSync(
  join(folder, 'App.svelte'),
  `<script>
    import VirtualList from './VirtualList.svelte';
    export const items = $state(Array.from({ length: 1000 }, (_, id) => ({ id, clicks: 0 })));
  </script>
  <VirtualList id="host" {items} itemKey="id" style="width: 600px; height: 600px">
    {#snippet row(item, index)}
      <button style="display: block; height: {29 + 20 * ((item.id * 7 + 1000) % 5)}px" onclick={() => item.clicks++}>{index} {item.id} {item.clicks}</button>
    {/snippet}
  </VirtualList>`,
);
const contents = "export { mount, unmount } from 'svelte'; export { default as App } from './App.svelte';";
const script = await bundleApp({ stdin: { contents, resolveDir: folder }, globalName: 'app' });

test('the manual has the recipe that is tested', () => {
  assert.ok(readFileSync(join(root, 'docs/svelte.md'), 'utf8').includes(readFileSync(recipe, 'utf8')));
});

driverTest('no frame has a gap, and rows follow an array that is changed in place', async (page) => {
  await addScript(page, script);
  await inPage(page, failOnLogs);
  await inPage(page, async ({ watch, near, equal }) => {
    const component = app.mount(app.App, { target: document.body });
    const view = watch({ count: 1000 }, { host: document.querySelector('#host') });
    for (let frame = 0; frame < 10; frame++) {
      (await view.paint()).covered();
      view.scrollBy(2000);
    }
    const { reader } = await view.rest();
    const button = reader.element.querySelector('button');
    button.click();
    component.items.unshift({ id: -1, clicks: 0 });
    const after = await view.paint();
    equal([button.isConnected, button.textContent], [true, `${reader.index + 1} ${reader.index} 1`]);
    near(after.row(reader.index + 1).start, reader.start);
    equal(document.querySelectorAll('button').length, after.rows.length);
    await app.unmount(component);
    equal(document.querySelector('button'), null);
  });
});
