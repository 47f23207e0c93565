const [search, sort, summary, retry] = ['search', 'sort', 'summary', 'retry'].map((id) => document.getElementById(id));

function makeSource() {
  const filter = { search: search.value, sort: sort.value };
  return {
    async load({ start, count, signal }) {
      const query = new URLSearchParams({ ...filter, start, count });
      const response = await fetch(`api/cities?${query}`, { signal });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
  };
}

const list = Tealist.createList('#list', {
  source: makeSource(),
  key: 'id',
  label: 'Cities',
  empty: Object.assign(document.createElement('p'), { className: 'notice', textContent: 'No city matches.' }),
  create(row) {
    row.className = 'row';
    row.innerHTML = '<b></b><small></small>';
  },
  render(row, city) {
    row.firstChild.textContent = city.name;
    row.lastChild.textContent = city.country;
  },
  onLoadStatus({ status }) {
    retry.hidden = status !== 'error';
    if (status === 'error')
      summary.textContent = 'A page could not be loaded. This demo needs the server of npm start.';
    if (status === 'idle') summary.textContent = `${list.count.toLocaleString('en')} found.`;
  },
});

let debounce;
search.addEventListener('input', () => {
  clearTimeout(debounce);
  debounce = setTimeout(() => list.setSource(makeSource()), 200);
});
sort.addEventListener('change', () => list.setSource(makeSource()));
retry.addEventListener('click', () => list.load('page'));
