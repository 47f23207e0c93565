// A page that holds all of its rows, and scrolls as any page does. The model test holds the views to it.

/** Words that wrap, so that a row's height depends on its width. */
export function fill(element, item) {
  const content = document.createElement('div');
  content.className = 'content';
  content.dataset.item = item.id;
  for (let word = 0; word < item.words; word++) content.append(document.createElement('i'));
  element.replaceChildren(content);
}

export const STYLE = `
  .content { display: flex; flex-wrap: wrap; width: var(--width, auto); padding: 5.25px 0 }
  .content i { width: 70px; height: var(--line, 21.5px) }`;

export class PlainPage {
  #scroller = document.body.appendChild(document.createElement('div'));
  #rows = new Map();
  #elements = [];

  /** Where the viewport starts. It is kept here, as a scroller would round it. */
  position = 0;

  show(items, { width, height, gap, columns, variables }) {
    this.height = height;
    this.#scroller.style.cssText = `position:absolute;top:0;visibility:hidden;overflow-y:scroll;width:${width}px;height:${height}px;${variables}`;
    const grid = document.createElement('div');
    grid.style.cssText = `display:grid;grid-template-columns:repeat(${columns},minmax(0,1fr));gap:${gap}px`;
    const elements = items.map((item) => {
      const row = grid.appendChild(document.createElement('div'));
      fill(row, item);
      return row;
    });
    this.#scroller.replaceChildren(grid);
    const box = grid.getBoundingClientRect();
    this.total = box.height;
    this.#elements = elements;
    this.#rows = new Map(
      items.map(({ id }, i) => {
        const { top, bottom, left } = elements[i].getBoundingClientRect();
        return [id, { id, index: i, start: top - box.top, end: bottom - box.top, left: left - box.left }];
      }),
    );
  }

  row = (id) => this.#rows.get(id);

  /** Where each of a row's words starts and ends. */
  wordsOf(id) {
    const { index, start } = this.row(id);
    const origin = this.#elements[index].getBoundingClientRect().top - start;
    return Array.from(this.#elements[index].querySelectorAll('i'), (word) => {
      const { top, bottom } = word.getBoundingClientRect();
      return { start: top - origin, end: bottom - origin };
    });
  }

  clamp = (position) => Math.max(0, Math.min(position, this.total - this.height));

  /** The rows that show by more than `margin`, from the viewport's start. */
  visible(margin) {
    return [...this.#rows.values()]
      .map((row) => ({ ...row, start: row.start - this.position, end: row.end - this.position }))
      .filter(({ start, end }) => end > margin && start < this.height - margin);
  }
}
