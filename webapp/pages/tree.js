let roots = await (await fetch('data/features.json')).json();
const [search, summary, live] = ['search', 'summary', 'live'].map((id) => document.getElementById(id));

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
  canDrop: ({ key, parent }) => key.split('.')[0] === parent?.split('.')[0],
  onCheck(keys) {
    summary.textContent = `${keys.length.toLocaleString('en')} checked.`;
  },
  onMove({ key, parent }) {
    summary.textContent = `${key} is now under ${parent ?? 'no other'}.`;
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

search.addEventListener('input', () => {
  const text = search.value.trim().toLowerCase();
  tree.filter(text ? (feature) => feature.name.toLowerCase().includes(text) : null);
});
document.querySelector('#expand').addEventListener('click', () => tree.expandAll());
document.querySelector('#collapse').addEventListener('click', () => tree.collapseAll());
