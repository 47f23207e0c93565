// Random options for every kind of view, for options-model.js. An option that is undefined has its default.

const sometimes =
  (make, oneIn = 3) =>
  (model) =>
    model.random(oneIn) === 0 ? make(model) : undefined;
const oneOf = (...values) => sometimes(({ random }) => values[random(values.length)]);
const box = (height) => sometimes(({ kit }) => kit.element(`width:${height}px;height:${height}px;flex:none`));
const callback = (name) => sometimes((model) => () => model.calledBack(name));

export const idOf = (item) => item.id ?? item;

const groups = sometimes(({ random }) => {
  const sticky = random(2) === 0;
  const length = 2 + random(12);
  return random(2)
    ? { sticky, by: (item) => Math.floor(idOf(item) / length) }
    : { sticky, counts: Array.from({ length: 40 }, () => random(length)) };
});

const everyView = {
  overscan: oneOf(0, 50, [0, 600]),
  scrollPadding: oneOf(20, [0, 40]),
  header: box(70),
  footer: box(45),
  empty: oneOf('Nothing'),
  label: oneOf('Things', 'Others'),
  commit: callback('commit'),
};

const dataViews = {
  ...everyView,
  groups,
  keepMounted: oneOf([0], [3, 90, 5000]),
  renderAllUpTo: oneOf(30),
  positioning: oneOf('offset'),
  rowClass: oneOf((item, index) => `c${(idOf(item) + index) % 3}`),
  loadMargin: oneOf(0, 900),
  onRangeChange: callback('onRangeChange'),
  onScroll: callback('onScroll'),
  onScrollEnd: callback('onScrollEnd'),
  onAtEndChange: callback('onAtEndChange'),
  onResize: callback('onResize'),
  onEdgeReached: callback('onEdgeReached'),
};

const rendered = {
  create: callback('create'),
  kind: oneOf((item) => idOf(item) % 2),
  placeholderSpeed: oneOf(2000),
};

const list = {
  ...dataViews,
  ...rendered,
  itemSize: oneOf(35, (index) => 30 + 10 * (index % 4)),
  estimateSize: oneOf(20, 200, (index) => 40 + (index % 7)),
  gap: oneOf(6),
  stickyIndices: oneOf([4, 20, 21, 150]),
  pinnedCount: oneOf(1, 2),
  follow: oneOf(true, 'smooth', ({ atEnd }) => atEnd),
  followStart: oneOf(true, 'smooth'),
  gravity: oneOf('end'),
  animate: oneOf(true),
  tag: oneOf('ul'),
};

const grid = {
  ...dataViews,
  ...rendered,
  columns: ({ random }) => 1 + random(4),
  gap: oneOf(6, [0, 10]),
  masonry: ({ random }) => random(2) === 0,
  aspectRatio: oneOf(3, (item) => 2 + (idOf(item) % 3)),
};

const table = {
  ...dataViews,
  columns: ({ random, fill }) => [
    { field: 'id', title: 'Item', sortable: true, value: idOf, render: fill, pinned: random(3) ? undefined : 'start' },
    ...Array.from({ length: random(3) }, (_, i) => ({
      field: `c${i}`,
      width: 300,
      value: (item) => (idOf(item) * 7) % 5,
      renderFooter: random(4) ? undefined : (cell) => cell.append('Sum'),
    })),
  ],
  rowHeight: oneOf(35),
  pinnedCount: oneOf(1, 2),
  sort: sometimes(({ random, dataKind }) =>
    dataKind === 'items' ? [{ field: 'id', direction: random(2) ? 'asc' : 'desc' }] : undefined,
  ),
};

const tree = {
  ...everyView,
  create: callback('create'),
  rowHeight: oneOf(35),
  expanded: oneOf('all', [0, 5, 10]),
  select: oneOf('single', 'multiple'),
  checkboxes: oneOf(true),
  onExpand: callback('onExpand'),
  onSelect: callback('onSelect'),
  onCheck: callback('onCheck'),
  onMove: callback('onMove'),
};

export const OPTIONS = { list, grid, table, tree };
