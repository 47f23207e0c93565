import { loadData } from './shared/load.js';

const senses = await loadData('data/words.json');
const adverbs = senses.filter(([words, part]) => part === 'adverb' && /^[a-z]/i.test(words));
const initialOf = ([words]) => words[0].toUpperCase();

const list = Tealist.createList('#list', {
  items: adverbs,
  label: 'Adverbs',
  groups: {
    by: initialOf,
    render(header, letter) {
      header.className = 'group';
      header.textContent = letter;
    },
  },
  render(row, [words]) {
    row.className = 'row';
    row.textContent = words;
  },
});

for (const letter of new Set(adverbs.map(initialOf))) {
  const button = document.createElement('button');
  button.textContent = letter;
  button.addEventListener('click', () => list.scrollToGroup(letter));
  document.querySelector('#letters').append(button);
}
