// Uses every view and add-on from the page's own script, as code that a driver evaluates is exempt from the policy.
import { atPaint, sleep } from './frames.js';

const problems = [];
addEventListener(
  'securitypolicyviolation',
  ({ blockedURI, effectiveDirective }) => blockedURI.endsWith('favicon.ico') || problems.push(effectiveDirective),
);
addEventListener('error', ({ message }) => problems.push(message));

function makeHost(tag = 'div') {
  const host = document.body.appendChild(document.createElement(tag));
  host.style.height = '100px';
  return host;
}

async function tryEverything() {
  const { createList, createGrid, createTable, createTree, createCollection, addSelection, addReorder, addFind } =
    Tealist;
  const items = createCollection(Array.from({ length: 200 }, (_, id) => ({ id, name: `<b>${id}</b>` }))).query({
    search: 'b',
  });
  const data = { items, key: 'id', groups: { by: ({ id }) => id >> 4 }, empty: '<i>' };
  const views = [
    createList(makeHost('x-list'), { ...data, animate: true }),
    createGrid(makeHost(), { ...data, columns: 3 }),
    createGrid(makeHost(), { ...data, columns: 3, masonry: true }),
    createTable(makeHost(), {
      ...data,
      columns: [{ field: 'name', sortable: true, resizable: true, pinned: 'start' }],
    }),
  ];
  for (const view of views) {
    addSelection(view).set([1]);
    addReorder(view);
    addFind(view, { text: ({ name }) => name });
  }
  views.push(createTree(makeHost(), { roots: items, key: 'id', text: ({ name }) => name, checkboxes: true }));
  await Promise.all(views.map((view) => view.scrollToKey(150, { behavior: 'smooth' })));
  views[0].splice(151, 1);
  await sleep(300);
  const shown = await atPaint(() => document.querySelectorAll('[data-index="150"]').length);
  const markup = document.querySelectorAll('b, i').length;
  for (const view of views) view.destroy();
  // The one breach, which shows that the policy is in force and is heard.
  document.body.setAttribute('style', 'color: red');
  await sleep(100);
  return { shown, markup, problems };
}

window.outcome = tryEverything();
