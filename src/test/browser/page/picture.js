import { near, ok } from './check.js';

const isStuck = (row, next) => row.sticky && Math.abs(next?.start - row.end) > 1;

/** The rows as they are painted in one frame. Distances run along the scroll axis, from the viewport's start. */
export class Picture {
  constructor({ host, scroller, horizontal, reversed, cover = 0 }, count, gap = 0) {
    const isPage = scroller === scroller.ownerDocument.scrollingElement;
    const box = scroller.getBoundingClientRect();
    const scale = isPage || !scroller.offsetWidth ? 1 : box.width / scroller.offsetWidth;
    const left = isPage ? 0 : box.left + scroller.clientLeft * scale;
    const top = (isPage ? 0 : box.top + scroller.clientTop * scale) + cover * scale;
    this.size = horizontal ? scroller.clientWidth : scroller.clientHeight - cover;
    this.count = count;
    this.gap = gap;
    this.span = (element) => {
      const rect = element.getBoundingClientRect();
      const from = horizontal ? (rect.left - left) / scale : (rect.top - top) / scale;
      const size = (horizontal ? rect.width : rect.height) / scale;
      const start = reversed ? this.size - from - size : from;
      return { element, start, end: start + size, left: Math.round(rect.left), text: element.textContent };
    };
    this.boxes = [...host.querySelectorAll('[data-index], [data-group]')].map((element) => ({
      ...this.span(element),
      index: element.dataset.index && Number(element.dataset.index),
      group: element.dataset.group,
      id: element.dataset.id,
      sticky: element.style.position === 'sticky',
    }));
    this.rows = this.boxes.filter((row) => row.group === undefined);
    // The element that gives the rows their length. Whatever of it is in the viewport must be filled with them.
    const spacer = (host.querySelector('[data-tealist]') ?? this.rows[0]?.element)?.parentElement;
    const { start = 0, end = this.size } = spacer ? this.span(spacer) : {};
    this.toFill = { start: Math.max(0, start + cover), end: Math.min(this.size, end) };
    this.visible = this.rows.filter(
      (row, i) => !isStuck(row, this.rows[i + 1]) && row.end > 1 && row.start < this.size - 1,
    );
  }

  /** The first visible row. */
  get reader() {
    ok(this.visible.length > 0, 'a visible row');
    return this.visible[0];
  }

  row(index) {
    const row = this.rows.find((candidate) => candidate.index === index);
    ok(row, `row ${index} among ${this.rows.map((candidate) => candidate.index)}`);
    return row;
  }

  item(id) {
    const row = this.rows.find((candidate) => candidate.id === String(id));
    ok(row, `item ${id} among ${this.rows.map((candidate) => candidate.id)}`);
    return row;
  }

  /** The room that a group's header takes before this row. */
  headerRoom(row) {
    const before = this.boxes[this.boxes.indexOf(row) - 1];
    return before?.group === undefined ? 0 : before.end - before.start + this.gap;
  }

  /** The headers that show, from the viewport's start on. */
  get headers() {
    return this.boxes.filter((box) => box.group !== undefined && box.end > 0.5 && box.start < this.size);
  }

  get placeholders() {
    return this.visible.filter(({ element }) => element.hasAttribute('data-placeholder'));
  }

  /** No gap, no overlap, no row out of order, and no blank space but outside the view's own length. */
  covered() {
    const { visible, reader, gap, toFill } = this;
    const last = visible.at(-1);
    const start = reader.index === 0 ? toFill.start : gap;
    const end = last.index === this.count - 1 ? toFill.end : this.size - gap;
    ok(reader.start <= start + 1 + this.headerRoom(reader), `no blank before row ${reader.index} at ${reader.start}`);
    ok(
      last.end >= end - 1 - this.headerRoom(this.rows[this.rows.indexOf(last) + 1]),
      `no blank after row ${last.index} at ${last.end}`,
    );
    visible.slice(1).forEach((row, i) => {
      ok(row.index === visible[i].index + 1, `row ${row.index} to follow row ${visible[i].index}`);
      near(row.start, visible[i].end + gap + this.headerRoom(row), `the start of row ${row.index}`);
    });
    return this;
  }

  /** Every item that shows in both pictures has moved this far toward the start. */
  movedFrom(before, distance) {
    const shared = this.visible.filter((row) => row.id && before.visible.some(({ id }) => id === row.id));
    ok(shared.length > 0, 'a row in both frames');
    for (const row of shared) near(row.start, before.item(row.id).start - distance, `the start of item ${row.id}`);
    return this;
  }

  /** Like movedFrom, across a change of data. */
  keptAs(before, distance = 0) {
    return this.movedFrom(before, distance);
  }

  /** The item that was being read in the other picture is where it was. */
  stillAs(before) {
    near(this.item(before.reader.id).start, before.reader.start, `the reader's item ${before.reader.id}`);
    return this;
  }
}
