// What the user types and ticks in the elements' rows, and what their forms send.
import assert from 'node:assert/strict';
import { goTo, officeTest, sent, setSearch, settled, shownIds, typeIn, until } from '../support/elements.js';
import { cellsOf, HEAD, tableOf } from '../support/office.js';

const stored = (page) => page.evaluate(() => Object.values(sessionStorage).join());
const sortDown = async (page) => {
  for (let clicks = 0; clicks < 2; clicks++) await page.click('th button');
  await settled(page);
};

async function leaveAndReturn(page) {
  await page.evaluate(() => host.querySelector('[data-index] a').click());
  await until(page, () => document.querySelector('h1') !== null);
  await page.evaluate(() => history.back());
  await until(page, () => document.querySelector('[data-index][id]') !== null && !document.querySelector('h1'));
  await settled(page);
}

async function sendAndReturn(page) {
  await page.evaluate(() => Object.assign(host, { isOld: true }) && 0);
  await page.click('#send');
  await until(page, () => window.host && !host.isOld);
  await settled(page);
}

const VARIANTS = {
  'a plain page': {},
  htmx: { libraries: ['htmx'], boost: true },
  Turbo: { libraries: ['turbo'] },
  'a feed': { isFeed: true, count: 300 },
};

for (const [name, setup] of Object.entries(VARIANTS)) {
  officeTest(
    `a tick and a note outlive a sort, a search, a reload and Back, until they are sent, with ${name}`,
    setup,
    async (page, { orders, requests }) => {
      const entered = ['id=1', 'note3=call first'];
      await page.click('#o1 [name=id]');
      await typeIn(page, '[name=note3]', 'call ');
      for (const order of orders) order.state = 'late';
      await page.evaluate(() => host.view.reload());
      await page.keyboard.type('first');
      assert.deepEqual(await sent(page), entered);
      await sortDown(page);
      assert.deepEqual(await sent(page), entered, 'after a sort');
      await setSearch(page, '7');
      await leaveAndReturn(page);
      assert.deepEqual(await sent(page), entered, 'after Back');
      await page.reload();
      await settled(page);
      assert.deepEqual(await sent(page), entered, 'after a reload');
      await page.click('th button');
      await setSearch(page, '');
      const shown = await page.evaluate(() => [
        o1.querySelector('input').checked,
        o3.cells[1].textContent,
        bulk.note3.value,
        host.querySelectorAll(':checked').length,
      ]);
      assert.deepEqual(shown, [true, 'late', 'call first', 1]);
      await goTo(page, 90);
      await sendAndReturn(page);
      const post = requests.find((request) => request.name === 'ship').sent;
      assert.deepEqual([post.getAll('id'), post.get('note3'), await sent(page)], [['1'], 'call first', []]);
      assert.doesNotMatch(await stored(page), /call first/);
    },
    { everyEngine: name === 'a plain page' },
  );
}

officeTest(
  'selects, radios, custom fields and names with an index follow their row, and a reset ends them',
  {
    head: `<script>customElements.define('x-check', class extends HTMLElement { static formAssociated = true;
      formResetCallback() { this.inner.setFormValue(null); }
      constructor() { super(); const inner = this.inner = this.attachInternals(); this.attachShadow({ mode: 'open' }).innerHTML = '<input type="checkbox">';
        this.shadowRoot.firstChild.onchange = () => inner.setFormValue(this.id) ?? this.dispatchEvent(new Event('change', { bubbles: true })); } })</script>`,
    count: 90,
    row: ({ id, state }, i) => `<tr id="o${id}"><td>${state} <x-check id="x${id}" name="custom"></x-check></td>
      <td><select name="lines[${i}].size"><option value=""></option><option>large</option></select></td>
      <td><input type="radio" name="best" value="${id}" ${id === 80 ? 'checked' : ''}></td></tr>`,
  },
  async (page, { orders }) => {
    assert.deepEqual(await sent(page), ['best=80']);
    await page.click('#x2');
    await page.focus('#o3 select');
    await page.keyboard.press('l');
    await page.click('#o4 [type=radio]');
    for (const order of orders) order.state = 'late';
    await sortDown(page);
    assert.deepEqual(await sent(page), ['best=4', 'custom=x2', 'lines[86].size=large']);
    await page.evaluate(() => bulk.reset());
    await settled(page);
    assert.deepEqual([await sent(page), await page.evaluate(() => document.querySelector('#o3'))], [['best=80'], null]);
  },
);

officeTest(
  'boxes that the server has ticked are sent from any loaded row, and radios end at their forms',
  {
    row: ({
      id,
    }) => `<tr id="o${id}"><td><input type="checkbox" name="member" value="${id}" form="bulk" ${id % 45 === 0 ? 'checked' : ''}></td>
      <td><form><input type="radio" name="state" value="open" checked><input type="radio" name="state" value="closed"></form></td></tr>`,
    body: `<form id="bulk"></form><tea-table id="host" src="rows"><table>${HEAD}</table></tea-table>`,
  },
  async (page) => {
    await page.click('#o1 [value=closed]');
    await goTo(page, 130);
    assert.deepEqual(await sent(page), ['member=0', 'member=135', 'member=180', 'member=45', 'member=90']);
    assert.deepEqual(
      await page.evaluate(() => [o1, o131].map((row) => new FormData(row.querySelector('form')).get('state'))),
      ['closed', 'open'],
    );
  },
);

officeTest(
  'a form shows an invalid field that is out of sight, or that a search hides',
  { row: ({ id }) => `<tr id="o${id}"><td><input name="n${id}" pattern="\\d+"></td></tr>` },
  async (page) => {
    await typeIn(page, '[name=n2]', 'x');
    for (const hide of [() => goTo(page, 500), () => setSearch(page, '7')]) {
      await page.click('[name=q]');
      await hide();
      await page.click('#send');
      await settled(page);
      const seen = await page.evaluate(() => {
        const { left, top } = document.activeElement.getBoundingClientRect();
        return document.elementFromPoint(left + 5, top + 5).name;
      });
      assert.equal(seen, 'n2');
    }
  },
);

officeTest(
  'no secret goes into an address or into storage',
  {
    body: `<form id="bulk" method="post"><input type="hidden" name="_csrf" value="SECRET"><input name="q"><input type="password" name="pin" value="SECRET">
      <tea-table id="host" src="rows" filters="bulk" sync-url><table>${HEAD}</table></tea-table></form>`,
    row: ({ id }) =>
      `<tr id="o${id}"><td><input type="password" name="word"></td><td><input name="q" value="row"></td></tr>`,
  },
  async (page, { requests }) => {
    await typeIn(page, '#o1 [name=word]', 'SECRET');
    await setSearch(page, '1');
    assert.deepEqual(
      [`${requests.at(-1).query}`, await page.evaluate(() => location.search)],
      ['start=0&count=100&q=1', '?q=1'],
    );
    assert.doesNotMatch(await stored(page), /SECRET/);
    assert.ok((await sent(page)).includes('word=SECRET'));
  },
);

officeTest(
  "the filters are the form's data, also from the head, and Enter or an export does what a user expects",
  {
    libraries: ['htmx'],
    boost: true,
    head: `<script>customElements.define('x-select', class extends HTMLElement { static formAssociated = true;
      constructor() { super(); this.attachInternals().setFormValue('north'); } })</script>`,
    body: tableOf({
      filters:
        '<select name="state"><option disabled selected>Choose</option></select><x-select name="region"></x-select><button>Find</button><button id="export" formaction="other">Export</button>',
      head: '<thead><tr><th>Order <input name="q" form="search"></th></tr></thead>',
    }),
  },
  async (page, { requests }) => {
    await typeIn(page, '[name=q]', '77\n');
    await settled(page);
    assert.deepEqual(
      [`${requests.at(-1).query}`, (await shownIds(page))[0]],
      ['start=0&count=100&region=north&q=77', 'o77'],
    );
    assert.equal(requests.filter(({ name }) => name === 'page').length, 1);
    await page.evaluate(() => search.setAttribute('hx-boost', 'false') ?? htmx.process(search));
    await page.click('#export');
    await until(page, () => document.querySelector('h1') !== null);
  },
);

officeTest(
  'a filter with the name of a parameter is an error that says so',
  { body: tableOf({ filters: '<input name="q"><input type="checkbox" name="start">' }) },
  async (page) => {
    await page.evaluate(() =>
      host.addEventListener(
        'tea-error',
        (event) => event.preventDefault() ?? Object.assign(window, { told: event.detail.error.message }),
      ),
    );
    await page.click('[name=start]');
    await until(page, () => /filter's name.*"start"/.test(window.told) && host.querySelector('[role=alert]') !== null);
    await page.click('[name=start]');
    await until(page, () => !host.querySelector('[role=alert]'));
  },
);

officeTest(
  'after Back, fields that Alpine binds agree with the rows and keep what was entered',
  {
    libraries: ['turbo', 'alpine'],
    body: `<div x-data="{ q: '' }">${tableOf({ filters: '<input name="q" x-model="q"><i x-text="q"></i>' })}</div>`,
    row: ({ id }) =>
      `<tr id="o${id}" x-data="{ n: '' }"><td><a href="other">${id}</a></td><td><input name="n${id}" x-model="n"><b x-text="n"></b></td></tr>`,
  },
  async (page) => {
    await typeIn(page, '[name=q]', '77');
    await settled(page);
    await typeIn(page, '[name=n177]', 'two');
    await leaveAndReturn(page);
    const seen = await page.evaluate(() => [search.q.value, search.textContent, o177.querySelector('b').textContent]);
    assert.deepEqual([seen, (await shownIds(page))[0], await sent(page)], [['77', '77', 'two'], 'o77', ['n177=two']]);
  },
);

const WITH_ALL = {
  body: `<output id="total" for="host"></output><output id="ticked" for="other host" data-part="selected"></output>
    ${tableOf({ attributes: 'sync-url', head: HEAD.replace('Order', '<input type="checkbox" name="all" data-select-all="id">') })}`,
};
const counts = (page) => page.evaluate(() => [total.value, ticked.value, bulk.all.checked, bulk.all.indeterminate]);

officeTest(
  'the checkbox for all ticks rows that load later, and sends the exceptions and the filters',
  WITH_ALL,
  async (page) => {
    await page.click('#o2 [name=id]');
    await setSearch(page, '1');
    assert.deepEqual(await counts(page), ['271', '1', false, true]);
    await page.click('[name=all]');
    await page.click('#o10 [name=id]');
    await goTo(page, 270);
    await page.click('#o981 [name=id]');
    await sortDown(page);
    await leaveAndReturn(page);
    assert.deepEqual(await counts(page), ['271', '269', true, true]);
    assert.deepEqual(await page.evaluate(() => [o991, o981].map((row) => row.querySelector('input').checked)), [
      true,
      false,
    ]);
    const whileTyping = await page.evaluate(
      () => Object.assign(search.q, { value: '12' }) && [...new FormData(bulk)].filter(([, value]) => value).join(' '),
    );
    assert.equal(whileTyping, 'all,on except,10 except,981 q,1');
    await setSearch(page, '12');
    assert.deepEqual([await sent(page), await counts(page)], [[], ['20', '0', false, false]]);
    for (const expected of [['all=on', 'q=12'], []]) {
      await page.click('[name=all]');
      assert.deepEqual(await sent(page), expected);
    }
  },
);

for (const [name, setup] of Object.entries(VARIANTS).slice(0, 3)) {
  officeTest(
    `the address has the filters and the sort, and a POST returns to the row, with ${name}`,
    { ...WITH_ALL, ...setup, query: '?tab=2&q=1&sort=id%2CDESC' },
    async (page) => {
      assert.deepEqual([await page.evaluate(() => search.q.value), (await shownIds(page))[0]], ['1', 'o991']);
      const entries = await page.evaluate(() => {
        document.addEventListener('tea-load', ({ detail }) =>
          Object.assign(window, { heard: [detail.total, detail.sort, `${detail.filters}`] }),
        );
        return history.length;
      });
      await setSearch(page, '2');
      assert.deepEqual(await page.evaluate(() => [location.search, history.length, window.heard]), [
        '?tab=2&q=2&sort=id,desc',
        entries,
        [271, [{ field: 'id', direction: 'desc' }], 'q=2'],
      ]);
      await goTo(page, 150);
      const before = await shownIds(page);
      await page.click('[name=all]');
      await sendAndReturn(page);
      assert.deepEqual(
        [await page.evaluate(() => host.view.visibleRange.first), await sent(page)],
        [150, []],
        `${before}`,
      );
    },
  );
}

officeTest(
  'a version 1 visit opens',
  { row: (order) => `<tr id="o${order.id}">${cellsOf(order)}</tr>` },
  async (page, { path }) => {
    await page.evaluate((name) => {
      const state = {
        version: 1,
        row: 120,
        offset: -7,
        sort: [{ field: 'id', direction: 'desc' }],
        widths: [['1', 333]],
        filters: '&q=1',
      };
      addEventListener('pagehide', () => sessionStorage.setItem(name, JSON.stringify(state)));
    }, `tealist ${path}page rows host`);
    await page.reload();
    await settled(page);
    const seen = await page.evaluate(() => [
      search.q.value,
      host.querySelector('th').ariaSort,
      host.querySelector('th + th').offsetWidth,
      host.view.getState().row,
      host.view.getState().offset,
    ]);
    assert.deepEqual(seen, ['1', 'descending', 333, 120, -7]);
  },
);
