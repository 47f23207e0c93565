import { loadData } from './shared/load.js';

// The list restores the place by its row. The browser would do it by pixels.
history.scrollRestoration = 'manual';

const senses = await loadData('data/words.json');
const articles = senses.filter(([, , definition]) => definition.length > 200);

const list = Tealist.createList('#list', {
  items: articles,
  key: ([words, , definition]) => `${words}: ${definition.slice(0, 20)}`,
  scroller: window,
  initial: JSON.parse(sessionStorage.getItem('place')) ?? undefined,
  label: 'Articles',
  render(row, [words, , definition]) {
    row.className = 'article';
    row.appendChild(document.createElement('h2')).textContent = words;
    row.appendChild(document.createElement('p')).textContent = definition;
  },
});

addEventListener('pagehide', () => {
  sessionStorage.setItem('place', JSON.stringify(list.getState()));
});
