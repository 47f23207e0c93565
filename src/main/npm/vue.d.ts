import type { HTMLAttributes, PublicProps, VNodeChild } from 'vue';
import type * as shared from './binding/props.js';
import type { ItemsProps, Replaced, TreeProps } from './binding/props.js';
import type { Column, Grid, GridOptions, Key, List, ListOptions, Table, TableOptions, Tree } from './index.js';

export type { AddOnProp, SelectionProps } from './binding/props.js';

/** They go to the host, except that the role and the name go to the element that has the view's role. */
export type DomProps = Omit<HTMLAttributes, 'onScroll' | 'onSelect' | 'onResize' | 'placeholder'>;

export interface VirtualListProps<T> extends ItemsProps<T>, Omit<ListOptions<T>, Replaced> {}

export interface VirtualGridProps<T> extends ItemsProps<T>, Omit<GridOptions<T>, Replaced> {}

export type VirtualColumn<T> = Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'>;

export interface VirtualTableProps<T> extends ItemsProps<T>, Omit<TableOptions<T>, Replaced | 'columns'> {
  columns: readonly VirtualColumn<T>[];
}

export interface VirtualTreeProps<T> extends TreeProps<T> {
  'onUpdate:expanded'?(keys: Key[]): void;
  'onUpdate:selected'?(keys: Key[]): void;
  'onUpdate:checked'?(keys: Key[]): void;
}

type Slot<Scope = object> = (scope: Scope) => VNodeChild;
type ItemSlot<T> = Slot<{ item: T; index: number }>;

interface PartSlots {
  header?: Slot;
  footer?: Slot;
  empty?: Slot;
}

interface ViewSlots extends PartSlots {
  group?: Slot<{ group: Key }>;
  placeholder?: Slot<{ index: number }>;
}

/** Each is named after a column's field. */
interface ColumnSlots<T> {
  [cell: `cell-${string}`]: ItemSlot<T> | undefined;
  [title: `header-${string}`]: Slot | undefined;
  [foot: `footer-${string}`]: Slot | undefined;
}

/** What a template ref to a component holds. */
export interface ViewInstance<Props, Slots, Handle> {
  $props: Props & DomProps & PublicProps;
  $slots: Slots;
  /** The view's handle, once the component is mounted. */
  readonly view: Handle | undefined;
}

export const VirtualList: new <T = number>(
  props: VirtualListProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualListProps<T>, ViewSlots & { default?: ItemSlot<T> }, List<T>>;
export const VirtualGrid: new <T = number>(
  props: VirtualGridProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualGridProps<T>, ViewSlots & { default?: ItemSlot<T> }, Grid<T>>;
export const VirtualTable: new <T>(
  props: VirtualTableProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTableProps<T>, ViewSlots & ColumnSlots<T>, Table<T>>;
export const VirtualTree: new <T>(
  props: VirtualTreeProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTreeProps<T>, PartSlots & { default?: Slot<{ node: T; depth: number }> }, Tree<T>>;

export const withSelection: typeof shared.withSelection;
export const withReorder: typeof shared.withReorder;
export const withFind: typeof shared.withFind;
