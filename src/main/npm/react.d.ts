import type { ElementType, HTMLAttributes, ReactElement, ReactNode, Ref, TdHTMLAttributes } from 'react';
import type * as shared from './binding/props.js';
import type {
  DetailProps,
  Inferred,
  ItemsProps,
  Replaced,
  Scroller,
  Selecting,
  TreeProps,
  ValueOf,
} from './binding/props.js';
import type {
  CheckedFields,
  Column,
  Grid,
  GridOptions,
  Key,
  List,
  ListOptions,
  LoadedFrom,
  Table,
  TableOptions,
  Tree,
  VirtualItem,
  Virtualizer,
  VirtualizerOptions,
} from './index.js';

export type {
  AddOnProp,
  GridHandle,
  ListHandle,
  Selecting,
  SelectionProps,
  TableHandle,
  TreeHandle,
} from './binding/props.js';
export type { Key, RowSelection, SelectionValue, Source, ViewState } from './index.js';

/** They go to the host. The view's name goes to the element that has its role, which with `role` is the host too. */
export type DomProps = Omit<
  HTMLAttributes<HTMLDivElement>,
  'children' | 'dangerouslySetInnerHTML' | 'placeholder' | 'onScroll' | 'onScrollEnd' | 'onResize' | 'role'
>;

// biome-ignore lint/suspicious/noExplicitAny: the element is of whatever type its tag or its component makes.
type AnyRef = Ref<any>;

/** The view places a row and sizes a cell by their styles, so leave those to it. */
export type RowProps = HTMLAttributes<HTMLElement> & { ref?: AnyRef; [other: string]: unknown };
export type CellProps = RowProps & TdHTMLAttributes<HTMLElement>;

/** Each gets DOM props, `ref` and `children`, and must render one element with them. */
export interface Components {
  /** Renders a row's own element. */
  Row?: ElementType;
  /** A table's cell, in its body or its foot. */
  Cell?: ElementType;
  /** Renders a title's cell. */
  HeaderCell?: ElementType;
}

interface Parts<T> {
  /** The host's ARIA role. It turns the view's own roles off. */
  role?: string;
  /** Any DOM props for a row's element. */
  rowProps?(item: T, index: number): RowProps | undefined;
  /** Your own components for the rows' and the cells' elements. */
  components?: Components;
  /** Scrolls with the rows, before them. */
  header?: ReactNode;
  /** Scrolls with the rows, after them. */
  footer?: ReactNode;
  /** Shown while there are no rows. */
  empty?: ReactNode;
}

/** The props that a list, a grid and a table share. */
export interface ViewProps<T, Value = unknown> extends DomProps, ItemsProps<T, Value>, Parts<T> {
  /** Fills a group's header. */
  renderGroup?(group: Key): ReactNode;
  /** Fills a row whose page has not arrived. */
  renderPlaceholder?(index: number): ReactNode;
  /** Shown while there are no rows because a load has failed. */
  error?: ReactNode;
}

/** How a list or a grid renders its items. */
export interface ItemProps<T> {
  /** Returns a row's content. It is called again when the function or the item changes, and, unless it declares the item alone, when the index changes. */
  renderItem(item: T, index: number): ReactNode;
}

/** The props of `VirtualList`. */
export interface VirtualListProps<T, From = T, Value = unknown>
  extends ViewProps<T, Value>,
    ItemProps<T>,
    Omit<ListOptions<T, From>, Replaced> {
  /** Gets the view's handle. */
  ref?: Ref<Selecting<List<T>>>;
}

/** The props of `VirtualGrid`. */
export interface VirtualGridProps<T, From = T, Value = unknown>
  extends ViewProps<T, Value>,
    ItemProps<T>,
    Omit<GridOptions<T, From>, Replaced> {
  /** Gets the view's handle. */
  ref?: Ref<Selecting<Grid<T>>>;
}

/** A column of a table, whose cells the framework renders. */
export interface VirtualColumn<T> extends Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'> {
  /** Fills a cell. By default a cell shows its value. */
  renderCell?(item: T, index: number): ReactNode;
  /** Any DOM props for a cell of the table's body. */
  cellProps?(item: T, index: number): CellProps | undefined;
  /** Fills the title's cell. */
  renderHeader?(): ReactNode;
  /** Fills the column's cell in a foot that sticks. */
  renderFooter?(): ReactNode;
}

/** The props of `VirtualTable`. */
export interface VirtualTableProps<T, From = T, Value = unknown>
  extends ViewProps<T, Value>,
    DetailProps<T>,
    Omit<TableOptions<T, From>, Replaced | 'columns'> {
  /** The table's columns, in order. */
  columns: readonly VirtualColumn<T>[];
  /** Fills the panel under a row's cells. */
  renderDetail?(item: T, index: number): ReactNode;
  /** Gets the view's handle. */
  ref?: Ref<Selecting<Table<T>>>;
}

/** The props of `VirtualTree`. */
export interface VirtualTreeProps<T> extends Omit<DomProps, 'onSelect'>, TreeProps<T>, Parts<T> {
  /** Fills the part of a row after its toggle and checkbox. By default a row shows its `text`. */
  renderNode?(node: T, depth: number): ReactNode;
  /** Gets the view's handle. */
  ref?: Ref<Tree<T>>;
}

/** A list with only a screenful of its rows in the DOM. */
export function VirtualList<
  T = number,
  From = LoadedFrom<T>,
  P extends keyof T = never,
  K extends Key = never,
  S = unknown,
>(props: VirtualListProps<T, From, ValueOf<T, P, K, S>> & Inferred<T, P, K, S>): ReactElement;
/** A grid or a masonry wall with only a screenful of its cells in the DOM. */
export function VirtualGrid<
  T = number,
  From = LoadedFrom<T>,
  P extends keyof T = never,
  K extends Key = never,
  S = unknown,
>(props: VirtualGridProps<T, From, ValueOf<T, P, K, S>> & Inferred<T, P, K, S>): ReactElement;
/** A table with only a screenful of its rows and columns in the DOM. */
export function VirtualTable<
  T,
  From = LoadedFrom<T>,
  F extends string = string,
  P extends keyof T = never,
  K extends Key = never,
  S = unknown,
>(
  props: VirtualTableProps<T, From, ValueOf<T, P, K, S>> & Inferred<T, P, K, S> & CheckedFields<NoInfer<T>, F>,
): ReactElement;
/** A tree with only a screenful of its nodes in the DOM. */
export function VirtualTree<T>(props: VirtualTreeProps<T>): ReactElement;

/** Selection by pointer and keyboard, for `addOns`. */
export const withSelection: typeof shared.withSelection;
/** Reordering by mouse, touch and keyboard, for `addOns`. */
export const withReorder: typeof shared.withReorder;
/** Lets the browser's Find reach every row, for `addOns`. */
export const withFind: typeof shared.withFind;

/** The options of `useVirtualizer`. */
export interface UseVirtualizerOptions extends Omit<VirtualizerOptions, 'scroller' | 'onChange'> {
  /** What scrolls: `'window'`, an ancestor or a ref to one. By default the host. */
  scroller: Scroller;
}

/** What `useVirtualizer` returns. */
export interface UsedVirtualizer
  extends Pick<
    Virtualizer,
    'scrollSize' | 'scrollOffset' | 'visibleRange' | 'scrolling' | 'scrollToIndex' | 'scrollToOffset'
  > {
  /** Each is within the `count` of this render. Its `key` is its index unless the options have `key`. */
  readonly items: readonly (VirtualItem & { key: Key })[];
  /** The `ref` for the element of the item at this index. */
  measure(index: number): (element: HTMLElement | null) => void;
}

/** The engine with no rendering: you place each item at its `start`. */
export function useVirtualizer(options: UseVirtualizerOptions): UsedVirtualizer;
