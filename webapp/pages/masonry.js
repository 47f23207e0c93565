import { loadData } from './shared/load.js';

const senses = await loadData('data/words.json');
const HUES = { noun: 180, verb: 60, adjective: 300, adverb: 130 };

const wall = Tealist.createGrid('#list', {
  items: senses,
  label: 'Definitions',
  masonry: true,
  minColumnWidth: 170,
  gap: 10,
  create(card) {
    card.className = 'note';
    card.innerHTML = '<b></b><p></p>';
  },
  render(card, [words, part, definition]) {
    card.style.setProperty('--hue', HUES[part]);
    card.firstChild.textContent = words;
    card.lastChild.textContent = definition;
  },
});

document.querySelector('#jump').addEventListener('click', () => {
  wall.scrollToIndex(Math.floor(Math.random() * wall.count));
});
