// A server for the elements: pages with one in them, and its rows as HTML.
import { serveOffice } from './office.js';

const escaped = (text) => text.replace(/[<&"]/g, (unit) => `&#${unit.charCodeAt(0)};`);

const FAULTS = {
  status: () => [503, {}, 'Down'],
  login: () => [200, {}, '<!-- login --><!DOCTYPE html><html><body><form></form></body></html>'],
  shifted: ({ rows }) => [200, {}, rows(1)],
  json: () => [200, { 'content-type': 'application/json' }, '[]'],
  text: () => [200, {}, 'Try later'],
  surplus: ({ rows }) => [200, {}, rows(0) + rows(100)],
};

function rowOf(
  id,
  index,
  { tag = 'tr', keyless, lazy, note = lazy ? '<i hx-get="/rows/late" hx-trigger="load"></i>' : '' },
) {
  const button = `<button type="button" hx-get="/rows/one?id=${id}&tag=${tag}${keyless ? '&keyless=1' : ''}" hx-target="closest ${tag}" hx-swap="outerHTML">Ship</button>`;
  const remove = `<button type="button" hx-get="/rows/none" hx-target="closest ${tag}" hx-swap="delete">Drop</button>`;
  const cells = [
    `<input type="checkbox" name="id" value="${id}"> <a href="/rows/other">Row ${id}</a>${note}`,
    `<input name="note${id}" size="5"> ${button} ${remove}`,
  ];
  const content = tag === 'tr' ? cells.map((cell) => `<td>${cell}</td>`).join('') : cells.join(' ');
  return `<${tag} ${keyless ? '' : `id="r${id}"`} class="order" ${index === undefined ? '' : `data-index="${index}"`}>${content}</${tag}>`;
}

function answerRows(query, { fault, shipped } = {}) {
  const { total = 20_000, q = '', feed, sort } = query;
  const ids = Array.from({ length: total }, (_, id) => id).filter((id) => `${id}`.startsWith(q));
  if (sort === 'id,desc') ids.reverse();
  const count = Number(query.size ?? query.count);
  const start = Number(query.start ?? query.page * count);
  const rows = (shift) =>
    ids
      .slice(start + shift, start + shift + count)
      .map((id, i) => rowOf(id, start + shift + i, `${id}` === shipped ? { ...query, note: ' shipped' } : query))
      .join('\n');
  const [status, headers, body] = FAULTS[fault]?.({ rows }) ?? [
    200,
    {},
    `<script>window.hasRun = true</script>${rows(0)}`,
  ];
  return [status, { ...(!feed && { 'x-total-count': ids.length }), ...headers }, body];
}

const LIBRARIES = {
  htmx: '/node_modules/htmx.org/dist/htmx.min.js',
  turbo: '/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js',
};

function pageOf({ library }, body) {
  const scripts = [LIBRARIES[library], '/dist/elements.min.js']
    .filter(Boolean)
    .map((src) => `<script src="${src}" defer></script>`);
  return `<!doctype html><html lang="en"><head><title>Rows</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/rows/style.css">${scripts.join('')}</head>
    <body ${library === 'htmx' ? 'hx-boost="true"' : ''}>${body}</body></html>`;
}

function elementPage({ tab, ...query }) {
  const { tag = 'tr', src = `/rows/rows?${new URLSearchParams(query)}`, paging, served = 15 } = query;
  const rows = Array.from({ length: served }, (_, id) => rowOf(id, id, query)).join('');
  const name = tag === 'tr' ? 'tea-table' : 'tea-list';
  const content =
    tag === 'tr'
      ? `<table class="orders"><thead><tr><th data-sort="id" class="first">Number</th><th>Note</th></tr></thead><tbody>${rows}</tbody></table>`
      : tag === 'li'
        ? `<ul class="orders">${rows}</ul>`
        : rows;
  return pageOf(
    query,
    `<form id="search"><input name="q" aria-label="Search"><input type="checkbox" name="open" aria-label="Open"></form>
    <form id="bulk"><${name} id="host" src="${escaped(src)}" filters="search" label="Orders" ${paging ? 'paging="pages"' : ''}>
    <template data-part="empty"><p>No orders</p></template>${content}</${name}></form>`,
  );
}

const STRICT = "default-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types tealist";

/** The cookie `fault` names how the rows go wrong, and `shipped` a row that has changed. False if the request is for something else. */
export function mockRows(request, response) {
  if (request.url.startsWith('/office/')) return serveOffice(request, response);
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const query = Object.fromEntries(searchParams);
  const answer = {
    '/rows/rows': () =>
      answerRows(query, Object.fromEntries(new URLSearchParams(request.headers.cookie?.replaceAll('; ', '&')))),
    '/rows/one': () => [
      200,
      { 'set-cookie': `shipped=${query.id}; path=/` },
      rowOf(query.id, undefined, { ...query, note: ' shipped' }),
    ],
    // The manual's example.
    '/orders/rows': () => answerRows(query),
    '/rows/late': () => [200, {}, 'late'],
    '/rows/none': () => [200, {}, ''],
    '/rows/page': () => [200, query.strict ? { 'content-security-policy': STRICT } : {}, elementPage(query)],
    '/rows/other': () => [
      200,
      {},
      pageOf({ library: new URL(request.headers.referer).searchParams.get('library') }, '<h1>Other</h1>'),
    ],
    '/rows/style.css': () => [
      200,
      { 'content-type': 'text/css' },
      '#host { display: block; height: 400px; overflow: auto } .order { height: 40px } table { border-spacing: 0 }',
    ],
  }[pathname];
  if (!answer) return false;
  const [status, headers, body] = answer();
  response.writeHead(status, { 'content-type': 'text/html', 'cache-control': 'no-store', ...headers }).end(body);
  return true;
}
