import { near, ok } from './check.js';
import { Picture } from './picture.js';

/** The cells before this one were in the page when a wall that was laid upward reached its top. */
let firstTight = 40;
let hadTop = true;

/** A picture of cells in columns: a grid's, or a masonry wall's. */
export class Wall extends Picture {
  /** The visible cells of each column, from the top. */
  get columns() {
    const lefts = [...new Set(this.visible.map(({ left }) => left))].sort((a, b) => a - b);
    return lefts.map((x) => this.visible.filter(({ left }) => left === x));
  }

  /** The last cell stands for the wall's end, which is where its longest column ends. */
  row(index) {
    const cell = super.row(index);
    return index === this.count - 1 ? { ...cell, end: Math.max(...this.rows.map(({ end }) => end)) } : cell;
  }

  /** No overlap, no cell out of order, and no hole but where a group or the data ends. */
  covered() {
    const { gap, size, count, masonry, toFill } = this;
    const headers = this.boxes.filter((box) => box.group !== undefined);
    // A wall that was laid upward spreads what its columns differ by over their first gaps.
    const hasTop = this.rows[0]?.index === 0;
    if (hasTop && !hadTop) firstTight = Math.max(firstTight, this.visible.at(-1).index);
    hadTop = hasTop;
    const isLoose = (cell) => headers.length > 0 || (masonry && cell.index < firstTight);
    const nearEnd = this.rows.some(({ index }) => index === count - 1);
    ok(nearEnd || headers.length > 0 || this.columns.length === this.columnCount, `${this.columnCount} columns`);
    // Single columns may start late or end early, but the wall as a whole may not.
    const top = Math.min(...this.boxes.map(({ start }) => start));
    const bottom = Math.max(...this.rows.map(({ end }) => end));
    ok(top <= toFill.start + 1 + gap, `no blank before the wall at ${top}`);
    ok(bottom >= toFill.end - 1 - gap, `no blank after the wall at ${bottom}`);
    for (const column of this.columns) {
      const [first, last] = [column[0], column.at(-1)];
      const start = first.index < this.columnCount ? toFill.start : gap;
      ok(first.start <= start + 1 || isLoose(first), `no blank before cell ${first.index} at ${first.start}`);
      ok(last.end >= size - 1 - gap || nearEnd || isLoose(last), `no blank after cell ${last.index} at ${last.end}`);
      column.slice(1).forEach((cell, i) => {
        ok(
          cell.index > column[i].index && cell.start >= column[i].end + gap - 1,
          `cell ${cell.index} to be below cell ${column[i].index}`,
        );
        if (!isLoose(column[i])) near(cell.start, column[i].end + gap, `the start of cell ${cell.index}`);
      });
    }
    ok(
      this.rows.slice(1).every((cell, i) => cell.index > this.rows[i].index),
      'DOM order to be reading order',
    );
    ok(masonry || this.visible.every((cell, i) => cell.index === this.reader.index + i), 'no cell to be missing');
    return this;
  }

  /** When the data changes, cells may change lines and columns: it is the one being read that stays. */
  keptAs(before, distance = 0) {
    const held = before.visible.filter((cell) => cell.start <= before.reader.start + 1 || this.masonry);
    const isStill = (cell) =>
      this.rows.some(({ id, start }) => id === cell.id && Math.abs(start - cell.start + distance) <= 1);
    ok(held.some(isStill), `one of the items ${held.map(({ id }) => id)} to stay still`);
    return this;
  }
}
