// A row as an application has it: a tea in a shop, of 40 elements, with icons and texts of its own.
import { hash, wordsOf } from './words.js';

export const CARD_ESTIMATE = 130;

const price = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const icon = () => [
  'svg',
  { width: 16, height: 16, fill: 'none', stroke: 'currentColor' },
  ['rect', { x: 2, y: 2, width: 12, height: 12, rx: 3 }],
  ['path', { d: 'M5 8h6M8 5v6' }],
];

/** Each element is `[tag, attributes, ...children]`, and the shape is the same for every id. */
export const cardOf = (id) => [
  'section',
  {},
  ['figure', {}, wordsOf(id, 1).slice(0, 2)],
  [
    'div',
    {},
    ['h3', {}, ['a', { href: '#tea' }, wordsOf(id + 1, 3)], ['small', {}, price.format((hash(id) % 9000) / 100)]],
    ['p', {}, wordsOf(id, 6 + (hash(id) % 50))],
    ['ul', {}, ...[2, 3, 4].map((n) => ['li', {}, ['a', { href: '#kind' }, wordsOf(id + n, 1)]])],
    ['menu', {}, ...[5, 6, 7, 8, 9].map((n) => ['button', {}, icon(), ['span', {}, String(hash(id + n) % 900)]])],
  ],
];

const SHAPES = ['svg', 'rect', 'path'];

function build(part) {
  if (typeof part === 'string') return part;
  const [tag, attributes, ...children] = part;
  const element = SHAPES.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.map(build));
  return element;
}

function fill(node, part) {
  if (typeof part === 'string') node.data = part;
  else for (const [place, child] of part.slice(2).entries()) fill(node.childNodes[place], child);
}

export const createCard = (row) => row.append(build(cardOf(0)));
export const fillCard = (row, id) => fill(row.firstChild, cardOf(id));
