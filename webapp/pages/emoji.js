const emoji = await (await fetch('data/emoji.json')).json();
const size = document.querySelector('#size');

const grid = Tealist.createGrid('#list', {
  items: emoji,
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
