// What every page has around it: the navigation and, for a demo, its source and its meter.
import { SECTIONS } from './demos.js';
import { make } from './make.js';
import { addMeter } from './meter.js';

function makeThemeButton() {
  const { style } = document.documentElement;
  style.colorScheme = sessionStorage.getItem('theme') ?? '';
  const isDark = () =>
    style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const button = make('button', { type: 'button', className: 'theme', ariaPressed: isDark() }, 'Dark');
  button.addEventListener('click', () => {
    style.colorScheme = isDark() ? 'light' : 'dark';
    sessionStorage.setItem('theme', style.colorScheme);
    button.ariaPressed = isDark();
  });
  return button;
}

function addNavigation() {
  const links = Object.values(SECTIONS)
    .flat()
    .map(([file, name]) => make('a', { href: `${file}.html` }, name));
  document.body.prepend(
    make(
      'nav',
      {},
      make('a', { href: './', className: 'brand' }, 'tealist'),
      make('div', {}, ...links),
      makeThemeButton(),
    ),
  );
  const current = links.find(({ pathname }) => pathname === location.pathname);
  if (current) {
    current.ariaCurrent = 'page';
    current.parentNode.scrollLeft = current.offsetLeft - current.parentNode.clientWidth / 2;
  }
}

/** The build has coloured it. Some static hosts serve a page without its ending. */
async function addSource() {
  const page = location.pathname.split('/').pop().replace('.html', '');
  const source = make('pre', { className: 'source', tabIndex: 0, role: 'region', ariaLabel: 'Source' });
  document.querySelector('.columns').append(source);
  source.innerHTML = await (await fetch(`sources/${page}.html`)).text();
}

addNavigation();
if (document.getElementById('demo')) {
  addMeter(document.querySelector('.toolbar'), document.querySelectorAll('[data-host]'));
  addSource();
}
