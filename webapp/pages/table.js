const all = await (await fetch('data/cities.json')).json();
const cities = Tealist.createCollection(all, { key: 'id', searchFields: ['name', 'region'] });

const ZONES = { arctic: { min: 66.56 }, tropics: { min: -23.44, max: 23.44 }, south: { max: 0 } };
const [form] = document.forms;
const { search, country, zone } = form.elements;
country.append(...[...new Set(all.map((city) => city.country))].sort().map((name) => new Option(name)));

const column = (field, title, width, more) => ({ field, title, width, sortable: true, resizable: true, ...more });

const table = Tealist.createTable('#list', {
  key: 'id',
  label: 'Cities',
  columns: [
    column('name', 'City', 170, { pinned: 'start' }),
    column('country', 'Country', 170),
    column('region', 'Region', 190),
    column('latitude', 'Latitude', 120),
    column('longitude', 'Longitude', 120),
  ],
  onSort: show,
});

const selection = Tealist.addSelection(table, { multiple: true, text: (city) => city.name, onChange: summarise });

function show(sort = table.sort) {
  const filter = { country: country.value || undefined, latitude: ZONES[zone.value] };
  table.setItems(cities.query({ search: search.value, filter, sort }), { scroll: 'start' });
  summarise();
}

function summarise() {
  const [found, selected] = [table.count, selection.count].map((count) => count.toLocaleString('en'));
  document.querySelector('#summary').textContent = `${found} found, ${selected} selected.`;
}

form.addEventListener('input', () => show());
form.addEventListener('submit', (event) => event.preventDefault());
show();
