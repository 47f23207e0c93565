// A framework moves an element by taking it out of the page, which ends an input method's composition and takes the focus.
// So the rows' parent moves the other rows around the one that has the focus.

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

/** @type {(parent: Element) => Element} */
export const keepingFocus = (parent) => Object.assign(parent, { insertBefore, appendChild: insertBefore });
