import { getJson } from './shared/load.js';

const [search, sort, summary, retry] = ['search', 'sort', 'summary', 'retry'].map((id) => document.getElementById(id));

function makeSource() {
  const filter = { search: search.value, sort: sort.value };
  return {
    load: ({ start, count, signal }) =>
      getJson(`api/cities?${new URLSearchParams({ ...filter, start, count })}`, { signal }),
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
  onLoadStatus({ status, error }) {
    retry.hidden = status !== 'error';
    if (error) summary.textContent = `A page could not be loaded. ${error.message}`;
    else if (status === 'idle') summary.textContent = `${list.count.toLocaleString('en')} found.`;
    else if (list.count === 0) summary.textContent = 'Searching…';
  },
});

function startOver() {
  list.setSource(makeSource());
  summary.textContent = 'Searching…';
}

let debounce;
search.addEventListener('input', () => {
  clearTimeout(debounce);
  debounce = setTimeout(startOver, 200);
});
sort.addEventListener('change', startOver);
retry.addEventListener('click', () => {
  list.host.focus();
  list.load('page');
});
