// <tea-list> and <tea-table> in a server's pages, alone and with the real htmx and Turbo.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { driverTest } from '../support/browser.js';
import { goTo, idle, until } from '../support/elements.js';

const reader = (page) =>
  page.evaluate(() => {
    const top = (host.querySelector('thead') ?? host).getBoundingClientRect()[
      host.localName === 'tea-table' ? 'bottom' : 'top'
    ];
    const row = [...host.querySelectorAll('[data-index]')].find((one) => one.getBoundingClientRect().bottom > top + 1);
    return [
      Number(row.dataset.index),
      row.querySelector('a')?.textContent,
      Math.round(row.getBoundingClientRect().top - top) + 0,
    ];
  });

const asked = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => name.includes('/rows/rows'))
      .map(({ name }) => name.replace(/.*?(?=(start|page)=)/, '')),
  );

const click = (page, selector) => page.evaluate((found) => document.querySelector(found).click(), selector);
const submitted = (page) =>
  page.evaluate(() =>
    [...new FormData(bulk)]
      .filter(([, value]) => value)
      .map((pair) => pair.join('='))
      .sort(),
  );
const setFault = (page, fault) =>
  page.evaluate((name) => Object.assign(document, { cookie: `fault=${name}; path=/` }) && 0, fault);

async function search(page, text) {
  await page.evaluate(
    (value) => Object.assign(search.q, { value }).dispatchEvent(new Event('input', { bubbles: true })),
    text,
  );
  await sleep(300);
  await idle(page);
}

function elementTest(name, variants, use, needs = []) {
  for (const query of variants) {
    driverTest(
      `${name} (${query})`,
      async (page) => {
        const kitPage = await page.evaluate(() => location.href);
        await page.goto(new URL(`/rows/page?${query}`, kitPage).href);
        await idle(page);
        await page.evaluate(() => {
          window.errors = [];
          for (const type of ['error', 'securitypolicyviolation'])
            addEventListener(type, (event) => errors.push(event.message ?? event.violatedDirective));
        });
        try {
          await use(page, new URLSearchParams(query));
          assert.deepEqual(await page.evaluate(() => window.errors ?? []), []);
        } finally {
          await setFault(page, '');
          await page.evaluate(() => Object.assign(document, { cookie: 'shipped=; path=/' }) && 0);
          await page.goto(kitPage);
        }
      },
      { needs },
    );
  }
}

elementTest(
  'it asks for the rows in sight, by the sort and the filters',
  ['strict=1', 'paging=1', 'tag=li&strict=1', 'tag=article'],
  async (page, query) => {
    const range = (start) => (query.has('paging') ? `page=${start / 100}&size=100` : `start=${start}&count=100`);
    await goTo(page, 12_350);
    assert.deepEqual(
      [await reader(page), await asked(page)],
      [
        [12_350, 'Row 12350', 0],
        [`${range(0)}&q=`, `${range(12_300)}&q=`],
      ],
    );
    const [rows, classes, hasRun] = await page.evaluate(() => [
      host.querySelectorAll('.order').length,
      host.querySelectorAll('.orders > *').length > 0,
      window.hasRun,
    ]);
    assert.deepEqual([rows < 30, classes, hasRun ?? null], [true, query.get('tag') !== 'article', null]);
    await search(page, '12');
    assert.deepEqual([await reader(page), await page.evaluate(() => host.view.count)], [[0, 'Row 12', 0], 1111]);
    if (!query.has('tag')) {
      for (let clicks = 0; clicks < 2; clicks++) await click(page, 'th.first');
      await idle(page);
      assert.deepEqual(
        [await reader(page), (await asked(page)).at(-1)],
        [[0, 'Row 12999', 0], `${range(0)}&sort=id,desc&q=12`],
      );
      const lefts = await page.evaluate(() =>
        ['th', 'td'].map((tag) => host.querySelector(`${tag} + ${tag}`).getBoundingClientRect().left),
      );
      assert.equal(lefts[0], lefts[1]);
    }
    await search(page, 'a&b=ü #');
    assert.match((await asked(page)).at(-1), /&q=a%26b%3D%C3%BC\+%23$/);
    assert.match(await page.evaluate(() => host.textContent), /No orders/);
  },
);

elementTest(
  'with no total it is a feed, which ends with an empty answer',
  ['feed=1&total=250&tag=li', 'feed=1&total=250&paging=1&keyless=1'],
  async (page) => {
    for (const last of [99, 199, 249]) await goTo(page, last);
    await until(page, () => host.querySelector('[aria-setsize="250"], [aria-rowcount="251"]') !== null);
    assert.equal((await asked(page)).length, 4);
    await goTo(page, 220);
    await page.evaluate(() => location.reload());
    await until(page, () => !window.errors && host.view.count === 250);
    await idle(page);
    assert.deepEqual(await reader(page), [220, 'Row 220', 0]);
    await search(page, '24');
    assert.equal(await page.evaluate(() => host.view.count), 11);
  },
);

elementTest('a failure shows a message and loses nothing', ['strict=1', 'tag=li&feed=1'], async (page) => {
  await page.evaluate(() => {
    window.failures = [];
    document.addEventListener(
      'tea-error',
      (event) => failures.push(event.detail.error.message) && event.preventDefault(),
    );
  });
  const faults = {
    status: /503/,
    login: /whole document/,
    shifted: /data-index must be 100.*"101"/,
    json: /text\/html/,
    text: /must be rows/,
    surplus: /at most/,
  };
  await click(page, '#r3 input');
  for (const [fault, message] of Object.entries(faults)) {
    await setFault(page, fault);
    await (fault === 'status' ? goTo(page, 95) : click(page, '[role=alert] button'));
    await until(page, () => failures.length > 0 && host.querySelector('[role=alert]') !== null);
    assert.match(await page.evaluate(() => failures.splice(0)[0]), message);
  }
  const { bottom, edge } = await page.evaluate(() => ({
    bottom: host.querySelector('[role=alert]').getBoundingClientRect().bottom,
    edge: host.getBoundingClientRect().bottom,
  }));
  assert.ok(Math.abs(bottom - edge) < 1, 'the message is in sight');
  await setFault(page, '');
  await click(page, '[role=alert] button');
  await until(page, () => !host.querySelector('[role=alert]') && host.view.itemAt(100)?.id === 'r100');
  assert.deepEqual(await submitted(page), ['id=3']);

  await setFault(page, 'status');
  await search(page, '7');
  assert.ok(
    await page.evaluate(() => Boolean(host.querySelector('[role=alert]') && host.querySelector('#r96'))),
    'the old rows',
  );
  await setFault(page, '');
  await click(page, '[role=alert] button');
  await idle(page);
  assert.deepEqual(await reader(page), [0, 'Row 7', 0]);
});

elementTest(
  'a src of another origin is refused, and the served rows stay',
  ['src=data:text/html,rows'],
  async (page) => {
    assert.deepEqual(
      await page.evaluate(() => [
        host.view.count,
        host.querySelector('[role=alert]') !== null,
        host.querySelectorAll('.order').length > 9,
      ]),
      [15, true, true],
    );
  },
);

elementTest(
  'a row that was swapped, ticked or typed in stays so, and is submitted',
  ['library=htmx', 'library=htmx&tag=li&keyless=1'],
  async (page, query) => {
    const row = (index) => `[data-index="${index}"]`;
    await click(page, `${row(1)} input`);
    await page.evaluate(
      (field) => Object.assign(document.querySelector(field), { value: 'urgent' }) && 0,
      `${row(2)} [size]`,
    );
    await goTo(page, 500);
    await click(page, `${row(501)} button`);
    await until(
      page,
      (found) => /shipped/.test(document.querySelector(found)?.textContent) && !host.querySelector('.htmx-settling'),
      row(501),
    );
    await idle(page);
    const lefts = await page.evaluate(() =>
      [500, 501].map((index) => host.view.elementAt(index).querySelector('[size]').getBoundingClientRect().left),
    );
    assert.ok(query.has('tag') || lefts[0] === lefts[1], 'its cells are in line');
    await click(page, `${row(501)} input`);
    // Further than the cache reaches.
    for (let index = 1050; index < 6500; index += 100)
      await page.evaluate((at) => host.view.scrollToIndex(at).then(() => host.view.load('page')), index);
    assert.deepEqual(await submitted(page), ['id=1', 'id=501', 'note2=urgent']);
    await goTo(page, 501);
    assert.match(await page.evaluate(() => host.view.elementAt(501).textContent), /shipped/);
    await goTo(page, 0);
    assert.deepEqual(
      await page.evaluate(() => [
        host.view.elementAt(1).querySelector('input').checked,
        host.view.elementAt(2).querySelector('[size]').value,
      ]),
      [true, 'urgent'],
    );

    await click(page, `${row(3)} button + button`);
    await until(page, () => !host.textContent.includes('Row 3 '));
    await idle(page);
    assert.equal(await page.evaluate(() => host.view.offsetOf(4) - host.view.offsetOf(0)), 120);
    if (!query.has('tag')) {
      await click(page, 'th.first');
      await idle(page);
      assert.deepEqual(await submitted(page), ['id=1', 'id=501', 'note2=urgent']);
    }
    await search(page, '1');
    // A row with no id is known only while an answer has it unchanged.
    assert.deepEqual(await submitted(page), query.has('keyless') ? ['id=1'] : ['id=1', 'id=501', 'note2=urgent']);
  },
);

elementTest(
  'a reload and Back restore the place, the sort and the filters',
  ['', 'library=htmx', 'library=turbo'],
  async (page) => {
    await search(page, '1');
    await click(page, '[name=open]');
    for (let clicks = 0; clicks < 2; clicks++) await click(page, 'th.first');
    await sleep(300);
    await idle(page);
    await page.evaluate(() => host.view.scrollToIndex(5000, { offset: -13 }));
    await idle(page);
    const seen = async () => [
      await reader(page),
      await page.evaluate(() => [
        search.q.value,
        search.open.checked,
        host.querySelectorAll('table').length,
        host.querySelector('th').ariaSort,
      ]),
    ];
    const expected = [
      [5000, 'Row 14999', -13],
      ['1', true, 1, 'descending'],
    ];
    assert.deepEqual(await seen(), expected);
    await click(page, '[data-index="5001"] a');
    await until(page, () => document.querySelector('h1') !== null);
    for (const comeBack of [() => history.back(), () => location.reload()]) {
      await page.evaluate(() => {
        window.isOld = !document.querySelector('h1');
      });
      await page.evaluate(comeBack);
      await until(page, () => !window.isOld && document.querySelector('#r14999') !== null && host.view.count > 5000);
      await idle(page);
      assert.deepEqual(await seen(), expected, `${comeBack}`);
    }
    await page.goto(`${await page.evaluate(() => location.href)}&again`);
    await idle(page);
    assert.deepEqual(await reader(page), [0, 'Row 0', 0]);
  },
);

elementTest(
  'it goes on when it is moved, ends when it is removed, and follows its attributes',
  ['tag=li'],
  async (page) => {
    await goTo(page, 700);
    await click(page, '#r701 input');
    await page.evaluate(() => bulk.prepend(host));
    await idle(page);
    assert.deepEqual([await reader(page), await submitted(page)], [[700, 'Row 700', 0], ['id=701']]);
    const left = await page.evaluate(async () => {
      const element = host;
      element.remove();
      await new Promise(requestAnimationFrame);
      const state = [element.view ?? null, element.querySelectorAll('li, [data-tealist-root]').length];
      bulk.append(element);
      return state;
    });
    await idle(page);
    assert.deepEqual(
      [left, await reader(page)],
      [
        [null, 0],
        [700, 'Row 700', 0],
      ],
    );
    await page.evaluate(() => host.setAttribute('src', '/rows/rows?tag=li&total=5'));
    await until(page, () => host.view.count === 5);
  },
);

elementTest(
  "a feed with lazy cells comes Back without htmx's cache, and by an address that a script has set",
  ['library=htmx&feed=1&lazy=1&tag=li'],
  async (page) => {
    for (const index of [99, 150]) await goTo(page, index);
    await page.evaluate(() => {
      htmx.config.historyCacheSize = 0;
      history.replaceState(history.state, '', `${location.href}&tab=2`);
    });
    await click(page, '#r151 a');
    await until(page, () => document.querySelector('h1') !== null);
    await page.evaluate(() => history.back());
    await until(page, () => document.querySelector('#r150 i')?.textContent === 'late');
    await idle(page);
    assert.deepEqual(
      [await reader(page), await page.evaluate(() => host.querySelectorAll('#r150, ul').length)],
      [[150, 'Row 150', 0], 2],
    );
  },
);
