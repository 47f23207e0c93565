// Runs the test files that it is given in one process, so that they share a browser, and reports the time of each.
import { after, before, describe } from 'node:test';
// Before any suite, so that the browser is closed after the last one and not the first.
import { ready } from './browser.js';

// Starting a browser does not count against the first case's time.
before(ready);

for (const file of process.argv.slice(2)) {
  describe(file, async () => {
    let startedAt;
    before(() => {
      startedAt = performance.now();
    });
    await import(`../${file}`);
    after(() => process.send?.({ file, seconds: (performance.now() - startedAt) / 1000 }));
  });
}
