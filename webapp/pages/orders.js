import { getJson } from './shared/load.js';
import { make } from './shared/make.js';

const [form] = document.forms;
const { search, ship, server, retry } = form.elements;
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' }).format;
const opened = new Set();
let query = { search: '' };
let news = '';
let loadNews = '';
let isShipping = false;

const ask = (parameters, options) =>
  getJson(`api/orders?${new URLSearchParams({ ...parameters, server: server.value })}`, options);

// The scope lets "all" outlive a sort, and keeps the old rows from being ticked while they stand in for another search.
const sourceFor = (fixed) => ({
  scope: fixed.search,
  load: ({ start, count, signal }) => ask({ ...fixed, start, count }, { signal }),
});

function renderToggle(cell, { id }) {
  const toggle = make(
    'button',
    { type: 'button', className: 'toggle', ariaLabel: `Order ${id}`, ariaExpanded: opened.has(id) },
    id,
  );
  toggle.onclick = () => {
    if (!opened.delete(id)) opened.add(id);
    table.refresh(table.indexOfKey(id));
  };
  cell.append(toggle);
}

const column = (field, title, width, more) => ({ field, title, width, sortable: true, resizable: true, ...more });

const table = Tealist.createTable('#list', {
  source: sourceFor(query),
  key: 'id',
  label: 'Orders',
  keepRows: true,
  empty: make('p', { className: 'notice' }, 'No order matches.'),
  error: make('p', { className: 'notice' }, 'The orders could not be loaded.'),
  columns: [
    column('id', 'Number', 150, { pinned: 'start', render: renderToggle }),
    column('city', 'City', 150, { group: 'Ships to' }),
    column('country', 'Country', 140, { group: 'Ships to' }),
    column('status', 'Status', 100, { group: 'Order' }),
    column('total', 'Total', 100, { group: 'Order', align: 'end', value: ({ total }) => money(total) }),
    column('placed', 'Placed', 120, { group: 'Order' }),
  ],
  detail: {
    when: ({ id }) => opened.has(id),
    render: (panel, { lines }) =>
      panel.append(make('ul', {}, ...lines.map(({ tea, price }) => make('li', {}, `${tea}, ${money(price)}`)))),
  },
  onSort: ([by]) => show({ search: query.search, ...(by && { sort: by.field, direction: by.direction }) }),
  onLoadStatus({ status, error }) {
    retry.hidden = status !== 'error';
    if (error || status !== 'error') loadNews = error?.message ?? (status === 'loading' ? 'Loading…' : '');
    summarise();
  },
});

const selection = Tealist.addSelection(table, {
  checkboxes: true,
  navigation: 'cell',
  onChange: summarise,
});

function summarise() {
  const [found, selected] = [table.count, selection.count].map((count) => count.toLocaleString('en'));
  const counts = table.count > 0 ? `${found} orders, ${selected} selected.` : '';
  document.querySelector('#summary').textContent = `${counts} ${news} ${loadNews}`;
  ship.ariaDisabled = table.count === 0 || selection.count === 0 || selection.pending || isShipping;
}

function show(next) {
  [query, news] = [next, ''];
  table.setSource(sourceFor(query));
}

let debounce;
search.addEventListener('input', () => {
  clearTimeout(debounce);
  debounce = setTimeout(() => {
    // Orders that the search hides would stay ticked, and be shipped unseen.
    selection.set([]);
    show({ ...query, search: search.value });
  }, 200);
});

ship.addEventListener('click', async () => {
  if (ship.ariaDisabled === 'true') return;
  const sent = JSON.stringify(selection.value);
  [isShipping, news] = [true, 'Shipping…'];
  summarise();
  try {
    const { shipped, already } = await ask(query, { method: 'POST', body: sent });
    news = `${shipped.toLocaleString('en')} shipped.${already ? ` ${already.toLocaleString('en')} had gone already.` : ''}`;
    // Ticks that were made meanwhile are the user's next job.
    if (JSON.stringify(selection.value) === sent) selection.set([]);
    table.reload();
  } catch (error) {
    news = `The orders may not have been shipped. ${error.message}`;
  }
  isShipping = false;
  summarise();
});

retry.addEventListener('click', () => {
  search.focus();
  table.load('page');
});
