import { loadData } from './shared/load.js';

const emoji = await loadData('data/emoji.json');

const list = Tealist.createList('#list', {
  items: emoji,
  key: 'symbol',
  label: 'Emoji, best first',
  animate: true,
  render: (row, { symbol, name }) => row.append(`${symbol} ${name}`),
});

Tealist.addReorder(list, {
  onReorder(from, to) {
    const { name } = list.itemAt(to);
    document.querySelector('#summary').textContent = `Moved ${name} from place ${from + 1} to ${to + 1}.`;
  },
});
