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
  /** Renders a row's own element. */
  Row?: Component | string;
  /** A table's cell, in its body or its foot. */
  Cell?: Component | string;
  /** Renders a title's cell. */
  HeaderCell?: Component | string;
}

interface OwnRows<T> {
  /** Any DOM attributes and listeners for a row's element. */
  rowProps?(item: T, index: number): RowProps | undefined;
  /** Your own components for the rows' and the cells' elements. */
  components?: Components;
}

/** The props of `VirtualList`. */
export interface VirtualListProps<T> extends OwnRows<T>, ItemsProps<T>, Omit<ListOptions<T>, Replaced> {}

/** The props of `VirtualGrid`. */
export interface VirtualGridProps<T> extends OwnRows<T>, ItemsProps<T>, Omit<GridOptions<T>, Replaced> {}

export type VirtualColumn<T> = Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'> & {
  /** Any DOM attributes and listeners for a cell of the table's body. */
  cellProps?(item: T, index: number): CellProps | undefined;
};

/** The props of `VirtualTable`. */
export interface VirtualTableProps<T>
  extends OwnRows<T>,
    ItemsProps<T>,
    DetailProps<T>,
    Omit<TableOptions<T>, Replaced | 'columns'> {
  /** The table's columns, in order. */
  columns: readonly VirtualColumn<T>[];
}

/** The props of `VirtualTree`. */
export interface VirtualTreeProps<T> extends OwnRows<T>, TreeProps<T> {
  'onUpdate:expanded'?(keys: Key[]): void;
  'onUpdate:selected'?(keys: Key[]): void;
  'onUpdate:checked'?(keys: Key[]): void;
}

type Slot<Scope = object> = (scope: Scope) => VNodeChild;
type ItemSlot<T> = Slot<{ item: T; index: number }>;

interface PartSlots {
  /** Scrolls with the rows, before them. */
  header?: Slot;
  /** Scrolls with the rows, after them. */
  footer?: Slot;
  /** Shown while there are no rows. */
  empty?: Slot;
}

interface ViewSlots extends PartSlots {
  /** Fills a group's header. */
  group?: Slot<{ group: Key }>;
  /** Fills a row whose page has not arrived. */
  placeholder?: Slot<{ index: number }>;
  /** Shown while there are no rows because a load has failed. */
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

/** A list with only a screenful of its rows in the DOM. */
export const VirtualList: new <T = number>(
  props: VirtualListProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualListProps<T>, ViewSlots & { default?: ItemSlot<T> }, Selecting<List<T>>>;
/** A grid or a masonry wall with only a screenful of its cells in the DOM. */
export const VirtualGrid: new <T = number>(
  props: VirtualGridProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualGridProps<T>, ViewSlots & { default?: ItemSlot<T> }, Selecting<Grid<T>>>;
/** A table with only a screenful of its rows and columns in the DOM. */
export const VirtualTable: new <T>(
  props: VirtualTableProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTableProps<T>, ViewSlots & ColumnSlots<T> & { detail?: ItemSlot<T> }, Selecting<Table<T>>>;
/** A tree with only a screenful of its nodes in the DOM. */
export const VirtualTree: new <T>(
  props: VirtualTreeProps<T> & DomProps & PublicProps,
) => ViewInstance<VirtualTreeProps<T>, PartSlots & { default?: Slot<{ node: T; depth: number }> }, Tree<T>>;

/** Selection by pointer and keyboard, for `addOns`. */
export const withSelection: typeof shared.withSelection;
/** Reordering by mouse, touch and keyboard, for `addOns`. */
export const withReorder: typeof shared.withReorder;
/** Lets the browser's Find reach every row, for `addOns`. */
export const withFind: typeof shared.withFind;
