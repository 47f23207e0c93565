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

const site = (path) => new URL(`../${path}`, import.meta.url).href;

/** Some static hosts serve a page without its ending. */
const page = location.pathname.split('/').pop().replace('.html', '');

function addNavigation() {
  const links = [
    ['Demos', '#demos'],
    ['Manual', 'manual/getting-started.html'],
  ].map(([name, path]) => make('a', { href: site(path) }, name));
  document.body.prepend(
    make(
      'nav',
      { ariaLabel: 'Site' },
      make('a', { href: site(''), className: 'brand' }, 'tealist'),
      make('div', {}, ...links),
      makeThemeButton(),
    ),
  );
}

function addManualLink() {
  const [, , , subject] =
    Object.values(SECTIONS)
      .flat()
      .find(([file]) => file === page) ?? [];
  if (subject)
    document
      .querySelector('h1')
      .after(
        make('a', { href: site(`manual/${subject}.html`), className: 'to-manual' }, 'Read about it in the manual'),
      );
}

/** The build has coloured it. */
async function addSource() {
  const source = make('pre', { className: 'source', tabIndex: 0, role: 'region', ariaLabel: 'Source' });
  document.querySelector('.columns').append(source);
  const response = await fetch(`sources/${page}.html`).catch(() => null);
  source.innerHTML = response?.ok ? await response.text() : 'The source could not be loaded.';
}

addNavigation();
if (!document.querySelector('.manual')) addManualLink();
// A demo may still be waiting for its data, and its form has nowhere to go.
addEventListener('submit', (event) => event.target.hasAttribute('action') || event.preventDefault());
if (document.getElementById('demo')) {
  addMeter(document.querySelector('.toolbar'), document.querySelectorAll('[data-host]'));
  addSource();
}
