import { SECTIONS } from './shared/demos.js';
import { make } from './shared/make.js';

Tealist.createList('#list', {
  count: 2_000_000_000,
  label: 'Two billion rows',
  initial: { index: 1_234_567_889 },
  render(row, index) {
    row.className = 'row';
    row.style.height = `${2.6 + ((index * 7) % 4) * 0.7}rem`;
    row.append(`Row ${(index + 1).toLocaleString('en')}`);
  },
});

for (const [title, demos] of Object.entries(SECTIONS)) {
  const cards = demos.map(([file, name, about]) => make('a', { href: `${file}.html` }, make('b', {}, name), about));
  document.querySelector('#demos').append(make('h2', {}, title), make('div', { className: 'cards' }, ...cards));
}
