import { createElement, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { cardOf } from '../cards.js';
import { cellText, labelOf, showsCards, textOf } from '../rows.js';

function Toggle({ children }) {
  const [isOn, setOn] = useState(false);
  return createElement('button', { type: 'button', 'aria-pressed': isOn, onClick: () => setOn(!isOn) }, children);
}

const elementOf = (part) =>
  typeof part === 'string'
    ? part
    : createElement(part[0] === 'button' ? Toggle : part[0], part[1], ...part.slice(2).map(elementOf));

export const Row = memo(({ id, style }) =>
  createElement(
    'div',
    { className: 'row', style },
    ...(showsCards() ? [elementOf(cardOf(id))] : [createElement('b', null, labelOf(id)), textOf(id)]),
  ),
);

export const Cell = memo(({ row, column, style }) =>
  createElement('div', { className: 'row', style }, cellText(row, column)),
);

/** Renders at once, and returns a function that renders again. */
export function renderInto(host, makeElement) {
  const root = createRoot(host);
  const render = () => flushSync(() => root.render(makeElement()));
  render();
  return render;
}
