// One form of orders, with a note and a tick in each row, as each kind of application would show it in each kind of view.
// A desk has `show(data)`, for `{ items }` or `{ source }`, the view's `handle()`, and its `selection()`.

export const isLocked = ({ id }) => id % 9 === 4;

const SIZE = 'width:600px;height:400px';

function kindOptions(kind, cell) {
  if (kind === 'table') return { columns: [{ field: 'main', width: 440, ...cell }, { field: 'version' }] };
  if (kind === 'tree') return { ...cell, text: String, select: 'multiple', disabled: isLocked };
  return kind === 'grid' ? { ...cell, columns: 2 } : cell;
}

function inDom(kit, form, { recycles, ...more }) {
  const create = (element) => {
    element.innerHTML = '<b></b><input size="6"><input type="checkbox" name="done"><input type="hidden">';
  };
  function render(element, { id, note, version }) {
    if (!recycles) create(element);
    const [name, text, box, hidden] = element.children;
    Object.assign(name, { textContent: `Item ${id}`, id: `name-${id}` });
    Object.assign(text, { name: `note-${id}`, value: note });
    Object.assign(box, { value: id, checked: false });
    Object.assign(hidden, { name: `version-${id}`, value: version });
  }
  const host = form.appendChild(kit.element(SIZE));
  const make = { list: kit.createList, grid: kit.createGrid, table: kit.createTable, tree: kit.createTree }[kit.kind];
  const options = { key: 'id', ...more, ...kindOptions(kit.kind, { render, create: recycles ? create : undefined }) };
  const view = make(host, kit.kind === 'tree' ? { ...options, roots: [] } : options);
  const selection = kit.kind === 'tree' ? undefined : kit.addSelection(view, { multiple: true, disabled: isLocked });
  return {
    handle: () => view,
    selection: () => selection,
    show: ({ items, source }) =>
      source ? view.setSource(source) : view[kit.kind === 'tree' ? 'setRoots' : 'setItems'](items),
  };
}

const asProps = (kind, { items, source }, views) =>
  kind === 'tree'
    ? { roots: items }
    : { items, source, addOns: [views.withSelection({ multiple: true, disabled: isLocked })] };

const componentOf = (views, kind) => views[`Virtual${kind[0].toUpperCase()}${kind.slice(1)}`];

function inReact(kit, form, { recycles, ...more }) {
  const { createElement: h, createRef, Fragment } = app.React;
  const render = ({ id, note, version }) =>
    h(
      Fragment,
      null,
      h('b', { id: `name-${id}` }, `Item ${id}`),
      h('input', { size: 6, name: `note-${id}`, defaultValue: note }),
      h('input', { type: 'checkbox', name: 'done', value: id }),
      h('input', { type: 'hidden', name: `version-${id}`, value: version }),
    );
  const name = { table: 'renderCell', tree: 'renderNode' }[kit.kind] ?? 'renderItem';
  const own = { ...more, ...kindOptions(kit.kind, { [name]: render }), style: { width: 600, height: 400 } };
  const [root, ref] = [app.createRoot(form), createRef()];
  return {
    handle: () => ref.current,
    selection: () => ref.current.selection,
    show(data) {
      const props = { ...own, ...asProps(kit.kind, data, app), itemKey: 'id', ref };
      app.flushSync(() => root.render(h(componentOf(app, kit.kind), props)));
    },
  };
}

function inVue(kit, form, { recycles, ...more }) {
  const { createApp, h, nextTick, shallowRef } = app.Vue;
  const render = ({ item, node = item }) => [
    h('b', { id: `name-${node.id}` }, `Item ${node.id}`),
    h('input', { size: 6, name: `note-${node.id}` }),
    h('input', { type: 'checkbox', name: 'done', value: node.id }),
    h('input', { type: 'hidden', name: `version-${node.id}`, value: node.version }),
  ];
  const own = { ...more, ...kindOptions(kit.kind, {}), itemKey: 'id', style: SIZE };
  const [props, ref] = [shallowRef(asProps(kit.kind, { items: [] }, app)), shallowRef()];
  const slots = { [kit.kind === 'table' ? 'cell-main' : 'default']: render };
  createApp(() => h(componentOf(app, kit.kind), { ...own, ...props.value, ref }, slots)).mount(form);
  return {
    handle: () => ref.value.view,
    selection: () => ref.value.view.selection,
    show(data) {
      props.value = asProps(kit.kind, data, app);
      return nextTick();
    },
  };
}

async function inAngular(kit, form, { recycles, ...more }) {
  form.append(document.querySelector('app-root'));
  const { columns, text, ...options } = { ...more, ...kindOptions(kit.kind, {}) };
  const data = app.ng.signal({ items: [] });
  const inputs =
    kit.kind === 'tree'
      ? '[roots]="data().items" [text]="text"'
      : `[items]="data().items" [source]="data().source" [addOns]="addOns" ${columns ? '[columns]="columns"' : ''}`;
  const { addOns } = asProps(kit.kind, {}, app.views);
  await kit.start(
    `<tealist-${kit.kind} ${inputs} itemKey="id" [options]="options" style="${SIZE}">
      <ng-template tealistItem ${kit.kind === 'table' ? 'field="main"' : ''} let-item>
        <b [id]="'name-' + item.id">Item {{ item.id }}</b><input size="6" [name]="'note-' + item.id"><input type="checkbox"
          name="done" [value]="item.id"><input type="hidden" [name]="'version-' + item.id" [value]="item.version">
      </ng-template>
    </tealist-${kit.kind}>`,
    { data, addOns, columns, text, options },
  );
  const handle = () => globalThis.ng.getComponent(form.querySelector(`tealist-${kit.kind}`)).view();
  return {
    handle,
    selection: () => handle().selection,
    show(next) {
      data.set(next);
      return kit.texts('b');
    },
  };
}

export const DESKS = { dom: inDom, react: inReact, vue: inVue, angular: inAngular };
