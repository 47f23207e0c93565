// The types that the components for React, Vue and Angular share.
import type {
  FindOptions,
  Grid,
  GroupOptions,
  Key,
  List,
  ReorderOptions,
  RowSelection,
  SelectionOptions,
  SelectionValue,
  Table,
  Tree,
  TreeOptions,
} from '../index.js';

/** The options that deal in elements. Each framework has its own way to stand for them. */
export type Replaced =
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
  | 'error'
  | 'detail'
  | 'scroller';

export type ItemKey<T> = keyof T | ((item: T) => Key);

/** `'window'` can be written where there is no window, as on a server. */
export type Scroller = 'window' | Window | HTMLElement | { readonly current: HTMLElement | null } | null;

/**
 * What `withSelection`, `withReorder` and `withFind` return. It is opaque, and cannot be called. Only a function's type has
 * TypeScript wait until it knows the item's type, and that of a selection's value, from the other props.
 */
export type AddOnProp<T, Value = unknown> = (item: T, internal: { never: never; of(value: Value): void }) => void;

/** The props from which TypeScript also infers the key's property `P` or its type `K`, and the source `S`. */
export interface Inferred<T, P, K, S> {
  itemKey?: P | ((item: T) => K);
  source?: S;
}

/** The value of a selection in a component with those props. */
export type ValueOf<
  T,
  P extends keyof T,
  K,
  S,
  Found = Extract<T[P] | K, Key>,
  Each = [Found] extends [never] ? Key : Found,
> = Each[] | ([S] extends [never] ? never : unknown extends S ? never : { except: Each[] });

/** A selection's value has the type of its `selected` prop, or else the component's. Only a source brings `{ except }`. */
type ValueIn<Selected, Value> = unknown extends Value
  ? ValueFor<Selected>
  : SelectionValue extends Selected
    ? Value
    : [Value] extends [unknown[]]
      ? Extract<ValueFor<Selected>, unknown[]>
      : Value;

type ValueFor<Selected> = Selected extends readonly (infer K)[]
  ? [K] extends [never]
    ? Key[]
    : K[]
  : Selected extends { readonly except: readonly (infer K)[] }
    ? { except: K[] }
    : never;

/** The options of `withSelection`. */
export interface SelectionProps<T, Selected extends SelectionValue = SelectionValue, Value = unknown>
  extends Omit<SelectionOptions<T>, 'input' | 'onChange'> {
  /** Called after each change of the selection. */
  onChange?(selection: RowSelection<NoInfer<ValueIn<Selected, Value>>>): void;
  /** The field whose popup the view is, or React's ref to it. */
  input?: HTMLElement | { readonly current: HTMLElement | null } | null;
  /** With `onChange` it always has the last word. Without, it counts when it changes. */
  selected?: Selected;
  /** Gets the selection's handle, and null when that has ended. */
  ref?:
    | { current: RowSelection | null }
    | { value: RowSelection | null | undefined }
    | ((selection: RowSelection | null) => void);
}

/** A component's handle has the selection's, while `withSelection` is among the add-ons. */
export type Selecting<Handle> = Handle & { readonly selection?: RowSelection };

/** What a component's ref holds. */
export type ListHandle<T> = Selecting<List<T>>;
export type GridHandle<T> = Selecting<Grid<T>>;
export type TableHandle<T> = Selecting<Table<T>>;
export type TreeHandle<T> = Tree<T>;

/** Panels under a table's rows. */
export interface DetailProps<T> {
  /** Which rows have a panel. By default those for which it renders anything. */
  detail?: { when(item: T): unknown };
}

/** Selection by pointer and keyboard, for `addOns`. */
export function withSelection<T, Selected extends SelectionValue = SelectionValue, Value = unknown>(
  options?: SelectionProps<T, Selected, Value>,
): AddOnProp<T, Value>;
/** Reordering by mouse, touch and keyboard, for `addOns`. */
export function withReorder(options?: ReorderOptions): AddOnProp<unknown>;
/** Lets the browser's Find reach every row, for `addOns`. */
export function withFind<T>(options: FindOptions<T>): AddOnProp<T>;

/** The props that every component has. */
export interface SharedProps {
  /** What scrolls: `'window'`, an ancestor or a ref to one. By default the host. */
  scroller?: Scroller;
  /** When it changes, the view opens anew at `initial`, or else at the start. */
  resetKey?: unknown;
  /** How many items a server renders. By default 30. */
  serverCount?: number;
}

/** The props of a list, a grid and a table that differ from their options. */
export interface ItemsProps<T, Value = unknown> extends SharedProps {
  /** What identifies an item across changes: a property's name or a function. A row's state belongs to its key. */
  itemKey?: ItemKey<T>;
  /** Puts a header before each run of related items. */
  groups?: Omit<GroupOptions<T>, 'render'>;
  /** What `withSelection`, `withReorder` and `withFind` return. They may be made anew in each render. One that is false or null is left out. */
  addOns?: readonly (AddOnProp<NoInfer<T>, NoInfer<Value>> | false | null | undefined)[];
}

/** With its listener, each of `expanded`, `selected` and `checked` has the last word. Without, it counts when it changes. */
export interface TreeProps<T> extends SharedProps, Omit<TreeOptions<T>, Replaced | 'children'> {
  /** What identifies a node. It is unique in the whole tree. */
  itemKey: ItemKey<T>;
  /** A node's children, or `'lazy'` to have `loadChildren` called. By default `node.children`. */
  getChildren?: TreeOptions<T>['children'];
  /** The keys of the selected nodes. */
  selected?: readonly Key[];
  /** Shows the matches and their ancestors. Another function filters again. */
  filter?: ((node: T) => boolean) | null;
  /** Gets all the keys that are expanded, once for each change. */
  onExpandedChange?(keys: Key[]): void;
}
