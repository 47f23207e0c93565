import { getJson } from './shared/load.js';

const footer = document.createElement('div');
footer.className = 'notice';

const retry = document.createElement('button');
retry.textContent = 'That failed. Try again';
retry.addEventListener('click', () => {
  list.host.focus({ preventScroll: true });
  list.load('end');
});

const list = Tealist.createList('#list', {
  label: 'Cities from north to south',
  key: 'id',
  initial: JSON.parse(sessionStorage.getItem('feed')) ?? undefined,
  footer,
  async loadAfter({ signal }) {
    if (document.querySelector('#offline').checked) throw new Error('offline');
    const query = new URLSearchParams({ sort: 'north', start: list.count, count: 20 });
    return (await getJson(`api/cities?${query}`, { signal })).items;
  },
  onLoadStatus({ status }) {
    const notices = { error: retry, done: 'That is all of them.' };
    footer.replaceChildren(notices[status] ?? 'Loading…');
  },
  render(row, { name, country, latitude }) {
    row.className = 'row';
    row.innerHTML = '<b></b><p></p>';
    row.firstChild.textContent = name;
    const hemisphere = latitude < 0 ? 'south' : 'north';
    row.lastChild.textContent = `${country}, ${Math.abs(latitude).toFixed(2)}° ${hemisphere}`;
  },
});

addEventListener('pagehide', () => sessionStorage.setItem('feed', JSON.stringify(list.getState())));
