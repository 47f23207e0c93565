import { loadData } from './shared/load.js';

const all = await loadData('data/cities.json');
const cities = Tealist.createCollection(all, { key: 'id', searchFields: ['name', 'region', 'country'] });

const ZONES = { arctic: { min: 66.56 }, tropics: { min: -23.44, max: 23.44 }, south: { max: 0 } };
const [form] = document.forms;
const { search, country, zone, live } = form.elements;
country.append(...[...new Set(all.map((city) => city.country))].sort().map((name) => new Option(name)));

const column = (field, title, width, more) => ({ field, title, width, sortable: true, resizable: true, ...more });
const number = (count) => count.toLocaleString('en');
const visits = new Map();

const table = Tealist.createTable('#list', {
  key: 'id',
  label: 'Cities',
  empty: 'No city matches.',
  columns: [
    column('name', 'City', 170, { pinned: 'start', minWidth: 80, renderFooter: (cell) => cell.append('Total') }),
    column('visits', 'Visits', 100, {
      align: 'end',
      value: (city) => visits.get(city.id) ?? 0,
      renderFooter: (cell) => cell.append(number(table.items.reduce((sum, { id }) => sum + (visits.get(id) ?? 0), 0))),
    }),
    column('country', 'Country', 140),
    column('region', 'Region', 170),
    column('latitude', 'Latitude', 120, { align: 'end' }),
    column('longitude', 'Longitude', 140, { align: 'end' }),
  ],
  rowClass: (city) => visits.get(city.id) > 60 && 'busy',
});

// A made-up feed of visits. Sort by them, select rows or resize a column while it runs.
setInterval(() => {
  for (let tick = 0; live.checked && table.count > 0 && tick < 5; tick++) {
    const index = Math.floor(Math.random() * Math.min(table.count, table.visibleRange.last + 20));
    const city = table.itemAt(index);
    visits.set(city.id, (visits.get(city.id) ?? 0) + Math.ceil(Math.random() * 20));
    table.update(index, city);
  }
}, 400);

const selection = Tealist.addSelection(table, { multiple: true, text: (city) => city.name, onChange: summarise });

function show() {
  const filter = { country: country.value || undefined, latitude: ZONES[zone.value] };
  table.setItems(cities.query({ search: search.value, filter }), { scroll: 'start' });
  summarise();
}

function summarise() {
  const [found, selected] = [table.count, selection.count].map(number);
  document.querySelector('#summary').textContent = `${found} found, ${selected} selected.`;
}

form.addEventListener('input', ({ target }) => target === live || show());

show();
