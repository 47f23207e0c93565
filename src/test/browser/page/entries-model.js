// A form in a view, whose data changes at random, beside a plain twin that has every row. support/entries.js is the user.
import { DESKS, isLocked } from './desks.js';
import { seeded } from './random.js';

const COUNT = 240;
const SEARCHES = [() => true, ({ id }) => id % 2 === 0, ({ id }) => id % 3 !== 0];
const ORDERS = [(a, b) => a.id - b.id, (a, b) => b.id - a.id, (a, b) => ((a.id * 37) % 101) - ((b.id * 37) % 101)];

/** A plain form with a row for every item, which keeps each row's element for as long as its key lasts. */
class Twin {
  form = document.createElement('form');
  rows = new Map();
  edited = new Set();

  show(items) {
    for (const { id, version } of items) {
      if (!this.rows.has(id)) this.rows.set(id, this.#rowFor(id));
      this.rows.get(id).lastChild.value = version;
    }
    this.form.replaceChildren(...items.map(({ id }) => this.rows.get(id)));
  }

  forget(id) {
    this.rows.delete(id);
    this.edited.delete(id);
  }

  field(id, place) {
    this.edited.add(id);
    return this.rows.get(id).children[place];
  }

  #rowFor(id) {
    const row = document.createElement('div');
    row.innerHTML = `<input name="note-${id}"><input type="checkbox" name="done" value="${id}"><input type="hidden" name="version-${id}">`;
    return row;
  }
}

const idOf = ([name, value]) => Number(name === 'done' ? value : name.split('-')[1]);

export class EntriesModel {
  twin = new Twin();
  /** The twin's selection: these keys, or with `all` every other. */
  chosen = { all: false, keys: new Set(), pivot: undefined };
  #items = Array.from({ length: COUNT }, (_, id) => ({ id, note: '', version: 0 }));
  #nextId = COUNT;
  #search = 0;
  #order = 0;
  /** The slow server's answers, which wait until the model lets them go. */
  #answers = [];

  async start(kit, owner, seed) {
    Object.assign(this, { kit, owner, random: seeded(seed) });
    this.isRemote = kit.kind !== 'tree' && this.random(2) === 1;
    this.keepRows = this.isRemote && this.random(2) === 1;
    this.form = document.body.appendChild(document.createElement('form'));
    kit.addStyle('form b { display: inline-block; width: 80px }');
    const options = { recycles: this.random(2) === 1, ...(this.keepRows && { keepRows: true }) };
    this.desk = await DESKS[owner](kit, this.form, options);
    await this.#show();
    await this.settle();
  }

  get view() {
    return this.desk.handle();
  }

  get #found() {
    return this.#items.filter(SEARCHES[this.#search]).sort(ORDERS[this.#order]);
  }

  #show() {
    if (!this.isRemote) {
      for (const id of this.twin.rows.keys()) {
        // A framework unmounts a row that is filtered out, and a tree's new roots remove its node.
        const isKept = this.owner === 'dom' && this.kit.kind !== 'tree';
        if (!isKept && !this.#found.some((item) => item.id === id)) this.#remove(id, this.kit.kind === 'tree');
      }
      this.twin.show(this.#found);
      return this.desk.show({ items: this.#found });
    }
    // The server's search hides rows, but their items are still there.
    this.twin.show(this.#items);
    const [search, order] = [SEARCHES[this.#search], ORDERS[this.#order]];
    const load = async ({ start, count }) => {
      await new Promise((resolve) => this.#answers.push(resolve));
      const found = this.#items.filter(search).sort(order);
      return { items: structuredClone(found.slice(start, start + count)), total: found.length };
    };
    return this.desk.show({ source: { load, scope: `search ${this.#search}`, pageSize: 20, cachedPages: 4 } });
  }

  #remove(id, unselects) {
    this.twin.forget(id);
    if (unselects) this.chosen.keys.delete(id);
    if (unselects && this.chosen.pivot === id) this.chosen.pivot = undefined;
  }

  /** Makes a change. A server's answers to it are still to come. */
  async change(keptId) {
    const kind = ['poll', 'sort', 'prepend', 'search', 'remove'][this.random(this.isRemote ? 4 : 5)];
    const search = this.random(SEARCHES.length);
    this.#items = this.#items.map((item) => ({ ...item, version: item.version + 1 }));
    if (kind === 'sort') this.#order = this.random(ORDERS.length);
    if (kind === 'prepend') this.#items.push({ id: this.#nextId++, note: '', version: 0 });
    if (kind === 'remove') {
      const { id } = this.#items[this.random(COUNT / 2)];
      if (id !== keptId) this.#items = this.#items.filter((item) => item.id !== id);
    }
    if (kind === 'search' && search !== this.#search && (keptId === undefined || SEARCHES[search]({ id: keptId }))) {
      this.#search = search;
      this.isLocked = this.keepRows;
      if (this.chosen.all) this.chosen = { all: false, keys: new Set() };
      if (this.isRemote) this.chosen.pivot = undefined;
    }
    if (this.isRemote && (kind === 'poll' || kind === 'prepend')) {
      this.twin.show(this.#items);
      this.view.reload();
    } else {
      await this.#show();
    }
    await this.kit.atPaint();
    return kind;
  }

  async settle() {
    for (let calm = 0; calm < 2; ) {
      const answers = this.#answers.splice(0);
      for (const answer of answers) answer();
      await this.kit.atPaint();
      calm = answers.length > 0 || this.view.host.ariaBusy || this.view.scrolling ? 0 : calm + 1;
    }
    this.isLocked = false;
  }

  scroll() {
    const { host } = this.view;
    const edited = [...this.twin.edited];
    const index = this.#found.findIndex(({ id }) => id === edited[this.random(2 * edited.length)]);
    host.scrollTop = (host.scrollHeight * Math.max(0, index < 0 ? this.random(COUNT) : index - 3)) / this.view.count;
  }

  /** An item that is well inside the viewport, more often one that has been edited. Null if none shows. */
  someId() {
    const ids = Array.from(this.form.querySelectorAll('[data-index] b'))
      .filter((name) => Math.abs(name.getBoundingClientRect().y - 200) < 150)
      .map((name) => Number(name.id.slice('name-'.length)));
    const edited = ids.filter((id) => this.twin.edited.has(id));
    const among = edited.length > 0 && this.random(3) === 0 ? edited : ids;
    return among[this.random(among.length)] ?? null;
  }

  pointAt(id, part) {
    const selector = { name: `#name-${id}`, note: `[name=note-${id}]`, done: `[name=done][value="${id}"]` }[part];
    const { x, y, width, height } = this.form.querySelector(`[data-index] ${selector}`).getBoundingClientRect();
    return [x + width - 4, y + height / 2];
  }

  /** Only a source can take the row that the user is typing in out of their reach. */
  isTypingIn(id) {
    const isIn = document.activeElement.name === `note-${id}`;
    this.kit.ok(isIn || this.isRemote, `the focus to stay in the note of item ${id}`);
    this.kit.ok(isIn || !document.activeElement.matches('input'), 'the focus to go to no other field');
    return isIn;
  }

  typed(id, text) {
    this.twin.field(id, 0).value += text;
  }

  ticked(id) {
    this.twin.field(id, 1).checked = !this.twin.field(id, 1).checked;
  }

  toggled(id) {
    if (isLocked({ id })) return;
    this.chosen.pivot = this.isLocked ? undefined : id;
    if (!this.isLocked && !this.chosen.keys.delete(id)) this.chosen.keys.add(id);
  }

  /** Whether there is a row for a range to count from. */
  hasPivot() {
    return this.#found.some(({ id }) => id === this.chosen.pivot);
  }

  rangeAdded(to) {
    const ids = this.#found.map(({ id }) => id);
    const [first, last] = [ids.indexOf(this.chosen.pivot), ids.indexOf(to)].sort((a, b) => a - b);
    if (!isLocked({ id: to })) this.#add(ids.slice(first, last + 1));
  }

  allAdded() {
    if (this.isRemote) Object.assign(this.chosen, { all: true, keys: new Set() });
    else this.#add(this.#found.map(({ id }) => id));
  }

  #add(ids) {
    for (const id of ids.filter((one) => !isLocked({ id: one })))
      this.chosen.keys[this.chosen.all ? 'delete' : 'add'](id);
  }

  compare() {
    const { equal, ok } = this.kit;
    // A parked row has the version that was last loaded, and one that is being typed in the one that it had then.
    const isCurrent = (entry) =>
      !entry[0].startsWith('version') ||
      (!this.isRemote && !document.activeElement.closest('[data-index]')?.querySelector(`#name-${idOf(entry)}`));
    const sent = [...new FormData(this.form)].filter(isCurrent);
    const inPage = new Set(sent.map(idOf));
    const wanted = [...new FormData(this.twin.form)].filter(
      (entry) => isCurrent(entry) && (inPage.has(idOf(entry)) || this.twin.edited.has(idOf(entry))),
    );
    // The place of a source's row is not known until its page has come.
    const inOrder = (entries) => (this.isRemote ? entries.map(String).sort() : entries.map(String));
    equal(inOrder(sent).join(' '), inOrder(wanted).join(' '), 'what the form sends');

    const value = this.desk.selection()?.value ?? this.view.selectedKeys;
    const sorted = (keys) => [...keys].filter((id) => !(this.chosen.all && isLocked({ id }))).sort((a, b) => a - b);
    equal(
      [Boolean(value.except), sorted(value.except ?? value)],
      [this.chosen.all, sorted(this.chosen.keys)],
      'the selection',
    );
    for (const name of this.form.querySelectorAll('[data-index] b')) {
      const id = Number(name.id.slice('name-'.length));
      const isChosen = !isLocked({ id }) && this.chosen.keys.has(id) !== this.chosen.all;
      ok(name.closest('[data-index]').ariaSelected === String(isChosen), `item ${id} to show as selected: ${isChosen}`);
    }
  }
}
