// The remote data of the demos: GeoNames' cities, searched, sorted and paged.
import { readCities } from '../build/data.js';
import { matcherFor, searchText } from '../pages/shared/search.js';

const MAX_PAGE = 500;

/** As over a real network, so that the skeletons can be seen. */
const LATENCY_MS = 250;

const { compare } = new Intl.Collator('en', { ignorePunctuation: true });
const ORDERS = {
  name: (a, b) => compare(a.name, b.name),
  country: (a, b) => compare(a.country, b.country) || compare(a.name, b.name),
  north: (a, b) => b.latitude - a.latitude,
};

let cities;
const sorted = new Map();

function find(search, sort) {
  cities ??= readCities().map((city) => ({ ...city, text: searchText(city.name, city.country) }));
  if (!sorted.has(sort)) sorted.set(sort, cities.toSorted(ORDERS[sort]));
  return sorted.get(sort).filter(matcherFor(search));
}

/** On a busy machine, the first request would otherwise take longer than a demo waits. */
export const prepareCities = () => find('', 'north');

/** Answers /api/cities?start&count&search&sort with `{ items, total }`. */
export function serveCities(request, response) {
  const query = Object.fromEntries(new URL(request.url, 'http://localhost').searchParams);
  const { start = '0', count = '100', search = '', sort = 'name' } = query;
  if (!/^\d+$/.test(start) || !/^\d+$/.test(count) || !Object.hasOwn(ORDERS, sort)) {
    response.writeHead(400).end(`start and count must be whole numbers, and sort one of ${Object.keys(ORDERS)}`);
    return;
  }
  const found = find(search, sort);
  const items = found.slice(Number(start), Number(start) + Math.min(Number(count), MAX_PAGE));
  const body = JSON.stringify({ items: items.map(({ text, ...city }) => city), total: found.length });
  setTimeout(() => response.writeHead(200, { 'content-type': 'application/json' }).end(body), LATENCY_MS);
}
