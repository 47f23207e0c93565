// What htmx and Turbo do to the elements' rows, and what servers answer.
import assert from 'node:assert/strict';
import { goTo, idle, officeTest, sent, setSearch, settled, shownIds, typeIn, until } from '../support/elements.js';
import { cellsOf, tableOf } from '../support/office.js';

async function stream(page, action, target, html = '', method = '') {
  await page.evaluate(
    (message) => Turbo.renderStreamMessage(message),
    `<turbo-stream action="${action}" target="${target}" ${method}><template>${html}</template></turbo-stream>`,
  );
  await settled(page);
}

const stateOf = (page, id) => page.evaluate((found) => document.getElementById(found).cells[1].textContent, id);

for (const isFeed of [false, true]) {
  officeTest(
    `streams reach rows in sight or not, and add rows, in a ${isFeed ? 'feed' : 'source'}`,
    { libraries: ['turbo'], isFeed, count: 80 },
    async (page, { orders, row }) => {
      for (const id of [2, 3]) await page.click(`#o${id} [name=id]`);
      await page.click('[name=q]');
      for (const [id, method] of [[50], [51, 'method="morph"'], [3, 'method="morph"']])
        await stream(page, 'replace', `o${id}`, row(Object.assign(orders[id], { state: 'gone' })), method);
      await goTo(page, 48);
      assert.deepEqual([await stateOf(page, 'o50'), await stateOf(page, 'o51')], ['gone', 'gone']);
      orders.splice(2, 1);
      await stream(page, 'remove', 'o2');
      orders.push({ id: 600, state: 'new' });
      await stream(page, 'append', 'orders', row(orders.at(-1)));
      orders.splice(70, 0, { id: 700, state: 'new' });
      await stream(page, 'after', 'o70', row(orders[70]));
      await goTo(page, 0);
      orders.unshift({ id: 500, state: 'new' });
      await stream(page, 'prepend', 'orders', row(orders[0]));
      assert.deepEqual((await shownIds(page)).slice(0, 4), ['o500', 'o0', 'o1', 'o3']);
      assert.deepEqual([await sent(page), await stateOf(page, 'o3')], [['id=3'], 'gone']);
      assert.deepEqual(
        await page.evaluate(() => host.view.items.map(({ id }) => id)),
        orders.map(({ id }) => `o${id}`),
      );
    },
  );
}

officeTest(
  'a swap out of band reaches a row or a part of one that is not rendered, and polling goes on after a row has been away',
  {
    libraries: ['htmx'],
    body: `<button id="push" hx-post="push" hx-swap="none">Push</button>${tableOf()}`,
    row: ({ id, state }) =>
      `<tr id="o${id}"><td ${id === 2 ? 'hx-get="poll" hx-trigger="every 50ms"' : ''}></td><td><b id="s${id}">${state}</b></td></tr>`,
    routes: {
      push: () =>
        '<template><tr id="o50" hx-swap-oob="true"><td></td><td>whole</td></tr></template><b hx-swap-oob="innerHTML:#s52">part</b>',
      poll: ({ requests }) => `${requests.length}`,
    },
  },
  async (page) => {
    await page.click('#push');
    await settled(page);
    await goTo(page, 48);
    assert.deepEqual([await stateOf(page, 'o50'), await stateOf(page, 'o52')], ['whole', 'part']);
    await settled(page);
    await goTo(page, 0);
    await until(
      page,
      (before) => o2.cells[0].textContent !== before,
      await page.evaluate(() => o2.cells[0].textContent),
    );
  },
);

const BUTTONS = ['toggle', 'edit', 'drop'];
const withButtons = (order, id = `id="o${order.id}"`) =>
  `<tr ${id} class="o${order.id}">${cellsOf(order)}<td hx-target="closest tr" hx-swap="outerHTML">${BUTTONS.map((name) => `<button type="button" class="${name}" hx-post="${name}?n=${order.id}">${name[0]}</button>`).join('')}</td></tr>`;

const ROUTES = {
  toggle: ({ orders, row }, query) => row(Object.assign(orders[query.get('n')], { state: 'toggled' })),
  edit: (_office, query) => `<tr id="o${query.get('n')}"><td><input name="title"></td></tr>`,
  drop: ({ orders }, query) => orders.splice(query.get('n'), 1) && '',
};

officeTest(
  "a row's own swap keeps its tick and ends what it sent, and a row that has become a form outlives a reload",
  { libraries: ['htmx'], row: (order) => withButtons(order), routes: ROUTES },
  async (page) => {
    await page.click('#o1 [name=id]');
    await typeIn(page, '[name=note1]', 'sent');
    await page.click('#o1 .toggle');
    await until(page, () => o1.cells[1].textContent === 'toggled');
    await page.click('#o2 .edit');
    await until(page, () => bulk.title.name === 'title');
    await typeIn(page, '[name=title]', 'draft');
    await page.click('[name=q]');
    await page.evaluate(() => host.view.reload());
    await idle(page);
    assert.deepEqual(await sent(page), ['id=1', 'title=draft']);
  },
);

officeTest(
  'after a row with no id is deleted, every other shows and keeps its tick',
  { libraries: ['htmx'], row: (order) => withButtons(order, ''), routes: ROUTES },
  async (page) => {
    await page.click('.o4 [name=id]');
    await page.click('.o2 .drop');
    await settled(page);
    await goTo(page, 95);
    assert.deepEqual(
      await page.evaluate(() => Array.from({ length: 6 }, (_, i) => host.view.itemAt(96 + i).className)),
      ['o97', 'o98', 'o99', 'o100', 'o101', 'o102'],
    );
    assert.deepEqual(await sent(page), ['id=4']);
  },
);

const MORPHS = {
  "Turbo's morph of the page": () => Turbo.renderStreamMessage('<turbo-stream action="refresh"></turbo-stream>'),
  "a script's morph of the element": async () => {
    const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
    host.replaceChildren(...fresh.getElementById('host').children);
  },
};

for (const [name, morph] of Object.entries(MORPHS)) {
  const withFoot = (text) => tableOf({ body: `<tbody></tbody><tfoot><tr><td id="sum">${text}</td></tr></tfoot>` });
  officeTest(
    `${name} acts as a reload`,
    {
      libraries: ['turbo'],
      body: withFoot('old'),
      head: '<meta name="turbo-refresh-method" content="morph"><meta name="turbo-refresh-scroll" content="preserve">',
    },
    async (page, office) => {
      await setSearch(page, '1');
      await goTo(page, 20);
      await page.click('#o102 [name=id]');
      office.orders[102].state = 'late';
      office.body = withFoot('new');
      await page.evaluate(morph);
      await until(page, () => document.querySelector('#o102')?.cells?.[1]?.textContent === 'late');
      await settled(page);
      assert.deepEqual(
        [await page.evaluate(() => [search.q.value, sum.textContent, host.view.visibleRange.first]), await sent(page)],
        [['1', 'new', 20], ['id=102']],
      );
    },
  );
}

const LIST = '<tea-list id="host" src="rows"><ul></ul></tea-list>';
const item = ({ id }) => `<li id="o${id}"><a href="other">${id}</a></li>`;

officeTest(
  'a feed shows each row once though rows come before them, and reloads in place',
  { body: LIST, row: item, isFeed: true },
  async (page, { orders }) => {
    orders.unshift({ id: -2 }, { id: -1 });
    await goTo(page, 98);
    await until(page, () => host.view.count === 198);
    await goTo(page, 150);
    await page.evaluate(() => host.view.reload());
    await idle(page);
    assert.deepEqual(
      await page.evaluate(() => [host.view.itemAt(0).id, host.view.itemAt(host.view.visibleRange.first).id]),
      ['o-2', 'o150'],
    );
  },
);

function byCursor({ orders }, query) {
  const before = Number(query.get('before') ?? orders.length);
  const from = Math.max(0, before - 40);
  const link = `</style.css>; rel=preload, <rows?before=${from}>; title="older"; REL="first prev"`;
  return { headers: from > 0 ? { link } : {}, body: orders.slice(from, before).map(item).join('') };
}

officeTest(
  'links make a feed that opens at its end, loads older rows, comes Back to them, and follows',
  { body: LIST.replace('src', 'initial="end" follow src'), routes: { rows: byCursor } },
  async (page, { orders }) => {
    const lastSeen = () => page.evaluate(() => host.view.itemAt(host.view.visibleRange.last).id);
    assert.equal(await lastSeen(), 'o999');
    orders.push({ id: 1000 });
    await page.evaluate((html) => host.querySelector('ul').insertAdjacentHTML('beforeend', html), item(orders.at(-1)));
    await idle(page);
    assert.equal(await lastSeen(), 'o1000');
    for (const count of [81, 121]) {
      await goTo(page, 0);
      await until(page, (wanted) => host.view.count === wanted, count);
    }
    await idle(page);
    assert.equal(await lastSeen(), 'o929');
    await page.reload();
    await settled(page);
    assert.equal(await lastSeen(), 'o929');
  },
);

officeTest(
  'a server of links that has only one answer is not asked for ever',
  { body: LIST, count: 3, routes: { rows: byCursor } },
  async (page, { requests }) => {
    await until(page, () => host.querySelector('[aria-setsize="3"]') !== null);
    assert.deepEqual([requests.length, await page.evaluate(() => host.querySelector('[role=alert]'))], [3, null]);
  },
);

officeTest(
  'a failure tells its status and its address, and a request says that a script made it',
  { body: LIST, row: item },
  async (page, office) => {
    await page.evaluate(() =>
      host.addEventListener(
        'tea-error',
        (event) => event.preventDefault() ?? Object.assign(window, { told: event.detail }),
      ),
    );
    office.routes.login = () => '<form>Sign in</form>';
    const failures = [
      [{ status: 401 }, 401, /rows\?start=0/],
      [{ status: 302, headers: { location: 'login' } }, 200, /login$/],
    ];
    for (const [answer, status, url] of failures) {
      office.routes.rows = () => answer;
      await page.evaluate(() => host.view.reload());
      await until(page, () => host.querySelector('[role=alert] button') !== null);
      const told = await page.evaluate(() => ({ ...window.told, error: undefined }));
      assert.equal(told.status, status);
      assert.match(told.url, url);
    }
    office.routes.rows = () => ({
      headers: { 'content-type': 'text/html; charset="ISO-8859-1"', 'x-total-count': 1 },
      body: Buffer.from('<li>Zürich</li>', 'latin1'),
    });
    await page.click('[role=alert] button');
    await until(page, () => host.textContent === 'Zürich');
    assert.equal(office.requests.at(-1).headers['x-requested-with'], 'XMLHttpRequest');
  },
);

officeTest(
  'a link to another origin is not followed',
  {
    body: LIST,
    routes: { rows: () => ({ headers: { link: '<data:text/html,rows>; rel=next' }, body: item({ id: 1 }) }) },
  },
  (page) => until(page, () => host.querySelector('[role=alert]') !== null && host.view.count === 1),
);
