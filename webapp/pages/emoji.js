import { loadData } from './shared/load.js';

const emoji = await loadData('data/emoji.json');
const collection = Tealist.createCollection(emoji, { searchFields: ['name', 'group'] });
const [size, search] = ['size', 'search'].map((id) => document.getElementById(id));
const found = () => collection.query({ search: search.value });

const grid = Tealist.createGrid('#list', {
  items: found(),
  empty: 'No emoji matches.',
  label: 'Emoji',
  minColumnWidth: size.valueAsNumber,
  gap: 6,
  groups: {
    by: ({ group }) => group,
    render(header, group) {
      header.className = 'group';
      header.textContent = group;
    },
  },
  create(cell) {
    cell.className = 'emoji';
    cell.innerHTML = '<span aria-hidden="true"></span><small></small>';
  },
  render(cell, { symbol, name }) {
    cell.firstChild.textContent = symbol;
    cell.lastChild.textContent = name;
  },
});

size.addEventListener('input', () => grid.setOptions({ minColumnWidth: size.valueAsNumber }));
search.addEventListener('input', () => grid.setItems(found(), { scroll: 'start' }));
