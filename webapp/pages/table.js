const cities = await (await fetch('data/cities.json')).json();

const column = (field, title, width, more) => ({ field, title, width, sortable: true, resizable: true, ...more });

const table = Tealist.createTable('#list', {
  items: cities,
  key: 'id',
  label: 'Cities',
  columns: [
    column('name', 'City', 190, { pinned: 'start' }),
    column('country', 'Country', 170),
    column('region', 'Region', 190),
    column('latitude', 'Latitude', 120),
    column('longitude', 'Longitude', 120),
  ],
});

document.querySelector('#summary').textContent =
  `${table.count.toLocaleString('en')} cities. Click a title to sort, with Shift for a second field.`;
