// The elements keep the server's markup, and lay it out as a plain page does.
import assert from 'node:assert/strict';
import { goTo, idle, officeTest, settled, shownIds } from '../support/elements.js';
import { cellsOf, tableOf } from '../support/office.js';

const PARTS = {
  head: `<caption>Orders</caption><colgroup><col style="width: 200px"><col><col></colgroup>
    <thead><tr><th rowspan="2">Order</th><th colspan="2">Details</th></tr><tr><th>State</th><th>Note</th></tr></thead>`,
  body: '<tbody></tbody><tfoot><tr><td colspan="2">Total</td><td id="sum">9,999</td></tr></tfoot>',
};

const STYLES = {
  'with spacing': '',
  'with collapsed borders':
    'table { border-collapse: collapse; margin: 12px 0 16px } td, th { border: 2px solid } caption { caption-side: bottom }',
};

for (const [name, style] of Object.entries(STYLES)) {
  officeTest(
    `a table of several parts is laid out as a plain one, ${name}`,
    { count: 90, style, body: tableOf(PARTS) },
    async (page, { orders, row }) => {
      const differences = await page.evaluate(
        async (html) => {
          const twin = document.body.appendChild(document.createElement('div'));
          twin.style.cssText = 'width: 700px; height: 400px; overflow: auto; scrollbar-gutter: stable';
          twin.innerHTML = `<table style="table-layout: fixed; width: 100%">${html}</table>`;
          const placeIn = (scroller, selector) => {
            const [inner, outer] = [scroller.querySelector(selector), scroller].map((one) =>
              one.getBoundingClientRect(),
            );
            return [inner.left - outer.left, inner.top - outer.top];
          };
          const found = [];
          for (const [top, selectors] of [
            [0, ['caption', '#o0 a', '#o5 [name^=note]']],
            [30, ['#o1 a']],
            [1500, ['#o38 a']],
            [9999, ['#o89 a', '#sum']],
          ]) {
            for (const scroller of [host, twin]) scroller.scrollTop = top;
            await new Promise((done) => setTimeout(done, 300));
            for (const selector of selectors.filter((one) => one !== 'caption' || placeIn(twin, one)[1] < 400)) {
              const [own, plain] = [host, twin].map((scroller) => placeIn(scroller, selector));
              if (own.some((value, i) => Math.abs(value - plain[i]) > 1.01))
                found.push(`${selector} at ${top}: ${own}, not ${plain}`);
            }
          }
          return Math.abs(host.scrollHeight - twin.scrollHeight) > 3
            ? [...found, `${host.scrollHeight} high, not ${twin.scrollHeight}`]
            : found;
        },
        PARTS.head + PARTS.body.replace('<tbody>', `<tbody>${orders.map(row).join('')}`),
      );
      assert.deepEqual(differences, []);
      await goTo(page, 50);
      const [headTop, rowTop, footBottom] = await page.evaluate(() => {
        const [outer, head, own, foot] = ['#host', 'thead', '#o50', 'tfoot'].map((one) =>
          document.querySelector(one).getBoundingClientRect(),
        );
        return [head.top - outer.top, own.top - head.bottom, foot.bottom - outer.bottom];
      });
      assert.ok(
        [headTop, rowTop, footBottom].every((gap) => Math.abs(gap) <= 1),
        `${[headTop, rowTop, footBottom]}`,
      );
    },
    { everyEngine: true },
  );
}

officeTest(
  "the server's elements stay, with their listeners and the attributes that rows inherit",
  {
    libraries: ['htmx'],
    body: `${tableOf({ body: '<tbody hx-confirm="Sure?" hx-target="closest tr" hx-swap="outerHTML"></tbody>' })}
      <script>window.parts = [...document.querySelectorAll('table, thead, th, tbody')]; window.confirm = (text) => !(window.asked = text)</script>`,
    row: ({ id }) =>
      `<tr id="o${id}"><td>${id}</td><td><button type="button" hx-delete="order">Delete</button></td></tr>`,
  },
  async (page, { requests }) => {
    await page.click('#o2 button');
    await idle(page);
    assert.deepEqual(await page.evaluate(() => [window.asked, parts.every((part) => host.contains(part))]), [
      'Sure?',
      true,
    ]);
    assert.ok(!requests.some(({ name }) => name === 'order'));
  },
);

for (const [name, body, tag] of [
  ['table', tableOf(), 'tr'],
  ['list', '<tea-list id="host" src="rows"><ul style="color: rgb(1, 2, 3)"></ul></tea-list>', 'li'],
]) {
  officeTest(
    `what a row of a ${name} fixes to the viewport covers the page`,
    {
      body,
      row: ({ id }) =>
        `<${tag} id="o${id}"><td>${id}<div hidden style="position: fixed; inset: 0"></div></td></${tag}>`,
    },
    async (page) => {
      await goTo(page, 500);
      const seen = await page.evaluate(() => {
        const modal = Object.assign(document.querySelector('#o502 div'), { hidden: false });
        const list = document.querySelector('ul');
        return [
          modal.getBoundingClientRect().top,
          modal.offsetHeight - innerHeight,
          !list || list.style.color === 'rgb(1, 2, 3)',
        ];
      });
      assert.deepEqual(seen, [0, 0, true]);
    },
  );
}

officeTest(
  'titles give widths, alignment, pinned columns and handles, and a reload keeps a width',
  {
    style: 'table { border-spacing: 0 }',
    body: tableOf({
      head: `<thead><tr><th data-sort="id" data-width="200" data-pinned data-resizable>Order</th>
        <th data-width="600" data-align="end">State</th><th data-width="220" data-pinned="end">Note</th></tr></thead>`,
    }),
  },
  async (page) => {
    const edges = () =>
      page.evaluate(() => {
        host.scrollLeft = 100;
        const [first, middle, last] = [...document.querySelector('#o3').cells];
        const { left, right } = first.getBoundingClientRect();
        return [left, right, getComputedStyle(middle).textAlign, host.clientWidth - last.getBoundingClientRect().right];
      });
    assert.deepEqual(await edges(), [0, 200, 'end', 0]);
    await page.evaluate(() => document.querySelector('[data-part=resizer]').focus());
    for (let presses = 0; presses < 3; presses++) await page.keyboard.press('ArrowRight');
    await idle(page);
    assert.deepEqual(await edges(), [0, 230, 'end', 0]);
    await page.reload();
    await idle(page);
    assert.deepEqual(await edges(), [0, 230, 'end', 0]);
  },
  { everyEngine: true },
);

officeTest("the handle's onSort is told of a sort, and its sort option sorts", {}, async (page) => {
  await page.evaluate(() => host.view.setOptions({ onSort: (sort) => Object.assign(window, { told: sort }) }));
  for (let clicks = 0; clicks < 2; clicks++) await page.click('th button');
  await settled(page);
  assert.deepEqual(
    [await page.evaluate(() => window.told), (await shownIds(page))[0]],
    [[{ field: 'id', direction: 'desc' }], 'o999'],
  );
  await page.evaluate(() => host.view.setOptions({ sort: [] }));
  await settled(page);
  assert.deepEqual(
    [await page.evaluate(() => host.querySelector('th').ariaSort), (await shownIds(page))[0]],
    [null, 'o0'],
  );
});

officeTest(
  'rows that only scripts have written in leave the page',
  {
    libraries: ['alpine'],
    row: (order) =>
      `<tr id="o${order.id}" x-data="{ n: 1 }">${cellsOf(order)}<td><input name="n" x-model="n"><i x-text="n"></i></td></tr>`,
  },
  async (page) => {
    for (let index = 0; index < 300; index += 20) await goTo(page, index);
    assert.ok((await page.evaluate(() => host.querySelectorAll('tr').length)) < 30);
  },
);
