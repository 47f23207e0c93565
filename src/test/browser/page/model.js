// Does random things to a view and to a plain page, and after each compares what is painted.
import { fill, PlainPage, STYLE } from './plain.js';
import { seeded } from './random.js';

/** A step returns this when the promises leave the new position open. */
const ANYWHERE = 'anywhere';

class Model {
  plain = new PlainPage();
  shape = { width: 500, height: 400, gap: 0, columns: 1, line: 21.5 };
  expanded = new Set();
  #nextId = 0;

  constructor(kit, seed) {
    this.kit = kit;
    this.random = seeded(seed);
    this.isTree = kit.kind === 'tree';
    this.items = this.someItems(this.isTree ? 60 : 250);
    this.host = kit.makeStage('overflow-y:scroll').host;
    const shared = { items: this.items, key: 'id' };
    if (kit.kind === 'grid') this.shape.columns = 3;
    this.reshape();
    this.view = {
      list: () => kit.createList(this.host, { ...shared, render: fill }),
      grid: () => kit.createGrid(this.host, { ...shared, render: fill, columns: 3 }),
      table: () => kit.createTable(this.host, { ...shared, columns: [{ field: 'id', render: fill }] }),
      tree: () => kit.createTree(this.host, { roots: this.items, key: 'id', text: String, render: fill }),
    }[kit.kind]();
  }

  someItems(count, depth = 0) {
    return Array.from({ length: count }, () => ({
      id: this.#nextId++,
      words: 1 + this.random(this.random(15) ? 12 : 80),
      children: this.isTree && depth < 2 && this.random(2) ? this.someItems(1 + this.random(8), depth + 1) : undefined,
    }));
  }

  rows(nodes = this.items) {
    return nodes.flatMap((node) => (this.expanded.has(node.id) ? [node, ...this.rows(node.children)] : [node]));
  }

  pick = (values) => values[this.random(values.length)];

  /** Mostly near the reader, where a fault shows. */
  someIndex(among = this.items) {
    const near = among.findIndex(({ id }) => id === this.plain.visible(1)[0]?.id) + this.random(12) - 6;
    return this.random(3) && near >= 0 && near < among.length ? near : this.random(among.length);
  }

  reshape() {
    const { width, height, line } = this.shape;
    // A tree's rows have toggles and indents that the plain page lacks, so their content gets a width of its own.
    this.shape.variables = `--line:${line}px;${this.isTree ? `--width:${width - 150}px` : ''}`;
    Object.assign(this.host.style, { width: `${width}px`, height: `${height + this.kit.cover}px` });
    this.host.style.setProperty('--line', `${line}px`);
    if (this.isTree) this.host.style.setProperty('--width', `${width - 150}px`);
  }

  setItems(items) {
    this.items = items;
    this.view[this.isTree ? 'setRoots' : 'setItems'](items);
  }

  async painted() {
    return this.kit.atPaint(() => {
      const { top, left } = this.host.getBoundingClientRect();
      return Array.from(this.host.querySelectorAll('[data-index]'), (row) => {
        const box = row.getBoundingClientRect();
        const [start, end] = [box.top, box.bottom].map((edge) => edge - top - this.kit.cover);
        return {
          id: Number(row.querySelector('.content').dataset.item),
          index: Number(row.dataset.index),
          start,
          end,
          left: box.left - left,
        };
      });
    });
  }

  /** Does a step. Unless that says where it leads, the reader's row must stay still. */
  async take(step) {
    const { plain, kit } = this;
    const before = plain.visible(0);
    const [rowsBefore, wasAtStart] = [this.rows(), plain.position < 0.5];
    const lineAt = (margin) => before.filter(({ start }) => start === before.find(({ end }) => end > margin)?.start);
    const readers = [...lineAt(0), ...lineAt(1.5)];
    const firstWords = readers.map(({ id }) => {
      const words = plain.wordsOf(id);
      const place = words.findIndex(({ end }) => end > plain.position + 0.5);
      return { id, place, start: words[place]?.start - plain.position };
    });
    const outcome = await step(
      this,
      readers.map(({ id }) => id),
    );
    const painted = await this.painted();
    const rows = this.rows();
    plain.show(rows, this.shape);
    const shown = painted.filter(({ start, end }) => end > 0 && start < plain.height);
    if (rows.length === 0) return kit.equal(painted, []);
    kit.ok(shown.length > 0 && plain.row(shown[0].id), 'a row to show');
    plain.position = plain.row(shown[0].id).start - shown[0].start;

    // An item that has shrunk out of sight is brought back into it.
    // Deep in a row that wraps anew it is the line that stays, which reading-line.test.js checks.
    const sizeOf = (id) => plain.row(id).end - plain.row(id).start;
    const holds = ({ id, start, end }) =>
      plain.row(id) && sizeOf(id) + start > 2 && (start > -119 || Math.abs(sizeOf(id) - (end - start)) < 0.1);
    // Nearer its top, it is the line at rest, and the top while the rows move.
    const byWord = ({ id, place, start }) => (plain.wordsOf(id)[place]?.start ?? Number.NaN) - start;
    const stills =
      readers.length > 0 && readers.every(holds)
        ? [
            ...readers.map(({ id, start }) => plain.row(id).start - start),
            ...firstWords.map(byWord).filter(Number.isFinite),
          ]
        : undefined;
    // At the very start, a change of order keeps the start, and not the row.
    const places = rowsBefore.map(({ id }) => plain.row(id)?.index).filter((index) => index !== undefined);
    const reordered = places.some((index, i) => index < places[i - 1]);
    const allowed = outcome === ANYWHERE ? undefined : (outcome?.() ?? (wasAtStart && reordered ? 0 : stills));
    const nearest = [allowed ?? plain.position]
      .flat()
      .map(plain.clamp)
      .sort((a, b) => Math.abs(a - plain.position) - Math.abs(b - plain.position))[0];
    kit.near(plain.position, nearest, 'the position');

    const clearly = ({ start, end }) => end > 1.5 && start < plain.height - 1.5;
    const expected = plain.visible(0).filter((row) => clearly(row) || shown.some(({ id }) => id === row.id));
    const actual = shown.filter((row) => clearly(row) || expected.some(({ id }) => id === row.id));
    kit.equal(
      actual.map(({ id }) => id),
      expected.map(({ id }) => id),
      'the items in view',
    );
    for (const [i, row] of actual.entries()) {
      for (const edge of ['start', 'end', 'left'])
        kit.near(row[edge], expected[i][edge], `the ${edge} of item ${row.id}`);
      kit.equal(rows[row.index].id, row.id, `the item at index ${row.index}`);
    }
  }
}

const CHANGES = {
  splice(model) {
    const { items, view, random } = model;
    const start = items.length > 0 ? model.someIndex() : 0;
    const [removed, added] = [
      Math.min(random(3) * random(15), items.length - start),
      model.someItems(random(3) * random(15)),
    ];
    if (model.isTree || random(2)) return model.setItems(items.toSpliced(start, removed, ...added));
    model.items = items.toSpliced(start, removed, ...added);
    view.splice(start, removed, added);
  },
  prepend: (model) => model.setItems([...model.someItems(1 + model.random(20)), ...model.items]),
  filter: (model) => model.setItems(model.items.filter(() => model.random(model.items.length > 60 ? 3 : 9))),
  reverse: (model) => model.setItems(model.items.toReversed()),
  update(model) {
    if (model.items.length === 0) return;
    const index = model.someIndex();
    const item = { ...model.items[index], words: 1 + model.random(30) };
    if (model.isTree) return model.setItems(model.items.with(index, item));
    model.items = model.items.with(index, item);
    model.view.update(index, item);
  },
  resize(model) {
    const { shape, pick } = model;
    const [name, values] = pick([
      ['width', [320, 411, 500, 700]],
      ['height', [250, 333, 400, 560]],
      ['line', [20, 21.5, 33.25]],
    ]);
    shape[name] = pick(values);
    model.reshape();
  },
};

const MOVES = {
  async scroll(model) {
    const { host, plain, view, kit } = model;
    while (view.scrolling) await kit.atPaint();
    const [from, position] = [host.scrollTop, plain.position];
    host.scrollBy(0, model.random(480) - 240);
    const [to, last] = [host.scrollTop, host.scrollHeight - host.clientHeight];
    return () =>
      to === from ? position : to === 0 ? 0 : to >= last - 1 ? Number.POSITIVE_INFINITY : position + to - from;
  },
  jump({ host, random }) {
    host.scrollTop = (host.scrollHeight * (random(12) - 1)) / 9;
    return ANYWHERE;
  },
  scrollToKey(model) {
    const { plain, pick } = model;
    if (model.items.length === 0) return;
    const [{ id }, align] = [pick(model.rows()), pick(['start', 'center', 'end'])];
    model.view.scrollToKey(id, { align });
    const share = { start: 0, center: 0.5, end: 1 }[align];
    return () => plain.row(id).start + share * (plain.row(id).end - plain.row(id).start - plain.height);
  },
  async hide(model) {
    model.host.hidden = true;
    await model.kit.atPaint();
    model.pick(Object.values(CHANGES))(model);
    await model.kit.atPaint();
    model.host.hidden = false;
  },
};

const FOR_DATA_VIEWS = {
  move(model, readers) {
    const { items } = model;
    if (items.length === 0) return;
    const [from, to] = [model.someIndex(), model.someIndex()];
    model.items = items.toSpliced(from, 1).toSpliced(to, 0, items[from]);
    model.view.move(from, to);
    if (readers.includes(items[from].id)) return ANYWHERE;
  },
  option(model) {
    const { pick, kit } = model;
    const choices = {
      overscan: [0, 200, [900, 0]],
      positioning: ['transform', 'offset'],
      keepMounted: [[], [0, 7, 40]],
      renderAllUpTo: [0, 100],
      ...(kit.kind !== 'table' && { gap: [0, 7], create: [undefined, () => {}] }),
      ...(kit.kind === 'grid' && { columns: [1, 2, 3, 4] }),
    };
    const name = pick(Object.keys(choices));
    model.shape[name] = pick(choices[name]);
    model.view.setOptions({ [name]: model.shape[name] });
  },
};

const FOR_TREES = {
  toggle(model) {
    const parents = model.rows().filter(({ children }) => children);
    if (parents.length === 0) return;
    const { id } = parents[model.someIndex(parents)];
    if (model.expanded.delete(id)) return model.view.collapse(id);
    model.expanded.add(id);
    model.view.expand(id);
  },
};

export async function runModel(kit, { seed, steps }) {
  document.body.replaceChildren();
  kit.addStyle(STYLE);
  const model = new Model(kit, seed);
  const own = Object.entries(model.isTree ? FOR_TREES : FOR_DATA_VIEWS);
  const choices = [...Object.entries(CHANGES), ...Object.entries(MOVES), ['scroll', MOVES.scroll], ...own, ...own];
  const taken = [];
  try {
    await model.take(() => () => 0);
    while (taken.length < steps) {
      const [name, step] = model.pick(choices);
      taken.push(name);
      await model.take(step);
    }
  } catch (error) {
    throw new Error(`seed ${seed}, step ${taken.length} (… ${taken.slice(-4).join(', ')}): ${error.message}`);
  }
  model.view.destroy();
}
