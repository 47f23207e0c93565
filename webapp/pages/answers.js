import { loadData } from './shared/load.js';

const senses = await loadData('data/words.json');
const long = senses.filter(([, , definition]) => definition.length > 160);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const add = (parent, tag, text = '') =>
  Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });

const titleOf = (id) => long[(id * 97) % long.length][0].split(',')[0];
const paragraphsOf = (id) => Array.from({ length: 6 + (id % 9) }, (_, i) => long[(id * 97 + i) % long.length][2]);

// A picture whose size is not known until it comes, which is over a second later.
async function loadPicture(picture, id) {
  await pause(1200);
  const height = 90 + (id % 4) * 40;
  const shape = `<rect width="600" height="${height}" rx="8" fill="hsl(${id * 47} 45% 65%)"/>`;
  picture.src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="600" height="${height}">${shape}</svg>`;
}

const list = Tealist.createList('#list', {
  items: Array.from({ length: 200 }, (_, id) => ({ id, paragraphs: paragraphsOf(id) })),
  key: 'id',
  scroller: window,
  label: 'Answers',
  // Your own question goes to the top, and stays there while its answer grows.
  follow: ({ added, atEnd }) => (added[0].mine ? 'start' : atEnd),
  render(row, { id, paragraphs }) {
    row.className = 'article answer';
    add(row, 'h2', `${id + 1}. What is “${titleOf(id)}”?`);
    loadPicture(Object.assign(add(row, 'img'), { alt: '' }), id);
    for (const text of paragraphs) add(row, 'p', text);
  },
});

document.querySelector('#ask').addEventListener('click', async () => {
  const id = list.count;
  const answer = { id, paragraphs: [], mine: true };
  list.append([answer]);
  for (const [at, text] of paragraphsOf(id).entries()) {
    for (const word of text.split(' ')) {
      await pause(25);
      answer.paragraphs[at] = `${answer.paragraphs[at] ?? ''}${word} `;
      const row = list.elementAt(id);
      const paragraph = row && (row.querySelectorAll('p')[at] ?? add(row, 'p'));
      // Adding to the text that is there leaves a selection in it alone.
      paragraph?.append(answer.paragraphs[at].slice(paragraph.textContent.length));
    }
  }
});

// The side panel is ordinary content in the same scroller. The list never moves it.
for (const [words] of long.slice(0, 1500)) add(document.querySelector('#terms'), 'li', words.split(',')[0]);
