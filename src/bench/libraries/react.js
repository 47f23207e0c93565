import { createElement, memo } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { cellText, labelOf, textOf } from '../rows.js';

export const Row = memo(({ id, style }) =>
  createElement('div', { className: 'row', style }, createElement('b', null, labelOf(id)), textOf(id)),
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
