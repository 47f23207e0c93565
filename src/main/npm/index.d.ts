// Throughout:
// - Sizes and offsets are CSS pixels along the scroll axis.
// - A change shows in the handle's data at once, and in the DOM before the next paint.
// - Your arrays and items are never changed, and you may change an array after passing it.
// - A string is always text, never HTML.
// - A wrong type throws a TypeError and a wrong number a RangeError, before anything has changed.
// - An exception in a callback goes to `reportError`, and the other rows still show.

export type Key = string | number;
/** An element, or a CSS selector. */
export type Host = Element | string;
/** `'auto'` is another name for `'nearest'`. */
export type Align = 'start' | 'center' | 'end' | 'nearest' | 'auto';
export type Edge = 'start' | 'end';
export type LoadStatus = 'idle' | 'loading' | 'error' | 'done';

/** Both ends are included. It is empty when `last < first`. */
export interface IndexRange {
  /** The lowest index. */
  first: number;
  /** The highest index. */
  last: number;
}

/** Where a view's items come from. */
export interface DataOptions<T> {
  /** The items to show. The data is one of `items`, `count` and `source`. With none, the view starts empty. */
  items?: readonly T[];
  /** Up to 2^31 - 1 rows, whose items are their indexes. */
  count?: number;
  /** Fetches the items from a server, a page at a time. */
  source?: Source<T>;
  /** What identifies an item across changes. By default the item itself. Keys need not be unique. */
  key?: keyof T | ((item: T) => Key);
}

/** Remote data with random access. Only the pages near the viewport are asked for. */
export interface Source<T> {
  /** An answer that gives its `start` fails the load unless that is the one that was asked for. */
  load(request: {
    start: number;
    count: number;
    signal: AbortSignal;
  }): Promise<{ items: readonly T[]; total: number; start?: number }>;
  /** By default 100. */
  pageSize?: number;
  /** By default 50. Those shown least recently are dropped first. */
  cachedPages?: number;
  /** Like the view's option, for this source alone. */
  keepRows?: boolean;
  /** Names the rows that it stands for, as by its search. A selection of all outlives a new source with an equal scope. */
  scope?: string;
}

/** How a list's or a grid's rows are filled. */
export interface RenderOptions<T> {
  /** The host's ARIA role, such as `'listbox'`, `'menu'`, `'feed'` or `'log'`. It turns the view's own roles off. */
  role?: string;
  /** Each row's ARIA role. It turns the view's own roles off too. */
  itemRole?: string;
  /**
   * Fills a row. By default a row shows `String(item)`. It is called again when the item is another object, and, if
   * it declares the `index` parameter, when the index changes.
   */
  render?(element: HTMLElement, item: T, index: number): void;
  /**
   * Builds a row's inner structure once, and turns recycling on: `render` then gets elements that have shown other
   * items. Without it, `render` always gets a new, empty element.
   */
  create?(element: HTMLElement, kind: Key): void;
  /** An element is recycled only for items of its kind. */
  kind?(item: T, index: number): Key;
  /** Called once when an element stops showing an item, also on `destroy`. */
  release?(element: HTMLElement, item: T): void;
  /** Fills a row whose page has not arrived, or that comes into view above `placeholderSpeed`. By default a grey bar. */
  placeholder?(element: HTMLElement, index: number): void;
  /** Rows that come into view faster than this many pixels a second are placeholders at first. By default none are. */
  placeholderSpeed?: number;
}

/**
 * The type of the item that a loader is given. When nothing but the loader's answer tells the items' type, TypeScript has
 * to type the parameter before it knows that, and `T` is still its default.
 */
// biome-ignore lint/suspicious/noExplicitAny: any other type would be wrong for some items.
export type LoadedFrom<T> = unknown extends T ? any : [T] extends [number] ? any : T;

/** Infinite scroll, and the loading of a source's pages. */
export interface LoadOptions<T, From = T> {
  /**
   * Called while the end is within `loadMargin`, one call at a time, with the last item. Its answer is appended, and
   * an empty one ends the loading.
   */
  loadAfter?(request: { item: From | undefined; signal: AbortSignal }): Promise<readonly T[]>;
  /** Called while the start is within `loadMargin`, with the first item. Its answer, in reading order, is prepended. */
  loadBefore?(request: { item: From | undefined; signal: AbortSignal }): Promise<readonly T[]>;
  /** How near an edge or a page must come to be loaded. By default one viewport. */
  loadMargin?: number;
  /** False leaves loading at the edges to `load()`, as for a "load more" button. By default true. */
  autoLoad?: boolean;
  /** Called when a load starts, ends or fails. */
  onLoadStatus?(event: { edge: Edge | 'page'; status: LoadStatus; error?: unknown }): void;
  /** For those who fetch by themselves. Called once for each approach, and again if the data changes meanwhile. */
  onEdgeReached?(edge: Edge): void;
  /** For those who fetch by themselves. Rows that are added at an edge that had more count as loaded, not as new. */
  hasMore?: { start?: boolean; end?: boolean };
  /** Shows the old rows, with `aria-busy`, until a new source's first page has come or failed. By default false. */
  keepRows?: boolean;
  /** Shown while there are no rows because a load has failed. */
  error?: HTMLElement | string;
}

/** The user's place as plain JSON, with a table's sort and widths. Every later release can read it. */
export interface ViewState {
  /** The version of the format. */
  version: number;
  [field: string]: unknown;
}

/** An optional feature, imported from `tealist/core`. What is in it is internal. */
export interface Plugin {
  readonly [isPlugin]: true;
}
declare const isPlugin: unique symbol;

/** A row by its index or by its item's key, and where in the viewport it stands. */
export type InitialRow = ({ index: number } | { key: Key }) & { align?: Align; offset?: number };

/** The options that a list, a grid and a table share. */
export interface ViewOptions<T, From = T> extends DataOptions<T>, LoadOptions<T, From> {
  /** For views from `tealist/core`. Those from `tealist` have every plugin. `setOptions` can add more. */
  plugins?: readonly Plugin[];
  /** What scrolls: the window or an ancestor. By default the host. */
  scroller?: Window | HTMLElement;
  /** What the first painted frame shows. */
  initial?: 'end' | InitialRow | ViewState;
  /** How far beyond the viewport rows are rendered. By default 200. */
  overscan?: number | readonly [before: number, after: number];
  /** The room that `scrollToIndex` leaves at each edge. By default the scroller's CSS `scroll-padding`. */
  scrollPadding?: number | readonly [start: number, end: number];
  /** Scrolls with the rows, before them. */
  header?: HTMLElement;
  /** Scrolls with the rows, after them. */
  footer?: HTMLElement;
  /** Shown while there are no rows. */
  empty?: HTMLElement | string;
  /** Indexes of rows that stay in the DOM. Rows that hold the focus or selected text always stay. */
  keepMounted?: readonly number[];
  /** How near the end counts as being there, for `atEnd`, `onAtEndChange` and `follow`. By default 0. */
  atEndThreshold?: number;
  /** While there are no more rows than this, all are rendered. By default 0. */
  renderAllUpTo?: number;
  /** How many rows are printed at most. By default 5,000. With 0, only those in sight are. */
  printLimit?: number;
  /** Words the last line of a copy or a print that lacks this many rows. */
  omittedText?(count: number): string;
  /** `'offset'` uses no transform, for rows with `position: fixed` content. By default `'transform'`. */
  positioning?: 'transform' | 'offset';
  /** A row's classes, with spaces between them. */
  rowClass?(item: T, index: number): string | false | null | undefined;
  /** The accessible name. */
  label?: string;
  /**
   * For frameworks that defer their rendering: called after each batch of rows, which must be filled when it returns.
   * Rows are then laid out only in the view's own time, so what the handle tells of the layout is the last one.
   */
  commit?(): void;
  /** Called when other rows are in sight or rendered. */
  onRangeChange?(range: { visible: IndexRange; rendered: IndexRange }): void;
  /** Called when the position has changed. */
  onScroll?(event: { offset: number; direction: 'forward' | 'backward'; byUser: boolean }): void;
  /** Called when the rows have come to rest. */
  onScrollEnd?(): void;
  /** Called when the user reaches or leaves the end. */
  onAtEndChange?(atEnd: boolean): void;
  /** Gets the viewport's size, first when it has one and then on each change. */
  onResize?(size: { width: number; height: number }): void;
}

/** Where a scroll leaves its row, and how it gets there. */
export interface ScrollOptions {
  /** By default `'start'`. */
  align?: Align;
  /** The distance to leave between the row and the edge it is aligned to. */
  offset?: number;
  /** By default `'instant'`, which `'auto'` also means, and always so under `prefers-reduced-motion`. */
  behavior?: 'instant' | 'smooth' | 'auto';
  /** Of a smooth scroll, in milliseconds. By default 200 to 700, by the distance. */
  duration?: number;
  /** Maps the share of the time that has passed to the share of the distance. */
  easing?(progress: number): number;
}

/** The handle that a list, a grid and a table share. */
export interface View<T, Options> {
  /** The element that the view is in. */
  readonly host: HTMLElement;
  /** The number of items. */
  readonly count: number;
  /** The rows that are in sight. */
  readonly visibleRange: IndexRange;
  /** The run of rows that is in the DOM, apart from rows that are kept there. */
  readonly renderedRange: IndexRange;
  /** In content pixels, also where the content is longer than a browser lets an element be. */
  readonly scrollOffset: number;
  /** The rows, with the host's padding, the header and the footer. */
  readonly totalSize: number;
  /** Whether the user is within `atEndThreshold` of the end. */
  readonly atEnd: boolean;
  /** Whether the rows are moving. */
  readonly scrolling: boolean;

  /** Undefined outside the data, or if the item has not been loaded. */
  itemAt(index: number): T | undefined;
  /** Takes a key or an item. -1 if there is none. */
  indexOfKey(key: Key | T): number;
  /** Null if the row is not in the DOM. */
  elementAt(index: number): HTMLElement | null;
  /** Which row holds this node, or -1. It is for delegated events. */
  indexOfNode(node: Node): number;
  /** Where the row starts, in the pixels of `scrollOffset`. */
  offsetOf(index: number): number;
  /** The row's size, or its estimate if it has not been measured. */
  sizeOf(index: number): number;

  /** The user's row, found by its key, stays where it is, unless `scroll` names an edge. */
  setItems(items: readonly T[], options?: { scroll?: 'keep' | Edge }): void;
  /** Gives the view this many rows, whose items are their indexes. */
  setCount(count: number): void;
  /** Empties the cache, aborts the requests in flight, and goes to the start. */
  setSource(source: Source<T>): void;
  /** Adds items at the end. */
  append(items: readonly T[]): void;
  /** Adds items at the start. The rows in sight stay still. */
  prepend(items: readonly T[]): void;
  /** Removes and inserts items, as an array's `splice` does. */
  splice(start: number, deleteCount: number, items?: readonly T[]): void;
  /** Replaces the item at this index, and renders its row again. */
  update(index: number, item: T): void;
  /** Moves an item so that it ends up at the index `to`. */
  move(from: number, to: number): void;
  /** Renders that row again, or every row. */
  refresh(index?: number): void;
  /** Loads at that edge now, or asks again for the pages that failed. It resolves when that is over, however it went. */
  load(edge: Edge | 'page'): Promise<void>;

  /**
   * Like every scrolling method, it resolves with true on arrival, or with false if the user, a later call or
   * `destroy` took over. It never rejects. For an index outside the data it resolves with false.
   */
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean>;
  /** Resolves with false for a key that no item has. */
  scrollToKey(key: Key | T, options?: ScrollOptions): Promise<boolean>;
  /** Scrolls to the very end, and stays there while rows are measured. */
  scrollToEnd(options?: ScrollOptions): Promise<boolean>;
  /** Takes an offset as `scrollOffset` gives it. */
  scrollToOffset(offset: number, options?: ScrollOptions): Promise<boolean>;
  /** Scrolls by this many pixels. */
  scrollBy(delta: number, options?: ScrollOptions): Promise<boolean>;

  /** A copy of the items, in the order they are shown. Of a source, they are those in memory. */
  readonly items: T[];
  /** Asks the source again for the pages in sight, and shows the old rows until then. It resolves however that goes. */
  reload(): Promise<void>;

  /** For `initial` and `restoreState`. */
  getState(): ViewState;
  /** Goes back to that place at once. A state that is damaged warns, and nothing moves. */
  restoreState(state: ViewState): void;
  /** Changes the options that are named. `undefined` brings back a default. */
  setOptions(options: Partial<Options>): void;
  /** Leaves the host as it was found. After it, changes to the view do nothing, and so does a second call. */
  destroy(): void;
}

/** Give either `by` or `counts`. Indexes still count items only. */
export interface GroupOptions<T> {
  /** An item's group. A header stands wherever it differs from the item before. */
  by?(item: T, index: number): Key;
  /** The length of each group, whose key is then its position. */
  counts?: readonly number[];
  /** Fills a header. By default it shows the group's key. */
  render?(element: HTMLElement, group: Key): void;
  /** By default true. */
  sticky?: boolean;
}

/** The options of `createList`. */
export interface ListOptions<T, From = T> extends ViewOptions<T, From>, RenderOptions<T> {
  /** A size that is known. Rows are set to it instead of being measured. */
  itemSize?: number | ((index: number, crossSize: number) => number);
  /** A hint for rows that have not been seen. The list corrects it by those that have. */
  estimateSize?: number | ((index: number) => number);
  /** The room between rows. By default 0. */
  gap?: number;
  /** Lays the rows out sideways. Right-to-left comes from the host's CSS `direction`. */
  horizontal?: boolean;
  /** Puts a header before each run of related items. */
  groups?: GroupOptions<T>;
  /** Rows that stick to the viewport's start until the next of them pushes them away. */
  stickyIndices?: readonly number[];
  /** The first rows stay stacked at the viewport's start, up to 1,000 of them. */
  pinnedCount?: number;
  /**
   * While the user is at the end, stays there as rows arrive or grow. A function is asked at each append, wherever
   * the user is, and gets the new items. Pages that `loadAfter` fetches are not followed. The answer `'start'` puts the
   * first new row at the viewport's start, where it stays while the rows after it grow.
   */
  follow?: boolean | 'smooth' | ((append: { added: T[]; atEnd: boolean }) => boolean | 'smooth' | 'start');
  /** While the user is at the start, shows the rows that are added there, as a newest-first feed does. */
  followStart?: boolean | 'smooth';
  /** Where content that is shorter than the viewport rests. By default `'start'`. */
  gravity?: Edge;
  /** Animates rows that enter, leave or move, unless the user prefers reduced motion. */
  animate?: boolean;
  /** The element that holds the rows. By default `'div'`. */
  tag?: string;
  /** A row's element. By default `'div'`, or `'li'` under `'ul'` and `'ol'`. */
  itemTag?: string;
}

/** What `createList` returns. */
export interface List<T> extends View<T, ListOptions<T>> {
  /** Scrolls to a group's header. Resolves with false for an unknown group. */
  scrollToGroup(group: Key, options?: ScrollOptions): Promise<boolean>;
}

/** Shows a list in the host. It needs no stylesheet. Each row's element has a `data-index` attribute. */
export function createList<T = number, From = LoadedFrom<T>>(host: Host, options: ListOptions<T, From>): List<T>;

/** The options of `createGrid`. */
export interface GridOptions<T, From = T> extends ViewOptions<T, From>, RenderOptions<T> {
  /** From 1 to 1,000, or a function of the grid's width. Give this or `minColumnWidth`. */
  columns?: number | ((width: number) => number);
  /** As many columns as fit with at least this width. */
  minColumnWidth?: number;
  /** The room between cells. By default 0. */
  gap?: number | readonly [row: number, column: number];
  /** A cell's width over its height. Cells are measured unless this or `rowHeight` is given. */
  aspectRatio?: number | ((item: T) => number);
  /** A height that is known. Cells are set to it instead of being measured. */
  rowHeight?: number;
  /** Puts each item into the shortest column, where it then stays until the number of columns changes. */
  masonry?: boolean;
  /** Puts a header before each run of related items. */
  groups?: GroupOptions<T>;
}

/** What `createGrid` returns. */
export interface Grid<T> extends View<T, GridOptions<T>> {
  /** How many columns there are now. */
  readonly columnCount: number;
  /** Scrolls to a group's header. Resolves with false for an unknown group. */
  scrollToGroup(group: Key, options?: ScrollOptions): Promise<boolean>;
}

/** Shows items in columns. Indexes count items, not lines. */
export function createGrid<T = number, From = LoadedFrom<T>>(host: Host, options: GridOptions<T, From>): Grid<T>;

/** One field of a sort. */
export interface Sort {
  /** A property of the item, or a dotted path. */
  field: string;
  /** By default `'asc'`. */
  direction?: 'asc' | 'desc';
}

/** Any string, with the item's properties as suggestions. The tuple keeps a field from deciding the item's type. */
export type Field<T> = (keyof [T][T extends unknown ? 0 : never] & string) | (string & {});

/**
 * Refuses a column whose `field`, written as a literal, is no property of the item and no path from one, unless the column
 * says itself what it shows.
 */
export interface CheckedFields<T, F extends string> {
  /** Each must name a field of the item, or say itself what it shows. */
  columns: readonly ({ field: F } & (
    | {
        field: string extends F
          ? string
          : unknown extends T
            ? string
            : T extends object
              ?
                  | (keyof T & string)
                  | `${keyof T & (string | number)}${'' | `.${string}`}`
                  | (T extends readonly unknown[] ? `${number}` : never)
              : string;
      }
    | { value: unknown }
    | { render: unknown }
    | { renderCell: unknown }
  ))[];
}

/** A column of a table. */
export interface Column<T> {
  /** A property of the item, or a dotted path. It also names the column: when `columns` change, they are matched by it. */
  field: Field<T>;
  /** What it shows and sorts by, in place of the field's value. */
  value?(item: T): unknown;
  /** The order of two values. It is not given missing ones, which come last. */
  // biome-ignore lint/suspicious/noExplicitAny: the values are of whatever type the field has.
  compare?(a: any, b: any): number;
  /** By default the field, unless there is `renderHeader`. */
  title?: string;
  /** Neighbours that have the same group share a heading with this text. */
  group?: string;
  /** A hidden column keeps its width, and may still be sorted by. */
  hidden?: boolean;
  /** The classes of its title, its cells and its footer. */
  className?: string;
  /** By default an equal share of the free width, and at least 100. */
  width?: number;
  /** The least that it gets as its share, or can be resized to. */
  minWidth?: number;
  /** The most that sharing the free width and resizing may give. */
  maxWidth?: number;
  /** Of the text in its title, its cells and its footer. */
  align?: 'start' | 'center' | 'end';
  /** It stays at that edge, as long as the pinned columns leave room for the others. */
  pinned?: Edge;
  /** Makes its title a button that sorts. */
  sortable?: boolean;
  /** Gives its title a handle that resizes. */
  resizable?: boolean;
  /**
   * Builds a cell's inner structure once. When every column that has `render` has this, rows and cells are recycled.
   * Columns with the same function share their cells.
   */
  create?(cell: HTMLElement): void;
  /** Fills a cell, which is empty unless there is `create`. By default it shows the value as text, and nothing for null or undefined. */
  render?(cell: HTMLElement, item: T, index: number): void;
  /** Fills the title's cell, beside the button that sorts and the handle that resizes. With no `title`, a click on it sorts. */
  renderHeader?(cell: HTMLElement): void;
  /** Fills its cell in a foot that sticks. It is called again, with the cell emptied, after each change of data. */
  renderFooter?(cell: HTMLElement): void;
}

/** The options of `createTable`. */
export interface TableOptions<T, From = T> extends ViewOptions<T, From> {
  /** The table's columns, in order. */
  columns: readonly Column<T>[];
  /** A height that is known. Rows are set to it instead of being measured. */
  rowHeight?: number;
  /** Puts a header before each run of related items. */
  groups?: GroupOptions<T>;
  /** The first rows stay stacked below the head, up to 1,000 of them. */
  pinnedCount?: number;

  /** A panel of the table's width under a row's cells. Call `refresh` when the answer for a row has changed. */
  detail?: { when?(item: T): unknown; render(element: HTMLElement, item: T): void };

  /** The data's language, for the order of text and for values such as "1,234". By default the page's `lang`. */
  locale?: string;
  /** The fields to sort by, the most important first. */
  sort?: readonly Sort[];
  /** With it, sorting the data is up to you. Without it, the table sorts its own items. */
  onSort?(sort: Sort[]): void;
  /** Called when the user has resized a column. */
  onColumnResize?(field: string, width: number): void;
}

/** What `createTable` returns. */
export interface Table<T> extends View<T, TableOptions<T>> {
  /** What it is sorted by now, the user's clicks included. */
  readonly sort: Sort[];
  /** Shows a cell clear of the head and the pinned columns. `column` is an index into `columns`. */
  scrollToCell(row: number, column: number, options?: ScrollOptions): Promise<boolean>;
  /** Moves the focus to a cell, and shows it. Row -1 is the titles. It needs a selection with `navigation: 'cell'`. */
  focusCell(row: number, column: number): void;
  /** Scrolls to a group's header. Resolves with false for an unknown group. */
  scrollToGroup(group: Key, options?: ScrollOptions): Promise<boolean>;
}

/** Shows a real `<table>` with a sticky head. Only a screenful of its rows and of its columns is in the page. */
export function createTable<T, From = LoadedFrom<T>, F extends string = string>(
  host: Host,
  options: TableOptions<T, From> & CheckedFields<NoInfer<T>, F>,
): Table<T>;

/** Where a dragged node is to go. */
export interface TreeMove {
  /** The node that is moved. */
  key: Key;
  /** Its new parent, or null for a root. */
  parent: Key | null;
  /** The node's place among the parent's children afterwards. */
  index: number;
}

/** The options of `createTree`. */
export interface TreeOptions<T>
  extends Pick<
    ViewOptions<T>,
    | 'scroller'
    | 'overscan'
    | 'scrollPadding'
    | 'header'
    | 'footer'
    | 'empty'
    | 'label'
    | 'printLimit'
    | 'omittedText'
    | 'commit'
    | 'initial'
  > {
  /** The nodes at the top level. */
  roots: readonly T[];
  /** Unique in the whole tree. A key that comes twice, as in a cycle, throws a TypeError that names it. */
  key: keyof T | ((node: T) => Key);
  /** `'lazy'` has `loadChildren` called when the node is first expanded. By default `node.children`. */
  children?(node: T): readonly T[] | 'lazy' | null | undefined;
  /** Fetches the children of a node that is `'lazy'`. */
  loadChildren?(node: T, signal: AbortSignal): Promise<readonly T[]>;
  /** What a row shows unless there is `render`, and what type-ahead goes by. */
  text(node: T): string;
  /** Fills the part of a row after its toggle and checkbox. A root has a depth of 0. */
  render?(element: HTMLElement, node: T, depth: number): void;
  /** Builds the inner structure of that part once, and turns recycling on. */
  create?(element: HTMLElement): void;
  /** Called once when that part stops showing a node. */
  release?(element: HTMLElement, node: T): void;
  /** A height that is known. Rows are set to it instead of being measured. */
  rowHeight?: number;
  /** A row's classes, with spaces between them. */
  rowClass?(node: T): string | false | null | undefined;
  /** The keys of the open nodes. `'all'` leaves lazy nodes closed. */
  expanded?: readonly Key[] | 'all';
  /** Lets the user select one node or many. */
  select?: 'single' | 'multiple';
  /** Gives each node a checkbox. */
  checkboxes?: boolean;
  /** These nodes are checked, with all that is under them. A key may be under a lazy node. */
  checked?: readonly Key[];
  /** Which nodes have a checkbox. The others pass checks on, between their parent and their children. */
  checkable?(node: T): boolean;
  /** The user can expand such a node, but not select, check or move it. */
  disabled?(node: T): boolean;
  /** Called for each node that expands or collapses. */
  onExpand?(key: Key, expanded: boolean): void;
  /** Gets all the selected keys after each change. */
  onSelect?(keys: Key[]): void;
  /** Gets all the checked keys after each change. */
  onCheck?(keys: Key[]): void;
  /** For Enter and a double click, which otherwise expand and collapse. */
  onActivate?(node: T): void;
  /** Turns dragging on. False refuses the move. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a listener with no return statement must fit.
  onMove?(move: TreeMove): boolean | void;
  /** Asked while a node is dragged over a place. False shows no mark there, and refuses the drop. */
  canDrop?(move: TreeMove): boolean;
  /** Words what screen readers are told of a move or a failed load. The numbers count from 1. By default English sentences. */
  announce?(event: { type: 'move' | 'error'; text: string; position: number; count: number; level: number }): string;
  /** Called when the loading of a node's children starts, ends or fails. */
  onLoadStatus?(event: { key: Key; status: LoadStatus; error?: unknown }): void;
}

/** Its methods pass over keys that it does not have. */
export interface Tree<T> {
  /** The element that the view is in. */
  readonly host: HTMLElement;
  /** The nodes that show, given what is expanded and filtered. */
  readonly count: number;
  /** Whether the rows are moving. */
  readonly scrolling: boolean;
  /** In the order they were selected. */
  readonly selectedKeys: Key[];
  /** In reading order, parents whose children are all checked included. */
  readonly checkedKeys: Key[];
  /** The parents of which some children are checked, in reading order. */
  readonly mixedKeys: Key[];
  /** The nodes that are open. */
  readonly expandedKeys: Key[];
  /** A copy of the nodes that show, in order. */
  readonly items: T[];
  /** The rows that are in sight, by their places among `items`. */
  readonly visibleRange: IndexRange;
  /** The element of this row, or null if it is not in the page. */
  elementAt(index: number): HTMLElement | null;
  /** The index of the row that holds this DOM node, or -1. */
  indexOfNode(node: Node | EventTarget | null): number;
  /** Moves the focus to the node. It expands its ancestors, and scrolls as little as it takes. */
  focus(key: Key): void;
  /** Resolves when the children show, or have failed to load. */
  expand(key: Key): Promise<void>;
  /** Closes a node. */
  collapse(key: Key): void;
  /** Lazy nodes stay closed. */
  expandAll(): void;
  /** Closes every node. */
  collapseAll(): void;
  /** Selects these nodes and no others. */
  select(keys: readonly Key[]): void;
  /** It reaches the nodes that a filter hides, too. */
  check(key: Key, checked: boolean): void;
  /** Checks these nodes and all that is under them, and no others. A key may be under a lazy node. */
  setChecked(keys: readonly Key[]): void;
  /** Renders a node that has been changed in place, or with no key all of them. */
  refresh(key?: Key): void;
  /** Loads a node's children again, or with no key all that were loaded. The old ones show until then. */
  reload(key?: Key): Promise<void>;
  /** Changes the options that are named. `undefined` brings back a default. */
  setOptions(options: Partial<TreeOptions<T>>): void;
  /** For `initial`: the place, and what is expanded, selected and checked. */
  getState(): ViewState;
  /** Shows the matches and their ancestors. Null shows all again, expanded as before. */
  filter(matches: ((node: T) => boolean) | null): void;
  /** Nodes keep their state, and the user their place, by key. */
  setRoots(roots: readonly T[]): void;
  /** Expands the node's ancestors first. Resolves with false for a node that is unknown or filtered out. */
  scrollToKey(key: Key, options?: ScrollOptions): Promise<boolean>;
  /** Leaves the host as it was found. */
  destroy(): void;
}

/** Shows a tree, which follows the WAI-ARIA tree pattern. */
export function createTree<T>(host: Host, options: TreeOptions<T>): Tree<T>;

/** An end of a range. Text may spell a number or a date, as a form field gives it, and a blank leaves that end open. */
export type Bound = number | bigint | string | Date | null;

export type Value = string | number | bigint | boolean | Date | null;

/** What to find in a collection, and in what order. */
export interface Query<T = unknown> {
  /** Each word must be part of some search field, in any case and with or without accents. */
  search?: string;
  /** Every field named must have the value, or any of the values, or lie in the range, whose ends are included. */
  filter?: Record<string, Value | readonly Value[] | { min?: Bound; max?: Bound } | undefined>;
  /** A test of your own. It is given only the items that the rest of the query lets through. */
  where?(item: T): unknown;
  /** Ties keep their order. Text goes by the locale, its digits by their value, and what is missing comes last. */
  sort?: readonly Sort[];
}

/** The options of `createCollection`. */
export interface CollectionOptions<T> {
  /** What `update` and `remove` go by. By default the item itself. */
  key?: keyof T | ((item: T) => Key);
  /** Properties or dotted paths. By default every field that holds a string or a list of strings. */
  searchFields?: readonly (keyof T | `${string}.${string}`)[];
  /** The data's language, for the order of text and for values such as "1,234". By default the page's `lang`. */
  locale?: string;
}

/** What `createCollection` returns. */
export interface Collection<T> {
  /** The number of items. */
  readonly count: number;
  /** A new array, in the order of adding unless it is sorted. A malformed query throws a TypeError. */
  query(query: Query<T>): T[];
  /** Adds items at the end. */
  add(items: readonly T[]): void;
  /** Replaces the item that has this one's key. Throws a TypeError if there is none. */
  update(item: T): void;
  /** Passes over keys that it does not have. */
  remove(keys: readonly Key[]): void;
}

/** Searches, filters and sorts by indexes. It needs no DOM, so it also runs in a worker or on a server. */
export function createCollection<T>(items: readonly T[], options?: CollectionOptions<T>): Collection<T>;

/** Something added to a list, a grid or a table. It ends with its view at the latest. */
export interface AddOn {
  /** Takes the add-on off its view. */
  destroy(): void;
}

/** The options of `addSelection`. */
export interface SelectionOptions<T> {
  /** By default false, and with `checkboxes` true. */
  multiple?: boolean;
  /** Gives each row a checkbox, and a table's head one for all. A click then toggles a row. */
  checkboxes?: boolean;
  /** The accessible name of the checkbox for all. By default "Select all". */
  selectAllLabel?: string;
  /** What the user is told when a range is too long or cannot be loaded. By default an English sentence. */
  refusalText?: string;
  /** With `'cell'`, a table's keys move the focus from cell to cell. By default `'row'`. */
  navigation?: 'row' | 'cell';
  /** Makes the view this field's combobox popup. The focus stays in the field, whose arrows and Enter drive the view. */
  input?: HTMLElement | null;
  /** Turns type-ahead on. */
  text?(item: T): string;
  /** The user cannot select or move such an item. */
  disabled?(item: T): boolean;
  /** Called after each change of the selection. */
  onChange?(selection: RowSelection): void;
  /** For Enter and a double click. */
  onActivate?(item: T, index: number): void;
}

/** The keys that are selected or, once all of a source is, those that are not. */
export type SelectionValue = readonly Key[] | { readonly except: readonly Key[] };

/** It holds keys, so an item stays selected while it is filtered out. */
export interface RowSelection<Value = Key[] | { except: Key[] }> extends AddOn {
  /** How many rows are selected. */
  readonly count: number;
  /** All that is selected, whether it is loaded or not. */
  readonly value: Value;
  /** Whether a range that the user has chosen is still being fetched. It is selected once all of it has come. */
  readonly pending: boolean;
  /** Throws while all of a source is selected: use `value` then. */
  keys(): Key[];
  /** Whether the item with this key is selected. */
  has(key: Key): boolean;
  /** Selects these rows and no others. */
  set(value: SelectionValue): void;
  /** Does nothing unless the selection is `multiple`. */
  selectAll(): void;
}

/** Selection by pointer and keyboard, after the WAI-ARIA listbox and grid patterns. */
export function addSelection<T>(view: View<T, unknown>, options?: SelectionOptions<T>): RowSelection;

/** The options of `addReorder`. */
export interface ReorderOptions {
  /** A CSS selector for the part of a row that it is dragged by. By default all of it. */
  handle?: string;
  /** Called once, on the drop. The view has moved the item already, and false puts it back. */
  onReorder?(from: number, to: number): unknown;
  /** Words what screen readers are told. `position` counts from 1. By default English sentences. */
  announce?(event: { step: 'lift' | 'move' | 'drop' | 'cancel'; position: number; count: number }): string;
}

/** Reordering by mouse, touch and keyboard, for a view of `items`. */
export function addReorder<T>(view: View<T, unknown>, options?: ReorderOptions): AddOn;

/** The options of `addFind`. */
export interface FindOptions<T> {
  /** The text in which Find searches for this item. */
  text(item: T): string;
  /** Of more rows than this, those nearest the viewport are covered. By default 200,000. */
  limit?: number;
}

/** Lets the browser's own Find, and links to a text fragment, reach rows that are not rendered. */
export function addFind<T>(view: View<T, unknown>, options: FindOptions<T>): AddOn;

/** An item to render, and its place. */
export interface VirtualItem {
  /** Its index in the data. */
  index: number;
  /** From the start of the scroller's content. */
  start: number;
  /** Its measured size, or else the estimate. */
  size: number;
  /** Its `start` plus its `size`. */
  end: number;
}

/** The options of `createVirtualizer`. */
export interface VirtualizerOptions {
  /** Null on a server. */
  scroller: HTMLElement | Window | null;
  /** The viewport's size until a scroller has one. By default 800. */
  initialViewport?: number;
  /** The number of items, up to 2^31 - 1. */
  count: number;
  /** With it, the user's item stays where it is through `setCount`. */
  key?(index: number): Key;
  /** A size that is known, so that items are not measured. */
  itemSize?: number | ((index: number) => number);
  /** By default 50, until sizes have been learnt. */
  estimateSize?: number | ((index: number) => number);
  /** In pixels. By default 200. */
  overscan?: number;
  /** The room between rows. By default 0. */
  gap?: number;
  /** Lays the items out sideways. */
  horizontal?: boolean;
  /** Indexes that are always among the items. */
  keepMounted?: readonly number[];
  /**
   * Whether the item that holds the focus and its neighbours are always among the items. By default true. With false and no
   * `keepMounted`, the items are one run, as a table with spacer rows needs.
   */
  keepFocused?: boolean;
  /** Called when other rows are in sight or rendered. */
  onRangeChange?(range: { visible: IndexRange; rendered: IndexRange }): void;
  /** Where it opens. It stays there while the first items are measured. */
  initial?: 'end' | { index: number; align?: Align; offset?: number };
  /** The room that `scrollToIndex` leaves at each edge. */
  scrollPadding?: number | readonly [start: number, end: number];
  /** Called when `items`, `scrollSize` or `scrolling` has changed. Render them here, or else before the next paint. */
  onChange(virtualizer: Virtualizer): void;
}

/** What `createVirtualizer` returns. */
export interface Virtualizer {
  /** In order. It is the same array for as long as nothing in it has changed. */
  readonly items: readonly VirtualItem[];
  /** The items that are in sight. */
  readonly visibleRange: IndexRange;
  /** The size to give the scroller's content. */
  readonly scrollSize: number;
  /** In content pixels from the first item's start, also where the content is longer than `scrollSize`. */
  readonly scrollOffset: number;
  /** Whether the rows are moving. */
  readonly scrolling: boolean;
  /** Measures the element as that item, until the result is called. */
  observe(element: HTMLElement, index: number): () => void;
  /** Call it after any change of the data. */
  setCount(count: number): void;
  /** Changes the options that are named. `undefined` brings back a default. */
  setOptions(
    options: Pick<
      VirtualizerOptions,
      | 'itemSize'
      | 'estimateSize'
      | 'overscan'
      | 'gap'
      | 'scrollPadding'
      | 'keepMounted'
      | 'keepFocused'
      | 'onRangeChange'
    >,
  ): void;
  /** Resolves with true on arrival, or with false if something else took over. */
  scrollToIndex(index: number, options?: ScrollOptions): Promise<boolean>;
  /** Takes an offset as `scrollOffset` gives it. */
  scrollToOffset(offset: number, options?: ScrollOptions): Promise<boolean>;
  /** Stops listening and measuring. */
  destroy(): void;
}

/** The engine with no rendering: you own the DOM, and place each item at its `start`. */
export function createVirtualizer(options: VirtualizerOptions): Virtualizer;
