// What every demo page has around its list: the navigation, the demo's source, and a count of the rows in the DOM.

const PAGES = {
  './': 'WordNet',
  'feed.html': 'Feed',
  'cities.html': 'Cities',
  'chat.html': 'Chat',
  'directory.html': 'Directory',
  'billion.html': 'A billion',
  'articles.html': 'Articles',
  'strips.html': 'Strips',
  'emoji.html': 'Grid',
  'masonry.html': 'Masonry',
  'table.html': 'Table',
  'tree.html': 'Tree',
};

function addNavigation() {
  const nav = document.createElement('nav');
  nav.appendChild(document.createElement('strong')).textContent = 'tealist';
  for (const [href, textContent] of Object.entries(PAGES)) {
    const link = nav.appendChild(Object.assign(document.createElement('a'), { href, textContent }));
    if (link.pathname === location.pathname) link.ariaCurrent = 'page';
  }
  document.body.prepend(nav);
}

async function addSource() {
  const source = Object.assign(document.createElement('pre'), { className: 'source', tabIndex: 0 });
  document.querySelector('.columns').append(source);
  source.textContent = await (await fetch(document.getElementById('demo').src)).text();
}

function addMeter() {
  const meter = Object.assign(document.createElement('span'), { className: 'meter' });
  document.querySelector('.toolbar').append(meter);
  const count = () => {
    meter.textContent = `${document.querySelectorAll('[data-index]').length} rows in the DOM`;
  };
  const observer = new MutationObserver(count);
  for (const host of document.querySelectorAll('[data-host]'))
    observer.observe(host, { childList: true, subtree: true });
  count();
}

addNavigation();
addMeter();
addSource();
