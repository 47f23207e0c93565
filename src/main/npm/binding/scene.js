// A scene is what a component renders: its rows in order, and a table's columns. It is never changed, so a render may be
// dropped or repeated.

/**
 * @typedef {object} Entry
 * @property {number} id The framework's key. The row's state lasts as long as this does.
 * @property {'row' | 'placeholder' | 'group'} type
 * @property {unknown} key
 * @property {any} item For a header, its group.
 * @property {number} index
 * @property {number} depth In a tree.
 * @property {boolean} [hasHeader]
 * @property {boolean} [isExpanded] For a server's row of a tree.
 * @property {boolean | 'mixed'} [checked] The same.
 * @property {Element | null} [node] Its element, when that was last looked for.
 */
/**
 * @typedef {object} Scene
 * @property {Entry[]} entries
 * @property {number[]} columns The places of those that are in the page, in the order they are shown.
 * @property {Notice} notice The part that shows in place of rows.
 * @property {number} room How many rows a render with new items may add before the view has been asked.
 * @property {boolean} [isServerRendered] It is a server's HTML, in plain flow.
 */
/** @typedef {'empty' | 'error' | ''} Notice */
/** @typedef {Omit<Entry, 'id'> & { old: Entry | null, isDirty: boolean }} Wanted */

export const ROOM = 16;

let nextId = 0;

/** @type {(type: Entry['type'], key: unknown, item: unknown, index: number, depth?: number) => Entry} */
export const newEntry = (type, key, item, index, depth = 0) => ({ id: nextId++, type, key, item, index, depth });

/** @type {(entry: Entry, item: unknown, index: number, depth?: number) => Entry} */
export const withItem = (entry, item, index, depth = entry.depth) =>
  Object.is(entry.item, item) && entry.index === index && entry.depth === depth
    ? entry
    : { ...entry, item, index, depth };

/** @type {(a: readonly unknown[], b: readonly unknown[]) => boolean} */
export const hasSame = (a, b) => a.length === b.length && a.every((one, i) => one === b[i]);

/**
 * Entries for the rows that the engine names. Each is the one that shows, if that is the same.
 * @param {Entry[]} shown
 * @param {Wanted[]} wanted
 */
export function entriesOf(shown, wanted) {
  const headers = shown.filter(({ type }) => type === 'group');
  /** @param {unknown} group */
  const takeHeader = (group) => {
    const place = headers.findIndex(({ key }) => Object.is(key, group));
    return place < 0 ? null : headers.splice(place, 1)[0];
  };
  return wanted.map(({ type, key, item, index, depth, old, isDirty }) => {
    const known = type === 'group' ? takeHeader(key) : old;
    if (known?.type !== type || !Object.is(known.key, key)) return newEntry(type, key, item, index, depth);
    return withItem(isDirty ? { ...known } : known, item, index, depth);
  });
}

/**
 * The scene that the view asks for. It shares with the one that shows all that is the same, or is that one.
 * @param {Scene} shown
 * @param {Wanted[]} wanted
 * @param {number[]} columns
 * @param {Notice} notice
 * @returns {Scene}
 */
export function sceneOf(shown, wanted, columns, notice) {
  const entries = entriesOf(shown.entries, wanted);
  const hasSameColumns = hasSame(columns, shown.columns);
  if (hasSameColumns && notice === shown.notice && hasSame(entries, shown.entries)) return shown;
  return { entries, columns: hasSameColumns ? shown.columns : columns, notice, room: ROOM };
}

/**
 * Gives each entry its element. A row's component may have rendered none, or more than one.
 * @param {Entry[]} entries
 * @param {Element} parent
 */
export function findNodes(entries, parent) {
  const isOneEach = parent.childElementCount === entries.length;
  let next = parent.firstElementChild;
  for (const entry of entries) {
    let node = next;
    const selector = isOneEach
      ? ''
      : entry.type === 'group'
        ? '[data-group]'
        : `[data-index="${entry.index}"],[data-parked]`;
    while (node && selector && !node.matches(selector)) node = node.nextElementSibling;
    entry.node = node;
    next = node ? node.nextElementSibling : next;
  }
  return entries;
}
