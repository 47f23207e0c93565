// Importing this defines the elements.
import type { List, Table } from './index.js';

/** `<tea-list>`, a list of rows that a server renders. */
export interface TeaListElement extends HTMLElement {
  /** Its handle, while it is in the page. The items are the rows' elements, as the server sent them. */
  readonly view: List<HTMLElement> | undefined;
}

/** `<tea-table>`, a table of rows that a server renders. */
export interface TeaTableElement extends HTMLElement {
  /** Its handle, while it is in the page. The items are the rows' elements, as the server sent them. */
  readonly view: Omit<Table<HTMLTableRowElement>, 'scrollToCell' | 'focusCell'> | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'tea-list': TeaListElement;
    'tea-table': TeaTableElement;
  }
  interface GlobalEventHandlersEventMap {
    /** A load has failed. `status` is 0 if no answer came, and `url` is the address after any redirect. Cancel it to keep the console silent. */
    'tea-error': CustomEvent<{ error: unknown; status: number; url: string }>;
    /** The first rows for a sort and a set of filters have come. `total` is undefined for a feed that does not tell it. */
    'tea-load': CustomEvent<{ total: number | undefined; sort: Table<unknown>['sort']; filters: URLSearchParams }>;
  }
}
