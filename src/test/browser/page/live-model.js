// A view whose data changes at random while the user is in the middle of something. live-input.test.js is the user.
import { seeded } from './random.js';

export class LiveModel {
  log = [];
  #nextId = 0;

  constructor(kit, seed) {
    this.kit = kit;
    this.random = seeded(seed);
    this.recycles = this.random(2) === 1;
    this.items = this.#someItems(this.kit.kind === 'tree' ? 12 : 40);
    this.host = kit.makeStage().host;
    this.view = this.#mount();
    if (kit.kind !== 'tree') {
      this.selection = kit.addSelection(this.view);
      kit.addReorder(this.view, { onReorder: (from, to) => this.items.splice(to, 0, ...this.items.splice(from, 1)) });
    }
  }

  #someItems(count) {
    return Array.from({ length: count }, () => ({ id: this.#nextId++, version: 0, note: '' }));
  }

  /** With `create`, it sets the field's value, as applications do. Without, it builds everything anew. */
  #callbacks() {
    const create = (element) => {
      element.innerHTML = '<span></span><button>Go</button><input size="6">';
      const idOf = () => Number(element.dataset.item);
      element.children[1].onclick = () => this.log.push(`click ${idOf()}`);
      element.children[2].onchange = ({ target }) => this.log.push(`change ${idOf()} ${target.value}`);
    };
    const render = (element, { id, version, note }) => {
      if (!this.recycles) create(element);
      Object.assign(element.dataset, { item: id, version });
      element.children[0].innerHTML = `<b style="display:inline-block;width:90px">Item ${id}</b>`;
      element.children[2].value = note;
    };
    return { render, create: this.recycles ? create : undefined };
  }

  #columns() {
    const columns = [{ field: 'main', width: 300, ...this.#callbacks() }, { field: 'version' }];
    return this.random(2) ? columns : [...columns, { field: 'id' }];
  }

  #mount() {
    const { kit, host, items } = this;
    const load = () => new Promise((resolve) => (this.answer = resolve));
    const shared = { key: 'id', items, loadAfter: load, autoLoad: false };
    if (kit.kind === 'table') return kit.createTable(host, { ...shared, rowHeight: 30, columns: this.#columns() });
    if (kit.kind === 'list') return kit.createList(host, { ...shared, itemSize: 30, ...this.#callbacks() });
    return kit.createTree(host, {
      ...this.#callbacks(),
      roots: items,
      key: 'id',
      text: String,
      rowHeight: 30,
      select: 'single',
      children: (node) => (node.id === 11 ? 'lazy' : undefined),
      loadChildren: load,
      onMove: ({ key, index }) => this.log.push(`move ${key} ${index >= 0}`) && false,
    });
  }

  part = (id, selector) => this.host.querySelector(`[data-item="${id}"] ${selector}`);

  pointAt(id, selector) {
    const { x, y, width, height } = this.part(id, selector).getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }

  /** One of the rows that are well inside the viewport. */
  someId() {
    const ids = this.items
      .map(({ id }) => id)
      .filter((id) => this.part(id, 'b') && Math.abs(this.pointAt(id, 'b')[1] - 220) < 120);
    return ids[this.random(ids.length)];
  }

  /** The item being worked on, and the last one, which a load continues from, are never removed. */
  async change(kept) {
    for (let count = 1 + this.random(3); count > 0; count--) {
      const at = this.random(Math.min(12, this.items.length - 1));
      const kind = this.random(5);
      this.items = this.items.map((item) => ({ ...item, version: item.version + 1 }));
      if (kind === 0) this.items.splice(at, 0, ...this.#someItems(1));
      if (kind === 1 && this.items[at].id !== kept && this.items[at].id !== 11) this.items.splice(at, 1);
      if (kind === 2 && at > 0) this.items.splice(at - 1, 0, ...this.items.splice(at, 1));
      if (kind === 3 && this.kit.kind === 'table') this.view.setOptions({ columns: this.#columns() });
      this.view[this.kit.kind === 'tree' ? 'setRoots' : 'setItems'](this.items);
      if (kind === 4) this.view.refresh();
      await this.kit.atPaint();
    }
  }

  async loadThroughChanges() {
    const isTree = this.kit.kind === 'tree';
    this.answer = undefined;
    const over = isTree ? this.view.expand(11).then(() => this.view.collapse(11)) : this.view.load('end');
    await this.kit.atPaint();
    await this.change();
    const added = this.#someItems(2);
    this.answer?.(added);
    await over;
    if (isTree) {
      const reached = await this.view.scrollToKey(added[1].id, { align: 'nearest' });
      this.kit.ok(reached || !this.answer, 'the children to have come');
      this.view.collapse(11);
    } else {
      this.items.push(...added);
    }
  }

  /** Once the user has finished, everything must be up to date. */
  async expectSettled(log) {
    await this.kit.sleep(20);
    await this.kit.atPaint();
    this.kit.equal(this.log.splice(0), log, 'what the page was told');
    const ids = (items) => items.map(({ id }) => id);
    this.kit.equal(ids(this.view.items), ids(this.items), 'the order');
    for (const { dataset } of this.host.querySelectorAll('[data-item]')) {
      const { version } = this.items.find(({ id }) => id === Number(dataset.item));
      this.kit.equal(Number(dataset.version), version, `the version of item ${dataset.item}`);
    }
  }
}
