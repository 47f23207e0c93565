import { loadData } from './shared/load.js';

const senses = await loadData('data/words.json');
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// The history is 1,000 messages, with ids from -1 back.
function oldMessage(id) {
  const [words, , definition] = senses[(-(id >> 1) * 7919) % senses.length];
  return id % 2 ? { id, text: definition } : { id, text: words.split(',')[0], mine: true };
}

const latest = document.querySelector('#latest');
latest.addEventListener('click', () => {
  // The button is about to be hidden.
  list.host.focus();
  list.scrollToEnd({ behavior: 'smooth' });
});

const list = Tealist.createList('#list', {
  label: 'Messages',
  key: 'id',
  initial: 'end',
  follow: true,
  gravity: 'end',
  gap: 6,
  async loadBefore({ item }) {
    await pause(300);
    const oldest = item?.id ?? 0;
    return oldest <= -1000 ? [] : Array.from({ length: 20 }, (_, i) => oldMessage(oldest - 20 + i));
  },
  onAtEndChange(atEnd) {
    latest.hidden = atEnd;
  },
  render(row, { text, mine }) {
    row.className = mine ? 'bubble mine' : 'bubble';
    row.append(text);
  },
});

let nextId = 0;

document.querySelector('#ask').addEventListener('submit', async (event) => {
  event.preventDefault();
  const word = event.target.word.value.trim();
  event.target.word.value = '';
  if (!word) return;
  const found = senses.filter(([words]) => words.toLowerCase().split(', ').includes(word.toLowerCase()));
  const answer = found.map(([, part, definition]) => `(${part}) ${definition}`).join('\n');

  const question = { id: nextId++, text: word, mine: true };
  const reply = { id: nextId++, text: '' };
  list.append([question, reply]);
  list.scrollToEnd();
  for (const piece of (answer || 'I do not know that word.').split(' ')) {
    reply.text += `${piece} `;
    // Adding to the text that is there leaves a selection in it alone.
    const row = list.elementAt(list.indexOfKey(reply.id));
    if (row) row.firstChild.appendData(reply.text.slice(row.firstChild.length));
    await pause(40);
  }
});
