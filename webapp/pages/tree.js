import { loadData } from './shared/load.js';
import { matcherFor, searchText } from './shared/search.js';

let roots = await loadData('data/features.json');
const [search, summary, live] = ['search', 'summary', 'live'].map((id) => document.getElementById(id));

const flatten = (features) => features.flatMap((feature) => [feature, ...flatten(feature.children)]);
const find = (key) => flatten(roots).find(({ id }) => id === key);
const parentOf = (key) => flatten(roots).find(({ children }) => children.some(({ id }) => id === key));

const tree = Tealist.createTree('#list', {
  roots,
  key: 'id',
  text: (feature) => feature.name,
  render: (content, { name, votes }) => content.append(votes ? `${name} (${votes} votes)` : name),
  label: 'Web features',
  empty: 'No feature matches.',
  expanded: ['css', 'css.at-rules'],
  select: 'multiple',
  checkboxes: true,
  checked: ['css.at-rules.container'],
  checkable: ({ id }) => id.includes('.'),
  canDrop: ({ key, parent }) => key.includes('.') && key.split('.')[0] === parent?.split('.')[0],
  onCheck(keys) {
    summary.textContent = `${keys.length.toLocaleString('en')} checked.`;
  },
  onMove({ key, parent, index }) {
    // The poll's next answer must have the move too.
    const { children } = find(parent);
    const siblings = parentOf(key).children;
    children.splice(
      index,
      0,
      ...siblings.splice(
        siblings.findIndex(({ id }) => id === key),
        1,
      ),
    );
    summary.textContent = `${key} is now under ${parent}.`;
  },
});
summary.textContent = 'Use the arrow keys, type a name, check a branch, or drag one within its own area.';

// A made-up poll, which brings every node as a new object. What is open, checked or being dragged stays so.
const poll = (features) =>
  features?.map((feature) => ({
    ...feature,
    votes: (feature.votes ?? 0) + (Math.random() < 0.2 ? 1 : 0),
    children: poll(feature.children),
  }));
setInterval(() => {
  if (!live.checked) return;
  roots = poll(roots);
  tree.setRoots(roots);
}, 1000);

function filter() {
  const matches = search.value.trim() ? matcherFor(search.value) : null;
  const selected = tree.selectedKeys.at(-1);
  tree.filter(matches && (({ name }) => matches({ text: searchText(name) })));
  if (!matches && selected) tree.scrollToKey(selected, { align: 'center' });
  else if (tree.count > 0) tree.scrollToKey(tree.items[0].id);
}

filter();
search.addEventListener('input', filter);
document.querySelector('#expand').addEventListener('click', () => tree.expandAll());
document.querySelector('#collapse').addEventListener('click', () => tree.collapseAll());
