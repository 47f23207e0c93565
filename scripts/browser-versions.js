// Prints the table of oldest browser versions in docs/limits.md. A test fails if that page has another.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const compatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

const BROWSERS = { chrome: 'Chrome, Edge', firefox: 'Firefox', safari: 'Safari', safari_ios: 'iOS' };

/** The newest features that every view relies on. Those that it tests for before using them are not listed. */
const EVERY_VIEW = [
  'api.IntersectionObserver',
  'api.ResizeObserverEntry.borderBoxSize',
  'css.properties.gap',
  'css.properties.inset',
  'css.properties.margin-block',
  'css.properties.overflow.clip',
  'css.selectors.focus-visible',
  'css.selectors.is',
  'css.selectors.where',
];

/** What each part needs besides. */
const PARTS = {
  'A list, a grid, a table or a tree, and the theme': [],
  'The components for frameworks': ['javascript.builtins.Array.at', 'javascript.classes.private_class_methods'],
  'Rows with fields, pinned columns, a host that is inline by default, `Theme.add()`': [
    'api.Document.adoptedStyleSheets',
  ],
  'Reordering and `animate`': ['css.properties.translate', 'api.Element.animate.options_composite_parameter'],
  'A host that centres its content': ['css.properties.align-items.safe', 'css.properties.justify-content.safe'],
  '`gravity`, unless the host is a flex column': ['css.properties.align-content.context_block'],
  "The theme's dark colours": ['css.types.color.light-dark'],
  Find: ['api.Element.beforematch_event', 'api.CSS.highlights_static'],
  'A Java application as WebAssembly': ['webassembly.garbage-collection'],
};

function firstVersion(feature, browser) {
  const { support } = feature.split('.').reduce((node, name) => node[name], compatData).__compat;
  const plain = [support[browser]].flat().find((entry) => !entry.flags && !entry.prefix && !entry.version_removed);
  const version = Number(plain.version_added);
  if (!version) throw new Error(`${browser} lacks ${feature}`);
  return version;
}

export function versionTable() {
  const rows = Object.entries(PARTS).map(([part, features]) => [
    part,
    ...Object.keys(BROWSERS).map((browser) =>
      Math.max(...[...EVERY_VIEW, ...features].map((feature) => firstVersion(feature, browser))),
    ),
  ]);
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const head = ['For', ...Object.values(BROWSERS)];
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(versionTable());
