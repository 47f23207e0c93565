// Does random things to a whole page that has a view in it, and to its plain twin. The browser's own scrolling,
// snapping and scroll anchoring in the twin say where everything must be painted.
import { seeded } from './random.js';
import { fill, HEIGHT, mark, randomSurroundings, TwinPage } from './twin-pages.js';

class PageModel {
  #nextId = 0;

  constructor(kit, seed) {
    this.kit = kit;
    this.random = seeded(seed);
    this.around = randomSurroundings(this.pick, kit.kind);
    this.page = new TwinPage(this.around, true);
    this.twin = new TwinPage(this.around, false);
    this.items = this.someItems(160);

    const { host, document, scroller } = this.page;
    const shared = { scroller: { page: document.defaultView, panel: scroller }[this.around.scroller], key: 'id' };
    const { items } = this;
    this.view = {
      list: () => kit.createList(host, { ...shared, items, render: fill }),
      grid: () => kit.createGrid(host, { ...shared, items, render: fill, columns: 1 }),
      table: () => kit.createTable(host, { ...shared, items, columns: [{ field: 'id', render: fill }] }),
      tree: () => kit.createTree(host, { ...shared, roots: items, text: String, render: fill }),
    }[kit.kind]();
    if (this.around.beside === 'view') {
      const long = this.someItems(2000);
      this.neighbour = kit.createList(this.page.byId('beside'), { ...shared, items: long, render: fill });
    }

    this.plainRows = kit.element(`padding-top:${kit.cover}px`);
    this.plainRows.className = 'plain';
    this.plainRows.append(...items.map(this.plainRow));
    this.twin.host.append(this.plainRows);
  }

  pick = (values) => values[this.random(values.length)];

  somePart = () => ({ name: `part ${this.#nextId++}`, size: 24 + this.random(70) });

  someItems(count) {
    const isTall = () => !this.around.snaps && this.random(8) === 0;
    return Array.from({ length: count }, () => ({
      id: this.#nextId++,
      parts: Array.from({ length: isTall() ? 12 + this.random(12) : 1 }, this.somePart),
    }));
  }

  plainRow = (item) => {
    const row = this.twin.document.createElement('div');
    row.dataset.index = '';
    fill(row, item);
    return row;
  };

  /** Where a row's box is in the twin. */
  boxOf = (index) => this.plainRows.children[index].getBoundingClientRect();

  /** Mostly near the viewport, where a fault shows. */
  someIndex() {
    const near = this.items.findIndex((_, index) => this.boxOf(index).bottom > 0) + this.random(9) - 4;
    return this.random(4) && near >= 0 && near < this.items.length ? near : this.random(this.items.length);
  }

  both(change) {
    for (const page of [this.page, this.twin]) change(page);
  }

  async rest() {
    let frames = 0;
    do await this.kit.atPaint(() => this.kit.ok(frames++ < 300, 'the page to come to rest'));
    while (this.view.scrolling || this.neighbour?.scrolling);
    await this.kit.atPaint();
  }

  /** Scrolls the twin to where the page is. */
  alignTwin() {
    const [first] = this.page.marks();
    const { scroller, find } = this.twin;
    // The browser chooses what to anchor on only when the position changes.
    scroller.scrollTop += this.around.reversed ? -1 : 1;
    if (first) scroller.scrollTop += find(first.name).getBoundingClientRect().top - first.top;
    return first !== undefined;
  }

  /** Beside other content, estimate errors are taken up where the view starts, by stretching the steps there. */
  get isNearSharedStart() {
    const start = Math.min(this.page.host.getBoundingClientRect().top * -1, this.boxOf(0).top * -1);
    return this.around.beside !== null && start < 3 * HEIGHT;
  }

  /** A step gives true if the twin shows where it must lead. Otherwise only what is in sight is compared. */
  async take(step) {
    const { kit, page, twin } = this;
    const [offset, besideBefore] = [page.scroller.scrollTop, page.marks('beside')];
    const wasNearSharedStart = this.isNearSharedStart;
    this.besideMoves = 0;
    const judged = await step(this);
    await this.rest();

    if (this.besideMoves !== undefined && !(this.neighbour && offset < 3 * HEIGHT)) {
      for (const { name, top } of page.marks('beside')) {
        const before = besideBefore.find((other) => other.name === name);
        // A long move takes a view to the same share of its length, not the same distance.
        if (before && Math.abs(this.besideMoves) < HEIGHT)
          kit.near(top, before.top - this.besideMoves, `${name} beside the view`);
      }
      // A view that is alone in sight may correct the scroll position.
      const isAlone = this.neighbour && page.marks().length === 0;
      if (this.around.beside && !isAlone)
        kit.near(page.scroller.scrollTop, offset + this.besideMoves, 'the scroll position');
    }

    const pastTheEnd = this.around.beside && page.byId('main').getBoundingClientRect().bottom < HEIGHT;
    const pastTheRows = this.around.beside && page.host.getBoundingClientRect().bottom < HEIGHT;
    if (pastTheEnd && (this.around.host !== 'absolute' || pastTheRows)) {
      // The twin has no neighbour, and cannot scroll so far.
      this.view.scrollToKey(this.items[this.items.length >> 1].id);
      await this.rest();
    }
    if (!judged || pastTheEnd || wasNearSharedStart || this.isNearSharedStart) {
      kit.ok(this.alignTwin(), 'something to show');
      await kit.atPaint();
    }

    const isClear = ({ top, bottom }) => bottom > 2 && top < HEIGHT - 2;
    for (const [one, other] of [
      [page, twin],
      [twin, page],
    ]) {
      for (const { name, top } of one.marks().filter(isClear)) {
        kit.ok(other.find(name), `${name} to be in the page`);
        kit.near(
          other.find(name).getBoundingClientRect().top,
          top,
          `${name} in the ${other === page ? 'page' : 'twin'}`,
        );
      }
    }
    this.alignTwin();
    await kit.atPaint();
  }

  /** The browser anchors nothing at a scroller's origin, and does not say which of two things in sight must move. */
  canJudge(top, bottom) {
    const { scrollTop, scrollHeight } = this.twin.scroller;
    const atAnEnd = Math.abs(scrollTop) < 1 || Math.abs(scrollTop) > scrollHeight - HEIGHT - 1;
    return !atAnEnd && (bottom < -1 || top > (this.around.reversed ? HEIGHT : this.kit.cover + 130));
  }
}

const STEPS = {
  scroll(model) {
    const distance = model.random(700) - 350;
    const from = model.page.scroller.scrollTop;
    model.both(({ scroller }) => scroller.scrollBy(0, distance));
    model.besideMoves = model.page.scroller.scrollTop - from;
    // Which snap position a distance leads to depends on the rows that are rendered.
    return !model.around.snaps;
  },
  jump(model) {
    const { scroller, host } = model.page;
    const from = scroller.scrollTop;
    const length = model.around.beside ? host.offsetHeight : scroller.scrollHeight;
    scroller.scrollTop = ((model.around.reversed ? -length : length) * model.random(11)) / 10;
    model.besideMoves = scroller.scrollTop - from;
  },
  scrollToKey(model) {
    const index = model.random(model.items.length);
    model.view.scrollToKey(model.items[index].id);
    model.twin.scroller.scrollTop += model.boxOf(index).top - model.kit.cover;
    model.besideMoves = undefined;
    return true;
  },
  splice(model) {
    const start = model.someIndex();
    const removed = model.items.length > 100 ? Math.min(model.random(4), model.items.length - start - 1) : 0;
    const added = model.someItems(model.random(6));
    const judged = model.canJudge(model.boxOf(start).top, model.boxOf(start + removed).top);
    model.items = model.items.toSpliced(start, removed, ...added);
    model.view[model.kit.kind === 'tree' ? 'setRoots' : 'setItems'](model.items);
    const rows = [...model.plainRows.children];
    rows[start].before(...added.map(model.plainRow));
    for (const row of rows.slice(start, start + removed)) row.remove();
    return judged;
  },
  /** As a picture that loads late does: the view is not told. */
  growInsideRow(model) {
    const index = model.someIndex();
    const { parts } = model.items[index];
    const [at, part] = [model.random(parts.length), model.somePart()];
    const { top } = model.twin.find(parts[at].name).getBoundingClientRect();
    const row = model.boxOf(index);
    // With little of a row out of sight, the line is held only at rest, which the model does not wait for.
    const isHeld = row.bottom < -1 || row.top < -130 || top > 0;
    const judged = isHeld && model.canJudge(top, top);
    model.both((page) => page.find(parts[at].name)?.before(mark(page.document, part)));
    parts.splice(at, 0, part);
    return judged && !model.around.snaps;
  },
  growBefore(model) {
    if (!model.around.before) return true;
    const part = model.somePart();
    const { top } = model.twin.byId('before').getBoundingClientRect();
    const judged = model.canJudge(top, top) && !model.around.beside && !model.around.snaps;
    model.both((page) => page.byId('before').prepend(mark(page.document, part)));
    // With a neighbour, the browser may hold either column still.
    model.besideMoves = undefined;
    return judged;
  },
  /** The browser gives up anchoring for these, so the twin cannot say where they lead. */
  restyle(model) {
    const [name, values] = model.pick([
      ['--margin', ['0px', '12px', '70px']],
      ['padding-top', ['0px', '40px']],
    ]);
    const value = model.pick(values);
    model.both(({ host }) => {
      host.style.boxSizing = 'border-box';
      host.style.setProperty(name, value);
    });
  },
};

export async function runPageModel(kit, { seed, steps }) {
  document.body.replaceChildren();
  const model = new PageModel(kit, seed);
  const errors = [];
  model.page.document.defaultView.addEventListener('error', ({ message }) => errors.push(message));
  const choices = [...Object.keys(STEPS), 'scroll', 'scroll', 'splice', 'growInsideRow'];
  const taken = [];
  try {
    await model.take(() => {});
    while (taken.length < steps) {
      taken.push(model.pick(choices));
      await model.take(STEPS[taken.at(-1)]);
      kit.equal(errors, [], 'the errors in the page');
    }
  } catch (error) {
    const where = `${JSON.stringify(model.around)}, step ${taken.length} (… ${taken.slice(-4).join(', ')})`;
    throw new Error(`seed ${seed} in ${where}: ${error.message}`);
  }
  model.view.destroy();
  model.neighbour?.destroy();
}
