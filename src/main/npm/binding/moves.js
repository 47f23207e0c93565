// A framework moves an element by taking it out of the page, which ends an input method's composition and takes the focus.
// So the parent of the row or the cell that has the focus moves its other children around that one.

/** @type {(this: Element, row: Element, next?: ChildNode | null) => Element} */
function insertBefore(row, next = null) {
  if (row.parentNode === this && row.matches?.(':focus-within')) {
    const all = [...this.childNodes];
    const [from, to] = [all.indexOf(row), next ? all.indexOf(next) : all.length];
    row.before(...all.slice(from + 1, to));
    row.after(...all.slice(to, from));
    return row;
  }
  return /** @type {Element} */ (Node.prototype.insertBefore.call(this, row, next));
}

/** @param {Element} host */
export function guardFocusIn(host) {
  for (const part of host.querySelectorAll(':is([data-index],[data-group],[data-index]>[data-field]):focus-within'))
    Object.assign(/** @type {Element} */ (part.parentNode), { insertBefore, appendChild: insertBefore });
}
