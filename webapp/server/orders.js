// The order desk's data: made-up orders to real cities, searched, sorted, paged and shipped.
import { json, text as readText } from 'node:stream/consumers';
import { readCities } from '../build/data.js';
import { matcherFor, searchText } from '../pages/shared/search.js';

const COUNT = 50_000;
const MAX_PAGE = 500;
const LATENCY_MS = { normal: 120, slow: 2500, failing: 120 };
const TEAS = ['Assam', 'Sencha', 'Oolong', 'Darjeeling', 'Rooibos', 'Pu-erh', 'Matcha'];
const SORTABLE = ['id', 'placed', 'city', 'country', 'total', 'status'];

const { compare } = new Intl.Collator('en', { ignorePunctuation: true });

/** The same number below `limit` for the same seed. */
const pick = (seed, limit) => (Math.imul(seed + 1, 2654435761) >>> 8) % limit;

let orders;

function makeOrders() {
  const cities = readCities();
  return Array.from({ length: COUNT }, (_, i) => {
    const { name: city, country } = cities[pick(i, cities.length)];
    const lines = Array.from({ length: 1 + pick(3 * i, 4) }, (_, line) => ({
      tea: TEAS[(i + 2 * line) % TEAS.length],
      price: 4 + pick(i + line, 9000) / 100,
    }));
    const total = lines.reduce((sum, { price }) => sum + price, 0);
    const placed = new Date(Date.UTC(2025, 0, 1) + i * 600_000).toISOString().slice(0, 10);
    return {
      id: 10_001 + i,
      placed,
      city,
      country,
      total,
      status: 'Open',
      lines,
      text: searchText(10_001 + i, city, country),
    };
  });
}

function find(search) {
  orders ??= makeOrders();
  return orders.filter(matcherFor(search));
}

function list({ start = '0', count = '100', search = '', sort = 'id', direction = 'asc' }) {
  if (!/^\d+$/.test(start) || !/^\d+$/.test(count) || !SORTABLE.includes(sort))
    throw new TypeError(`start and count must be whole numbers, and sort one of ${SORTABLE}`);
  const order = (a, b) => (typeof a === 'number' ? a - b : compare(a, b));
  const found = find(search).sort((a, b) => (direction === 'desc' ? -1 : 1) * order(a[sort], b[sort]));
  const items = found.slice(Number(start), Number(start) + Math.min(Number(count), MAX_PAGE));
  return { items: items.map(({ text, ...rest }) => rest), total: found.length, start: Number(start) };
}

/** `selected` is a selection's value: some ids, or all that the search finds except some. */
function ship({ search = '' }, selected) {
  const ids = selected?.except ?? selected;
  if (!Array.isArray(ids)) throw new TypeError('the body must be an array of ids, or { except: ids }');
  const named = new Set(ids);
  const chosen = selected.except
    ? find(search).filter(({ id }) => !named.has(id))
    : find('').filter(({ id }) => named.has(id));
  const open = chosen.filter(({ status }) => status === 'Open');
  for (const order of open) order.status = 'Shipped';
  return { shipped: open.length, already: chosen.length - open.length };
}

/** GET lists them and POST ships them. `server=slow` and `server=failing` make it misbehave. */
export async function serveOrders(request, response) {
  const query = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
  const answer = (status, body) =>
    setTimeout(
      () => response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body)),
      Object.hasOwn(LATENCY_MS, query.server) ? LATENCY_MS[query.server] : LATENCY_MS.normal,
    );
  if (query.server === 'failing') return answer(503, { error: 'The server is down.' });
  try {
    answer(200, request.method === 'POST' ? ship(query, await json(request)) : list(query));
  } catch (error) {
    answer(400, { error: error.message });
  }
}

const escaped = (text) => String(text).replace(/[<&"]/g, (unit) => `&#${unit.charCodeAt(0)};`);

const rowOf = ({ id, city, country, status }, index) =>
  `<tr id="order-${id}" data-index="${index}"><td><input type="checkbox" name="id" value="${id}" aria-label="Order ${id}"></td>
  <td>${id}</td><td>${escaped(city)}</td><td>${escaped(country)}</td><td>${status}</td></tr>`;

/** The same for `<tea-table>`: GET answers with rows of HTML, and POST takes a form's ticks and goes back to its page. */
export async function serveOrderRows(request, response) {
  const query = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
  try {
    if (request.method === 'POST') {
      const form = new URLSearchParams(await readText(request));
      const ids = (name) => form.getAll(name).map(Number);
      ship({ search: form.get('search') ?? '' }, form.has('all') ? { except: ids('except') } : ids('id'));
      response
        .writeHead(303, { location: `../elements.html${URL.parse(request.headers.referer)?.search ?? ''}` })
        .end();
      return;
    }
    const [sort, direction] = query.sort?.split(',') ?? [];
    const { items, total, start } = list({ ...query, sort, direction });
    const headers = { 'content-type': 'text/html; charset=utf-8', 'x-total-count': total };
    response.writeHead(200, headers).end(items.map((order, i) => rowOf(order, start + i)).join(''));
  } catch (error) {
    response.writeHead(400, { 'content-type': 'text/plain' }).end(error.message);
  }
}
