// Other options take neither what the user has entered nor the focus, even if they give the rows new elements.
import { angularTest } from '../support/angular.js';
import { driverTest, inPage, pageTest } from '../support/browser.js';
import { reactTest } from '../support/react.js';
import { vueTest } from '../support/vue.js';

const [NOTE, OTHER] = [{ field: 'note' }, { field: 'other' }];
/** For each view, its options at first and then each change of them. */
const CHANGES = {
  list: [{}, { itemSize: 30 }, { horizontal: true }, { role: 'feed' }, { tag: 'ul' }, { itemTag: 'p' }],
  grid: [{ columns: 2 }, { masonry: true }, { rowHeight: 40 }],
  table: [
    { columns: [NOTE, OTHER] },
    { rowHeight: 30 },
    { columns: [OTHER] },
    { columns: [{ ...NOTE, hidden: true }, OTHER] },
    { columns: [OTHER] },
  ],
  tree: [{}, { rowHeight: 30 }, { select: 'single' }],
};

/** `open` shows 300 items with a field each, and returns a function that gives the view options and resolves with its handle. */
async function expectTextToStay({ open, atPaint, equal }, { kind, changes: [first, ...changes] }) {
  const form = document.querySelector('form');
  const items = Array.from({ length: 300 }, (_, id) => ({ id, other: id }));
  const set = await open(kind, kind === 'tree' ? { roots: items, text: String } : { items });
  const show = async (change) => {
    const view = await set({ ...first, ...change });
    await atPaint();
    await atPaint();
    return view;
  };
  const view = await show();
  const sent = () => new FormData(form).getAll('note-3');
  const sizing = () => ['height', 'boxSizing'].map((name) => form.querySelector('[data-index]').style[name]);
  const [, boxSizing] = sizing();
  for (const [round, change] of changes.entries()) {
    for (const where of ['focused', 'left', 'out of sight']) {
      const text = `${round} ${where}`;
      await view.scrollToKey(0);
      const field = form.elements['note-3'];
      field.focus();
      field.select();
      document.execCommand('insertText', false, text);
      field.setSelectionRange(1, 1);
      if (where !== 'focused') field.blur();
      if (where === 'out of sight') await view.scrollToKey(200);
      await show(change);
      if (globalThis.app && (change.horizontal || change.masonry || change.select))
        equal(form.elements['note-3'] === field, true, 'the same field');
      // A column that does not show has no fields.
      if (!change.columns) equal(sent(), [text]);
      if (!change.columns && where === 'focused')
        equal([document.activeElement.name, document.activeElement.selectionStart], ['note-3', 1]);
      await show();
      equal(sent(), [text]);
      equal(sizing(), ['', boxSizing]);
    }
  }
}

function inDom(kit) {
  const host = document.body
    .appendChild(document.createElement('form'))
    .appendChild(kit.element('height:300px;width:500px'));
  const render = (element, { id }) =>
    element.replaceChildren(Object.assign(document.createElement('input'), { name: `note-${id}` }));
  kit.open = (kind, data) => {
    const unset = {};
    let view;
    return ({ columns, ...given }) => {
      const filling =
        kind === 'table'
          ? { columns: columns.map((one) => ({ ...one, render: one.field === 'note' ? render : () => {} })) }
          : { render, ...(columns && { columns }) };
      view?.setOptions({ ...unset, ...given, ...filling });
      view ??= kit[`create${kind[0].toUpperCase()}${kind.slice(1)}`](host, {
        ...data,
        key: 'id',
        ...given,
        ...filling,
      });
      for (const name of Object.keys(given)) unset[name] = undefined;
      return view;
    };
  };
}

function inReact(kit) {
  const { createElement: h, createRef } = app.React;
  const [root, ref] = [app.createRoot(document.body.appendChild(document.createElement('form'))), createRef()];
  const render = ({ id }) => h('input', { name: `note-${id}` });
  kit.open = (kind, data) => (props) => {
    const filling =
      kind === 'table'
        ? { columns: props.columns.map((one) => ({ ...one, renderCell: one.field === 'note' ? render : () => null })) }
        : { [kind === 'tree' ? 'renderNode' : 'renderItem']: render };
    const own = { ...data, ...props, ...filling, itemKey: 'id', style: { height: 300, width: 500 }, ref };
    app.flushSync(() => root.render(h(app[`Virtual${kind[0].toUpperCase()}${kind.slice(1)}`], own)));
    return ref.current;
  };
}

function inVue(kit) {
  const { createApp, h, nextTick, shallowRef } = app.Vue;
  const form = document.body.appendChild(document.createElement('form'));
  const render = ({ item, node = item }) => h('input', { name: `note-${node.id}` });
  const [props, ref] = [shallowRef(), shallowRef()];
  kit.open = (kind, data) => {
    const own = { ...data, itemKey: 'id', style: 'height:300px;width:500px', ref };
    const slots = kind === 'table' ? { 'cell-note': render, 'cell-other': () => '' } : { default: render };
    createApp(
      () => props.value && h(app[`Virtual${kind[0].toUpperCase()}${kind.slice(1)}`], { ...own, ...props.value }, slots),
    ).mount(form);
    return async (next) => {
      props.value = next;
      await nextTick();
      return ref.value.view;
    };
  };
}

function inAngular(kit) {
  document.body.appendChild(document.createElement('form')).append(document.querySelector('app-root'));
  const [columns, options] = [app.ng.signal(), app.ng.signal()];
  const inputs = { tree: '[roots]="roots" [text]="text"', list: '[items]="items"' };
  kit.open =
    (kind, data) =>
    async ({ columns: given, ...next }) => {
      const isFirst = !options();
      columns.set(given);
      options.set(next);
      const template = `<tealist-${kind} ${inputs[kind] ?? '[items]="items" [columns]="columns()"'} itemKey="id" [options]="options()" style="height:300px;width:500px">
      <ng-template tealistItem ${kind === 'table' ? 'field="note"' : ''} let-item><input [name]="'note-' + item.id"></ng-template></tealist-${kind}>`;
      await (isFirst ? kit.start(template, { ...data, columns, options }) : kit.texts('input'));
      return globalThis.ng.getComponent(document.querySelector(`tealist-${kind}`)).view();
    };
}

for (const [kind, changes] of Object.entries(CHANGES)) {
  const name = (owner) => `a ${kind}'s other options keep what was typed, in ${owner}`;
  const afterwards = (page) => inPage(page, expectTextToStay, { kind, changes });
  driverTest(name('plain DOM'), (page) => inPage(page, inDom).then(() => afterwards(page)), { views: [] });
  reactTest(name('React'), inReact, { views: [], afterwards });
  vueTest(name('Vue'), inVue, { views: [], afterwards });
  // Angular warns of a template whose column has been left out.
  const withNote = changes.filter(({ columns }) => columns?.length !== 1);
  angularTest(name('Angular'), inAngular, {
    afterwards: (page) => inPage(page, expectTextToStay, { kind, changes: withNote }),
  });
}

async function expectRowsToStay({ atPaint, equal }, { kind, both, other }) {
  const { createElement: h, useState } = app.React;
  const items = Array.from({ length: 300 }, (_, id) => ({ id }));
  function Note({ id }) {
    const [text, setText] = useState('');
    const style = { display: 'block', width: 50, height: 20 + (id % 3) * 9 };
    return h('input', { name: id, value: text, onChange: (event) => setText(event.target.value), style });
  }
  const addOns = [app.withSelection()];
  async function show(root, props) {
    const own = { items, itemKey: 'id', addOns, style: { height: 300, width: 400 }, ...both, ...props };
    if (both.groups) own.groups = { by: ({ id }) => id >> 3 };
    app.flushSync(() => root.render(h(app[kind], { ...own, renderItem: ({ id }) => h(Note, { id }) })));
    for (let frame = 0; frame < 3; frame++) await atPaint();
  }
  const [changed, fresh] = [0, 1].map(() => document.body.appendChild(document.createElement('form')));
  function look(form) {
    const [host, widget] = [form.firstChild, form.querySelector('[data-tealist]')];
    const origin = host.getBoundingClientRect();
    const parts = [...widget.children].slice(0, 9).map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { position, top, left } = part.style;
      return [x - origin.x, y - origin.y, width, height]
        .map(Math.round)
        .concat(position && [position, top, left])
        .join();
    });
    return [widget.role, widget.ariaOrientation, ...parts];
  }
  const root = app.createRoot(changed);
  await show(root);
  changed.elements.namedItem('3').focus();
  document.execCommand('insertText', false, 'typed');
  for (const props of [other, {}, other]) {
    await show(root, props);
    await show(root, props);
    equal(changed.elements.namedItem('3').value, 'typed');
    const twin = app.createRoot(fresh);
    await show(twin, props);
    equal(look(changed), look(fresh));
    twin.unmount();
  }
}

const GROUPS = { groups: true };
for (const [name, kind, both, other] of [
  ['horizontal', 'VirtualList', {}, { horizontal: true }],
  ['horizontal, with fixed sizes', 'VirtualList', { itemSize: 60, gravity: 'end' }, { horizontal: true }],
  ['horizontal, with sticky rows', 'VirtualList', { pinnedCount: 1, stickyIndices: [2] }, { horizontal: true }],
  ['horizontal, with groups', 'VirtualList', GROUPS, { horizontal: true }],
  ['masonry', 'VirtualGrid', { columns: 3, gap: 8 }, { masonry: true }],
  ['masonry, with groups', 'VirtualGrid', { columns: 3, rowHeight: 50, ...GROUPS }, { masonry: true }],
])
  reactTest(`rows keep their own state, and look as in a new view, through a change of ${name}`, () => {}, {
    views: [],
    afterwards: (page) => inPage(page, expectRowsToStay, { kind, both, other }),
  });

pageTest(
  'text outlasts other options after a render that has left its field alone',
  async ({ createList, element, atPaint, equal }) => {
    const host = document.body.appendChild(element('height:300px'));
    const list = createList(host, {
      items: [{ id: 1, title: 'first' }],
      key: 'id',
      create: (row) => row.append(document.createElement('input'), document.createElement('b')),
      render: (row, { title }) => (row.lastChild.textContent = title),
    });
    await atPaint();
    host.querySelector('input').focus();
    document.execCommand('insertText', false, 'typed');
    document.activeElement.blur();
    list.update(0, { id: 1, title: 'second' });
    await atPaint();
    list.setOptions({ itemSize: 30 });
    await atPaint();
    equal([host.querySelector('input').value, host.querySelector('b').textContent], ['typed', 'second']);
  },
);
