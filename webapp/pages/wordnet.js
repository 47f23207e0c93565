import { loadData } from './shared/load.js';

const senses = await loadData('data/wordnet.json');

const list = Tealist.createList('#list', {
  items: senses,
  label: 'Definitions',
  // Runs once for each element, which is then reused.
  create(row) {
    row.className = 'row';
    row.innerHTML = '<small class="number"></small><b></b><small></small><p></p>';
  },
  render(row, [words, part, definition], index) {
    const texts = [(index + 1).toLocaleString('en'), words, part, definition];
    for (const [i, text] of texts.entries()) row.children[i].textContent = text;
  },
});

Tealist.addFind(list, { text: ([words, , definition]) => `${words} ${definition}` });

const total = list.count.toLocaleString('en');
document.querySelector('#summary').textContent = `${total} rows, each as tall as its text. Ctrl+F searches them all.`;

const jump = document.querySelector('#jump');
jump.row.max = list.count;
jump.addEventListener('submit', (event) => {
  event.preventDefault();
  list.scrollToIndex(jump.row.valueAsNumber - 1);
});
