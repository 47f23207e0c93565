import type { Component, HTMLAttributes, PublicProps, TdHTMLAttributes, VNodeChild, VNodeRef } from 'vue';
import type * as shared from './binding/props.js';
import type { DetailProps, ItemsProps, Replaced, Selecting, TreeProps } from './binding/props.js';
import type { Column, Grid, GridOptions, Key, List, ListOptions, Table, TableOptions, Tree } from './index.js';

export type { AddOnProp, GridHandle, ListHandle, SelectionProps, TableHandle, TreeHandle } from './binding/props.js';
export type { Key, RowSelection, SelectionValue, Source, ViewState } from './index.js';

/** They go to the host. The view's name goes to the element that has its role, which with `role` is the host too. */
export type DomProps = Omit<HTMLAttributes, 'onScroll' | 'onSelect' | 'onResize' | 'placeholder'>;

/** The view places a row and sizes a cell by their styles, so leave those to it. */
export type RowProps = HTMLAttributes & { ref?: VNodeRef; [other: string]: unknown };
export type CellProps = RowProps & TdHTMLAttributes;

/** Each gets DOM attributes and the default slot, and must render one element with them. */
export interface Components {
  Row?: Component | string;
  /** A table's cell, in its body or its foot. */
  Cell?: Component | string;
  HeaderCell?: Component | string;
}

interface OwnRows<T> {
  /** Any DOM attributes and listeners for a row's element. */
  rowProps?(item: T, index: number): RowProps | undefined;
  components?: Components;
}

export interface VirtualListProps<T> extends OwnRows<T>, ItemsProps<T>, Omit<ListOptions<T>, Replaced> {}

export interface VirtualGridProps<T> extends OwnRows<T>, ItemsProps<T>, Omit<GridOptions<T>, Replaced> {}

export type VirtualColumn<T> = Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'> & {
  /** Any DOM attributes and listeners for a cell of the table's body. */
  cellProps?(item: T, index: number): CellProps | undefined;
};

export interface VirtualTableProps<T>
  extends OwnRows<T>,
    ItemsProps<T>,
    DetailProps<T>,
    Omit<TableOptions<T>, Replaced | 'columns'> {
  columns: readonly VirtualColumn<T>[];
}

export interface VirtualTreeProps<T> extends OwnRows<T>, TreeProps<T> {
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
  error?: Slot;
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
) => ViewInstance<VirtualListProps<T>, ViewSlots & { default?: ItemSlot<T> }, Selecting<List<T>>>;
export const VirtualGrid: new <T = number>(
  props: VirtualGridProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualGridProps<T>, ViewSlots & { default?: ItemSlot<T> }, Selecting<Grid<T>>>;
export const VirtualTable: new <T>(
  props: VirtualTableProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTableProps<T>, ViewSlots & ColumnSlots<T> & { detail?: ItemSlot<T> }, Selecting<Table<T>>>;
export const VirtualTree: new <T>(
  props: VirtualTreeProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTreeProps<T>, PartSlots & { default?: Slot<{ node: T; depth: number }> }, Tree<T>>;

export const withSelection: typeof shared.withSelection;
export const withReorder: typeof shared.withReorder;
export const withFind: typeof shared.withFind;
