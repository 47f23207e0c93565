import type { HTMLAttributes, ReactElement, ReactNode, Ref, RefObject } from 'react';
import type { Column, Grid, GridOptions, GroupOptions, Key, List, ListOptions, Table, TableOptions } from './index.js';

/** The options that deal in elements. Props that deal in React nodes stand for them. */
type Replaced =
  | 'key'
  | 'render'
  | 'create'
  | 'kind'
  | 'release'
  | 'commit'
  | 'placeholder'
  | 'groups'
  | 'header'
  | 'footer'
  | 'empty'
  | 'scroller';

/** They go to the host, except that the role and the name go to the element that has the view's role. */
export type DomProps = Omit<
  HTMLAttributes<HTMLDivElement>,
  'children' | 'dangerouslySetInnerHTML' | 'placeholder' | 'onScroll' | 'onScrollEnd' | 'onResize'
>;

export interface ViewProps<T> extends DomProps {
  /** The option `key`, whose name React has taken. A row's state belongs to it. */
  itemKey?: keyof T | ((item: T) => Key);
  groups?: Omit<GroupOptions<T>, 'render'>;
  renderGroup?(group: Key): ReactNode;
  renderPlaceholder?(index: number): ReactNode;
  header?: ReactNode;
  footer?: ReactNode;
  empty?: ReactNode;
  /** `'window'` can be written where there is no window, as on a server. */
  scroller?: 'window' | Window | HTMLElement | RefObject<HTMLElement | null> | null;
  /** How many items a server renders. By default 30. */
  serverCount?: number;
}

export interface ItemProps<T> {
  /** Called again when it or the item is another, and, if it declares `index`, when the index changes. */
  renderItem(item: T, index: number): ReactNode;
}

export interface VirtualListProps<T> extends ViewProps<T>, ItemProps<T>, Omit<ListOptions<T>, Replaced> {
  ref?: Ref<List<T>>;
}

export interface VirtualGridProps<T> extends ViewProps<T>, ItemProps<T>, Omit<GridOptions<T>, Replaced> {
  ref?: Ref<Grid<T>>;
}

export interface VirtualColumn<T> extends Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'> {
  renderCell?(item: T, index: number): ReactNode;
  renderHeader?(): ReactNode;
  renderFooter?(): ReactNode;
}

export interface VirtualTableProps<T> extends ViewProps<T>, Omit<TableOptions<T>, Replaced | 'columns'> {
  columns: readonly VirtualColumn<T>[];
  ref?: Ref<Table<T>>;
}

export function VirtualList<T = number>(props: VirtualListProps<T>): ReactElement;
export function VirtualGrid<T = number>(props: VirtualGridProps<T>): ReactElement;
export function VirtualTable<T>(props: VirtualTableProps<T>): ReactElement;
