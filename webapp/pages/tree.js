const roots = await (await fetch('data/features.json')).json();
const [search, summary] = ['search', 'summary'].map((id) => document.getElementById(id));

const tree = Tealist.createTree('#list', {
  roots,
  key: 'id',
  text: (feature) => feature.name,
  label: 'Web features',
  empty: 'No feature matches.',
  expanded: ['css', 'css.at-rules'],
  select: 'multiple',
  checkboxes: true,
  onCheck(keys) {
    summary.textContent = `${keys.length.toLocaleString('en')} checked.`;
  },
  onMove({ key, parent }) {
    summary.textContent = `${key} is now under ${parent ?? 'no other'}.`;
  },
});
summary.textContent = 'Use the arrow keys, type a name, check a branch, or drag one elsewhere.';

search.addEventListener('input', () => {
  const text = search.value.trim().toLowerCase();
  tree.filter(text ? (feature) => feature.name.toLowerCase().includes(text) : null);
});
document.querySelector('#expand').addEventListener('click', () => tree.expandAll());
document.querySelector('#collapse').addEventListener('click', () => tree.collapseAll());
