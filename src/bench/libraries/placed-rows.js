import { createRow, fillRow } from '../rows.js';

/** A lean renderer for headless libraries: keyed, recycled, placed by transform, and never moved in the DOM. */
export function placedRows(host, { css = 'width:100%', create = createRow, fill = fillRow } = {}) {
  host.style.cssText = 'overflow:auto;contain:strict;overflow-anchor:none';
  const content = host.appendChild(document.createElement('div'));
  content.style.position = 'relative';
  const shown = new Map();
  const spare = [];
  let shownTotal;

  function makeRow() {
    const element = content.appendChild(document.createElement('div'));
    element.style.cssText = `position:absolute;top:0;left:0;${css}`;
    create(element);
    return { element };
  }

  /** Takes `{ key, index, start, left }` for each row, and returns the elements that show a new one. */
  return (rows, total) => {
    if (total !== shownTotal) content.style.height = `${total}px`;
    shownTotal = total;
    const wanted = new Set(rows.map(({ key }) => key));
    for (const [key, row] of shown) {
      if (!wanted.has(key)) spare.push(row) && shown.delete(key);
    }
    const fresh = [];
    for (const { key, index, start, left = 0 } of rows) {
      let row = shown.get(key);
      if (!row) {
        row = spare.pop() ?? makeRow();
        if (!row.element.isConnected) content.append(row.element);
        shown.set(key, row);
        fill(row.element, key);
        fresh.push(row.element);
      }
      if (row.index !== index) row.element.dataset.index = index;
      if (row.start !== start || row.left !== left) row.element.style.transform = `translate(${left}px,${start}px)`;
      row.left = left;
      row.index = index;
      row.start = start;
    }
    for (const { element } of spare) element.remove();
    return fresh;
  };
}
