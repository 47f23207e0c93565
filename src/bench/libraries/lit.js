// It has no option for the overscan or the estimate, and does not keep the reader's row through a prepend.
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';
import { labelOf, textOf } from '../rows.js';

const renderItem = ({ id }) => html`<div class="row" style="width:100%"><b>${labelOf(id)}</b>${textOf(id)}</div>`;

export function mount(host, items) {
  const rows = virtualize({ scroller: true, items, renderItem, keyFunction: ({ id }) => id });
  render(html`<div style="height:100%">${rows}</div>`, host);
  return {};
}
