// It has no option for the overscan or the estimate, and does not keep the first visible row through a prepend.
import { grid as gridLayout } from '@lit-labs/virtualizer/layouts/grid.js';
import { masonry as masonryLayout } from '@lit-labs/virtualizer/layouts/masonry.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { heightOf, labelOf, TILE_HEIGHT, textOf } from '../rows.js';

const renderItem = ({ id }) => html`<div class="row" style="width:100%"><b>${labelOf(id)}</b>${textOf(id)}</div>`;

function show(host, items, layout) {
  const rows = virtualize({ scroller: true, items, renderItem, keyFunction: ({ id }) => id, layout });
  render(html`<div style="height:100%">${rows}</div>`, host);
  return {};
}

export const refusesCards = true;

export const mount = (host, items) => show(host, items);

export const grid = (host, items) =>
  show(host, items, gridLayout({ itemSize: { width: '195px', height: `${TILE_HEIGHT}px` }, gap: '0' }));

/** It must be told every size. */
export const masonry = (host, items) =>
  show(host, items, masonryLayout({ itemSize: '195px', gap: '0', getAspectRatio: ({ id }) => 195 / heightOf(id) }));
