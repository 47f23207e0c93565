import type { ElementType, HTMLAttributes, ReactElement, ReactNode, Ref, TdHTMLAttributes } from 'react';
import type * as shared from './binding/props.js';
import type { DetailProps, ItemsProps, Replaced, Scroller, Selecting, TreeProps } from './binding/props.js';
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
  Row?: ElementType;
  /** A table's cell, in its body or its foot. */
  Cell?: ElementType;
  HeaderCell?: ElementType;
}

interface Parts<T> {
  role?: string;
  /** Any DOM props for a row's element. */
  rowProps?(item: T, index: number): RowProps | undefined;
  components?: Components;
  header?: ReactNode;
  footer?: ReactNode;
  empty?: ReactNode;
}

export interface ViewProps<T> extends DomProps, ItemsProps<T>, Parts<T> {
  renderGroup?(group: Key): ReactNode;
  renderPlaceholder?(index: number): ReactNode;
  error?: ReactNode;
}

export interface ItemProps<T> {
  /** Called again when the function or the item changes, and, unless it declares the item alone, when the index changes. */
  renderItem(item: T, index: number): ReactNode;
}

export interface VirtualListProps<T, From = T>
  extends ViewProps<T>,
    ItemProps<T>,
    Omit<ListOptions<T, From>, Replaced> {
  ref?: Ref<Selecting<List<T>>>;
}

export interface VirtualGridProps<T, From = T>
  extends ViewProps<T>,
    ItemProps<T>,
    Omit<GridOptions<T, From>, Replaced> {
  ref?: Ref<Selecting<Grid<T>>>;
}

export interface VirtualColumn<T> extends Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'> {
  renderCell?(item: T, index: number): ReactNode;
  /** Any DOM props for a cell of the table's body. */
  cellProps?(item: T, index: number): CellProps | undefined;
  renderHeader?(): ReactNode;
  renderFooter?(): ReactNode;
}

export interface VirtualTableProps<T, From = T>
  extends ViewProps<T>,
    DetailProps<T>,
    Omit<TableOptions<T, From>, Replaced | 'columns'> {
  columns: readonly VirtualColumn<T>[];
  /** Fills the panel under a row's cells. */
  renderDetail?(item: T, index: number): ReactNode;
  ref?: Ref<Selecting<Table<T>>>;
}

export interface VirtualTreeProps<T> extends Omit<DomProps, 'onSelect'>, TreeProps<T>, Parts<T> {
  /** Fills the part of a row after its toggle and checkbox. By default a row shows its `text`. */
  renderNode?(node: T, depth: number): ReactNode;
  ref?: Ref<Tree<T>>;
}

export function VirtualList<T = number, From = LoadedFrom<T>>(props: VirtualListProps<T, From>): ReactElement;
export function VirtualGrid<T = number, From = LoadedFrom<T>>(props: VirtualGridProps<T, From>): ReactElement;
export function VirtualTable<T, From = LoadedFrom<T>, F extends string = string>(
  props: VirtualTableProps<T, From> & CheckedFields<NoInfer<T>, F>,
): ReactElement;
export function VirtualTree<T>(props: VirtualTreeProps<T>): ReactElement;

export const withSelection: typeof shared.withSelection;
export const withReorder: typeof shared.withReorder;
export const withFind: typeof shared.withFind;

export interface UseVirtualizerOptions extends Omit<VirtualizerOptions, 'scroller' | 'onChange'> {
  scroller: Scroller;
}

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
