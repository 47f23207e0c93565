// A page that opens a view at a saved state, and finishes loading only later.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../../../../scripts/shell.js';
import { withPage } from '../support/browser.js';
import { test } from '../support/cases.js';

const PAGE = `<!doctype html><div id="host"></div><img src="/slow"><script src="/list.js"></script><script>
  var list = Tealist.createList(host, {
    count: 1000, scroller: window, estimateSize: 50, initial: history.state ?? undefined,
    render(row, index) { row.style.height = index < 170 ? '200px' : '50px'; },
  });
  // As a router does, whose effect runs after those of the components in it.
  if (location.search === '?manual' && history.state) history.scrollRestoration = 'manual';
</script>`;

for (const mode of ['auto', 'manual'])
  test(`a saved state outlasts a slow load, and scroll restoration stays ${mode}`, async () => {
    const server = createServer(async ({ url }, response) => {
      if (url === '/slow') await sleep(600);
      response.writeHead(200, { 'content-type': url.startsWith('/?') ? 'text/html' : 'text/javascript' });
      response.end(
        url.startsWith('/?') ? PAGE : url === '/list.js' ? readFileSync(join(root, 'dist/list.min.js')) : '',
      );
    });
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    await withPage(async (page) => {
      await page.goto(`http://127.0.0.1:${server.address().port}/?${mode}`);
      const saved = await page.evaluate(async () => {
        for (let index = 10; index <= 200; index += 10) await list.scrollToIndex(index);
        history.replaceState(list.getState(), '');
        return history.state;
      });
      await page.reload();
      await sleep(400);
      assert.deepEqual(await page.evaluate(() => [list.getState().row, history.scrollRestoration]), [saved.row, mode]);
    }).finally(() => server.close());
  });
