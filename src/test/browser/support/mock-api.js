/**
 * Answers /api/rows?start&count&total with those of the ids 0 to total - 1. `delay` makes it slow, so that answers can
 * come out of order, and `fail` makes it answer 500. False if the request is for something else.
 */
export function mockApi(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname !== '/api/rows') return false;
  const [start, count, total, delay] = ['start', 'count', 'total', 'delay'].map((name) =>
    Number(searchParams.get(name)),
  );
  const ids = Array.from({ length: count }, (_, i) => start + i).filter((id) => id >= 0 && id < total);
  setTimeout(() => {
    response.writeHead(searchParams.get('fail') === 'true' ? 500 : 200, { 'cache-control': 'no-store' });
    response.end(JSON.stringify({ items: ids.map((id) => ({ id })), total }));
  }, delay);
  return true;
}
