// A back office for the elements: a page, and orders that a test can change between two requests.
import { text } from 'node:stream/consumers';

const LIBRARIES = {
  htmx: 'htmx.org/dist/htmx.min.js',
  turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js',
  alpine: 'alpinejs/dist/cdn.min.js',
};

const STYLE = `body { margin: 0; font: 16px/20px sans-serif } #host { display: block; overflow: auto; height: 400px; width: 700px }
  tbody tr, li { height: 40px }`;

export const HEAD = '<thead><tr><th data-sort="id">Order</th><th>State</th><th>Note</th></tr></thead>';

export const cellsOf = ({ id, state }) =>
  `<td><input type="checkbox" name="id" value="${id}"> <a href="other">Order ${id}</a></td><td>${state}</td><td><input name="note${id}"></td>`;

export const tableOf = ({
  attributes = '',
  head = HEAD,
  body = '<tbody id="orders"></tbody>',
  filters = '<input name="q">',
} = {}) =>
  `<form id="search">${filters}</form><form id="bulk" method="post" action="ship"><button id="send">Send</button>
  <tea-table id="host" src="rows" filters="search" ${attributes}><table>${head}${body}</table></tea-table></form>`;

const offices = [];

/** `routes` answer by the path's last part with a body, or `{ status, headers, body }`, or with nothing to leave it to the usual one. */
export function openOffice({
  count = 1000,
  row = (order) => `<tr id="o${order.id}">${cellsOf(order)}</tr>`,
  ...setup
}) {
  const orders = Array.from({ length: count }, (_, id) => ({ id, state: 'open' }));
  const office = {
    path: `/office/${offices.length}/`,
    body: tableOf(),
    libraries: [],
    routes: {},
    requests: [],
    orders,
    row,
    ...setup,
  };
  offices.push(office);
  return office;
}

function documentOf({ libraries, head = '', style = '', boost }, body) {
  const scripts = libraries.map((name) => `<script src="/node_modules/${LIBRARIES[name]}" defer></script>`);
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Office</title><link rel="icon" href="data:,"><style>${STYLE} ${style}</style>
    <script>window.errors = []; addEventListener('error', ({ message }) => errors.push(message))</script>${head}
    <script src="/dist/elements.min.js" defer></script>${scripts.join('')}</head><body ${boost ? 'hx-boost="true"' : ''}>${body}</body></html>`;
}

const USUAL = {
  page: (office) => documentOf(office, office.body),
  other: (office) => documentOf(office, '<h1>Other</h1>'),
  ship: (_office, _query, { referer }) => ({ status: 303, headers: { location: referer } }),
  rows({ orders, row, isFeed }, query) {
    const found = orders.filter(({ id }) => `${id}`.includes(query.get('q') ?? ''));
    if (query.get('sort') === 'id,desc') found.reverse();
    const start = Number(query.get('start'));
    const body = found
      .slice(start, start + Number(query.get('count')))
      .map(row)
      .join('');
    return { headers: isFeed ? {} : { 'x-total-count': found.length }, body };
  },
};

export async function serveOffice(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const [, , number, name] = pathname.split('/');
  const office = offices[number];
  office.requests.push({
    name,
    query: searchParams,
    headers: request.headers,
    sent: new URLSearchParams(await text(request)),
  });
  const answer = (await office.routes[name]?.(office, searchParams)) ??
    USUAL[name]?.(office, searchParams, request.headers) ?? { status: 404 };
  const { status = 200, headers, body } = typeof answer === 'string' ? { body: answer } : answer;
  response
    .writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store', ...headers })
    .end(body);
}
