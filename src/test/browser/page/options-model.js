// A view with random options and add-ons, under random edits, loads and input. It has no twin to be compared with: it
// must come to rest, with its viewport filled and nothing left over.

import { seeded } from './random.js';
import { idOf, OPTIONS } from './random-options.js';

const PATIENCE_MS = 20_000;

export class OptionsModel {
  #view;
  #stage;
  #options = {};
  #addOns = new Map();
  #shown = new Map();
  #server = { total: 0, open: 0, requests: 0, failures: 0 };
  #pending = new Set();
  #problems = [];
  #log = [];
  #nextId = 1000;
  #editsInCallbacks = 0;
  #work = 0;

  constructor(kit, seed) {
    this.kit = kit;
    this.random = seeded(seed);
    this.kind = ['list', 'grid', 'table', 'tree', 'list'][seed % 5];
    this.dataKind =
      this.kind === 'tree' ? 'tree' : this.#pick(['items', 'items', 'edges', 'count', 'source', 'source']);
    this.#stage = kit.makeStage();
    const create = kit[`create${this.kind[0].toUpperCase()}${this.kind.slice(1)}`];
    const rendering = this.kind === 'table' ? {} : { render: this.#render, release: this.#release };
    const options = { ...this.#stage.options, ...rendering, ...this.#data(), ...this.#randomOptions(() => true) };
    this.#view = create(this.#stage.host, { ...options, onLoadStatus: () => this.calledBack('onLoadStatus') });
    for (let i = 0; i < 2; i++) this.#toggleAddOn();
  }

  fill = (element, item) => {
    this.#work++;
    const size = this.kit.element(`${this.kit.sizeName}:${this.kit.sizeOfId(idOf(item))}px`);
    size.dataset.item = idOf(item);
    element.replaceChildren(size);
    this.calledBack('render');
  };

  #render = (element, item) => {
    const before = this.#shown.get(element) ?? item;
    if (idOf(before) !== idOf(item)) this.#problems.push(`item ${idOf(before)} was never released`);
    this.#shown.set(element, item);
    this.fill(element, item);
  };

  #release = (element, item) => {
    if (!this.#shown.delete(element)) this.#problems.push(`item ${idOf(item)} was released without being shown`);
    this.calledBack('release');
  };

  /** Any callback may make an edit, as long as the step's allowance lasts. */
  calledBack(name) {
    if (!this.#view || this.#editsInCallbacks === 0 || this.random(4) > 0) return;
    this.#editsInCallbacks--;
    this.#act(` in ${name}`);
  }

  /** Does one random thing, or returns the input that the driver is to give. */
  async step() {
    this.#editsInCallbacks = this.random(3) === 0 ? 2 : 0;
    if (this.random(5) === 0) {
      const keys = ['End', 'Home', 'PageDown', 'ArrowDown', ' ', 'ArrowRight'];
      const input = this.#pick([
        { wheel: this.random(1600) - 600 },
        { click: 40 + this.random(500) },
        { key: this.#pick(keys) },
      ]);
      this.#log.push(JSON.stringify(input));
      return input;
    }
    this.#act('');
    if (this.random(2)) await this.kit.atPaint();
    return undefined;
  }

  async checkAtRest() {
    this.#editsInCallbacks = 0;
    try {
      await this.#comeToRest();
      this.#checkRows();
      this.kit.equal(this.#problems, [], 'the problems');
    } catch (error) {
      throw new Error(`${error.message}\n${this.kind} of ${this.dataKind}: ${this.#log.join('; ')}`);
    }
  }

  async destroy() {
    this.#actions().scroll();
    this.#view.destroy();
    await this.kit.atPaint();
    this.kit.equal([this.#shown.size, this.#pending.size], [0, 0], 'the rows and promises that are left');
    this.kit.equal(this.#stage.host.innerHTML, '', 'what is left in the host');
  }

  #pick = (values) => values[this.random(values.length)];
  #newItems = (count) => Array.from({ length: count }, () => ({ id: this.#nextId++ }));
  #someCount = () => this.#pick([0, 1, 5, 25, 99, 101, 400]);

  #randomOptions(isWanted) {
    const names = Object.keys(OPTIONS[this.kind]).filter(isWanted);
    const options = Object.fromEntries(names.map((name) => [name, OPTIONS[this.kind][name](this)]));
    Object.assign(this.#options, options);
    const told = names.filter((name) => options[name] !== undefined || this.#view);
    this.#log.push(told.map((name) => `${name}=${JSON.stringify(options[name]) ?? options[name]?.name}`).join());
    return options;
  }

  async #answer(make) {
    const server = this.#server;
    server.requests++;
    server.open++;
    const [delay, fails] = [this.#pick([0, 0, 5, 40]), this.random(8) === 0];
    if (delay > 0) await this.kit.sleep(delay);
    server.open--;
    if (!fails) return make();
    server.failures++;
    throw new Error('down');
  }

  #source() {
    this.#server.total = this.#someCount();
    const limit = this.#pick([7, 1000, 1000]);
    const load = ({ start, count }) =>
      this.#answer(() => {
        const { total } = this.#server;
        return { total, items: this.kit.makeItems(Math.max(0, Math.min(count, limit, total - start)), start) };
      });
    return { load, pageSize: this.#pick([10, 100]), cachedPages: this.#pick([0, 50]) };
  }

  #roots = () =>
    this.kit
      .makeItems(this.#someCount())
      .map(({ id }) => ({ id, children: id % 5 ? undefined : this.random(2) ? 'lazy' : this.#newItems(3) }));

  #data() {
    const more = () => this.#answer(() => this.#newItems(this.#pick([0, 1, 10, 30])));
    const items = () => ({ key: 'id', items: this.kit.makeItems(this.#someCount()) });
    return {
      items,
      edges: () => ({ ...items(), loadAfter: more, loadBefore: this.random(2) ? more : undefined }),
      count: () => ({ count: this.#pick([0, 25, 400, 2 ** 31 - 1]) }),
      source: () => ({ key: 'id', source: this.#source() }),
      tree: () => ({ key: 'id', text: idOf, roots: this.#roots(), loadChildren: more }),
    }[this.dataKind]();
  }

  #toggleAddOn() {
    const { addSelection, addFind, addReorder } = this.kit;
    const add = this.#pick([addSelection, addFind, ...(this.dataKind === 'items' ? [addReorder] : [])]);
    if (this.kind === 'tree') return;
    const options = add === addSelection ? { multiple: true } : add === addFind ? { text: idOf, limit: 500 } : {};
    this.#log.push(`${this.#addOns.has(add) ? 'remove' : 'add'} ${Object.keys(options)[0] ?? 'reorder'}`);
    if (this.#addOns.has(add)) this.#addOns.get(add).destroy();
    if (!this.#addOns.delete(add)) this.#addOns.set(add, add(this.#view, options));
  }

  #track(promise) {
    this.#pending.add(promise);
    promise.then(() => this.#pending.delete(promise));
  }

  #act(where) {
    const [name, action] = this.#pick(Object.entries(this.#actions()));
    this.#log.push(name + where);
    action();
  }

  #actions() {
    const { random } = this;
    const view = this.#view;
    const { host, scroller } = this.#stage;
    const { count } = view;
    const index = random(Math.max(1, count));
    const how = {
      align: this.#pick(['start', 'center', 'end', 'nearest']),
      behavior: random(4) ? 'instant' : 'smooth',
    };
    const always = {
      setOptions: () => view.setOptions(this.#randomOptions(() => random(6) === 0)),
      resize: () => host.style.setProperty('width', `${400 + random(200)}px`),
      script: () => scroller.scrollBy({ [this.#stage.options.horizontal ? 'left' : 'top']: random(3000) - 1000 }),
      refresh: () => view.refresh(),
    };
    if (this.kind === 'tree') {
      const key = view.items[index]?.id ?? 0;
      return {
        ...always,
        scroll: () => this.#track(view.scrollToKey(key, how)),
        expand: () => this.#track(view.expand(key - (key % 5))),
        collapse: () => (random(3) ? view.collapse(key - (key % 5)) : view.collapseAll()),
        expandAll: () => view.expandAll(),
        reload: () => this.#track(view.reload()),
        filter: () => view.filter(random(2) ? null : ({ id }) => id % 3 === 0),
        setRoots: () => view.setRoots(this.#roots()),
        check: () => view.check(key, true),
      };
    }
    const scrolling = {
      ...always,
      addOn: () => this.#toggleAddOn(),
      selectAll: () => count < 1e6 && this.#addOns.get(this.kit.addSelection)?.selectAll(),
      scroll: () => this.#track(count > 0 ? view.scrollToIndex(index, how) : view.scrollBy(100, how)),
      scrollToEnd: () => this.#track(view.scrollToEnd(how)),
      restore: () => view.restoreState({ ...view.getState(), row: index }),
    };
    if (this.dataKind === 'count') return { ...scrolling, setCount: () => view.setCount(this.#someCount()) };
    if (this.dataKind === 'source') {
      const changeTotal = () => {
        this.#server.total = random(2) ? this.#someCount() : Math.max(0, this.#server.total + random(7) - 3);
      };
      return {
        ...scrolling,
        changeTotal,
        reload: () => changeTotal() ?? this.#track(view.reload()),
        retry: () => this.#track(view.load('page')),
        setSource: () => (random(2) ? view.setSource(this.#source()) : view.setOptions({ source: this.#source() })),
      };
    }
    return {
      ...scrolling,
      append: () => view.append(this.#newItems(1 + random(20))),
      prepend: () => view.prepend(this.#newItems(1 + random(20))),
      splice: () => view.splice(index, random(Math.min(60, count - index) + 1), this.#newItems(random(3))),
      update: () => count > 0 && view.update(index, this.#newItems(1)[0]),
      move: () => count > 0 && !view.sort?.length && view.move(index, random(count)),
      setItems: () => view.setItems(view.items.filter(() => random(4)).concat(this.#newItems(random(5)))),
      load: () => this.#track(view.load(this.#pick(['start', 'end']))),
    };
  }

  /** Rest is four frames with no write, no callback and no request, in one of which the page asks for a pass. */
  async #comeToRest() {
    const { host } = this.#stage;
    const writes = [];
    const observer = new MutationObserver((records) => writes.push(...records));
    observer.observe(host, { subtree: true, childList: true, attributes: true, characterData: true });
    const deadline = performance.now() + PATIENCE_MS;
    for (let calm = 0; calm < 4; ) {
      const [work, requests] = [this.#work, this.#server.requests];
      if (calm === 1) host.parentNode.classList.toggle('poked');
      await this.kit.atPaint();
      const [write] = writes.splice(0);
      const busy = Object.entries({
        [`writing ${write?.attributeName ?? write?.type} of ${write?.target.cloneNode().outerHTML}`]: write,
        rendering: work !== this.#work,
        asking: requests !== this.#server.requests || this.#server.open > 0,
        scrolling: this.#view.scrolling,
        promising: this.#pending.size > 0,
        animating: host.getAnimations({ subtree: true }).length > 0,
      }).find(([, isBusy]) => isBusy);
      calm = busy ? 0 : calm + 1;
      this.kit.ok(!busy || performance.now() < deadline, `the view to come to rest, but it is still ${busy?.[0]}`);
    }
    observer.disconnect();
  }

  #checkRows() {
    const { ok, equal, watch } = this.kit;
    const view = this.#view;
    const picture = watch(view, this.#stage).picture();
    const boxes = picture.boxes.filter(({ start, end }) => end > 0 && start < picture.size);
    const name = ({ index, group }) => (group === undefined ? `row ${index}` : `header ${group}`);
    const isScrolled = view.scrollOffset > 0 || Boolean(this.#options.scrollPadding);
    const items = this.kind === 'tree' && view.items;
    for (const { element, index } of picture.rows) {
      const item = items ? items[index] : view.itemAt(index);
      ok(index < view.count, `row ${index} to be in the data`);
      if (item !== undefined)
        equal(element.querySelector('[data-item]')?.dataset.item, `${idOf(item)}`, `row ${index}`);
    }
    if (this.#server.failures === 0 && !this.#log.includes('changeTotal'))
      equal(picture.placeholders.length, 0, 'placeholders');
    for (const [i, one] of boxes.entries()) {
      for (const other of boxes.slice(i + 1)) {
        // Once the rows have been scrolled, what sticks passes over them.
        const mayCover = (one.sticky || other.sticky) && isScrolled;
        const [a, b] = [one, other].map(({ element }) => element.getBoundingClientRect());
        const overlap = Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
        ok(mayCover || overlap <= 1, `${name(one)} and ${name(other)} not to overlap by ${overlap} px`);
      }
    }
    const covering = [...boxes, ...[...this.#stage.host.querySelectorAll('thead, tfoot')].map(picture.span)];
    const { start, end } = picture.span(this.#stage.host.querySelector('[data-tealist]').parentElement);
    // A wall that was laid upward has wider gaps near its top.
    const slack = this.#options.masonry ? 110 : 8;
    // In an outer scroller, what sticks leaves the scroll padding to the page's own bars.
    const padding = [this.#options.scrollPadding ?? 0].flat()[0];
    for (
      let at = Math.max(padding, start) + slack;
      at < Math.min(end, picture.size) - slack && view.count > 0;
      at += 10
    )
      ok(
        covering.some((box) => box.start - slack < at && at < box.end + slack),
        `no blank at ${at} of ${start} to ${end}, with ${view.count} rows, at ${view.scrollOffset}: ${picture.boxes.map((box) => `${name(box)} at ${Math.round(box.start)}`)}`,
      );
  }
}
