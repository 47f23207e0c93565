// The components that the React tests show, on the server and in the page. It is bundled with React's development build.
import {
  createContext,
  forwardRef,
  createElement as h,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useVirtualizer, VirtualGrid, VirtualList, VirtualTable, VirtualTree } from 'tealist/react';

export const Theme = createContext('plain');
export const renders = [];
export const mounted = new Set();

const sizeOfId = (id) => 29 + 20 * ((Math.imul(id + 1, 2654435761) >>> 16) % 5);
/** It scrolls as soon as it has been hydrated. */
export function Glider({ onScroll }) {
  const list = useRef();
  useEffect(() => {
    list.current.scrollToIndex(200, { behavior: 'smooth' });
  }, []);
  return h(App, { kind: 'list', items: manyItems, ref: list, onScroll });
}

export const makeItems = (count, firstId = 0) => Array.from({ length: count }, (_, i) => ({ id: firstId + i }));

const manyItems = makeItems(1000);

function Row({ item }) {
  const [clicks, setClicks] = useState(0);
  renders.push(item.id);
  useEffect(() => {
    mounted.add(item.id);
    return () => mounted.delete(item.id);
  }, [item.id]);
  const style = { height: item.size ?? sizeOfId(item.id) };
  return h(
    'div',
    { style, 'data-row': item.id, onClick: () => setClicks(clicks + 1) },
    `${item.id} ${useContext(Theme)} ${clicks}`,
  );
}

const renderItem = (item) => h(Row, { item });

const VIEWS = {
  list: [VirtualList, { renderItem }],
  grid: [VirtualGrid, { renderItem, columns: 3 }],
  table: [VirtualTable, { columns: [{ field: 'id', renderCell: renderItem }] }],
};

/** In the forms that React 18 knows too. */
export const App = forwardRef(({ kind, theme = 'plain', ...props }, ref) => {
  const [View, own] = VIEWS[kind];
  const style = { width: 600, height: kind === 'table' ? 630 : 600 };
  return h(Theme.Provider, { value: theme }, h(View, { id: 'host', itemKey: 'id', ref, style, ...own, ...props }));
});

const Names = createContext({});
const Name = ({ id }) => h('b', null, useContext(Names)[id].text);
const renderName = (id) => h(Name, { id });
const groups = { by: (id) => `team ${Math.floor(id / 10)}` };

/** Its items are ids, and rows and headers look the rest up in a context. */
export function Directory({ kind, ids, ...props }) {
  const names = Object.fromEntries(
    ids.flatMap((id) => [
      [id, { text: id }],
      [groups.by(id), { text: `Team ${Math.floor(id / 10)}` }],
    ]),
  );
  const own = kind === 'table' ? { columns: [{ field: 'id', renderCell: renderName }] } : { renderItem: renderName };
  return h(
    Names.Provider,
    { value: names },
    h(App, { kind, items: ids, itemKey: undefined, groups, renderGroup: renderName, ...own, ...props }),
  );
}

export const ranges = [];

export function Form() {
  const [items, setItems] = useState(() => makeItems(100).map(({ id }) => ({ id, text: 'ad' })));
  const ref = useRef();
  useLayoutEffect(() => {
    ref.current.scrollBy(0);
    ranges.push(ref.current.visibleRange);
  });
  const renderItem = (item, index) =>
    h('input', {
      value: item.text,
      onChange: ({ target }) => setItems(items.with(index, { ...item, text: target.value })),
    });
  return h(App, { kind: 'list', ref, items, renderItem });
}

function Note({ id }) {
  const [clicks, setClicks] = useState(0);
  useEffect(() => {
    mounted.add(id);
    return () => mounted.delete(id);
  }, [id]);
  return h(
    'p',
    null,
    h('input', { name: id }),
    h('button', { type: 'button', onClick: () => setClicks(clicks + 1) }, clicks),
  );
}

const renderNote = (id) => h(Note, { id });
const ALL_IDS = Array.from({ length: 500 }, (_, id) => id);

/** Rows with a field each, under a header with one. */
export const Notes = forwardRef(({ kind, ids = ALL_IDS }, ref) => {
  const [View, own] = {
    list: [VirtualList, { items: ids, renderItem: renderNote }],
    grid: [VirtualGrid, { items: ids, renderItem: renderNote, columns: 2 }],
    table: [VirtualTable, { items: ids, columns: [{ field: 'note', renderCell: renderNote }] }],
    tree: [VirtualTree, { roots: ids, itemKey: Number, text: String, renderNode: renderNote }],
  }[kind];
  return h(View, { ref, style: { width: 600, height: 400 }, header: h('input', { name: 'search' }), ...own });
});

export function Headless({ items, handle = {}, ...options }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({ scroller, count: items.length, key: (index) => items[index].id, ...options });
  handle.current = virtualizer;
  const rows = virtualizer.items.map(({ index, key, start }) => {
    const style = { position: 'absolute', width: '100%', top: start, height: sizeOfId(items[index].id) };
    return h('div', { key, ref: virtualizer.measure(index), 'data-index': index, style });
  });
  const content = h('div', { style: { position: 'relative', height: virtualizer.scrollSize } }, rows);
  return h('div', { ref: scroller, style: { width: 600, height: 600, overflow: 'auto' } }, content);
}
