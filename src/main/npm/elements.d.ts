// Importing this defines the elements.
import type { List, Table } from './index.js';

export interface TeaListElement extends HTMLElement {
  /** Its handle, while it is in the page. The items are the rows' elements, as the server sent them. */
  readonly view: List<HTMLElement> | undefined;
}

export interface TeaTableElement extends HTMLElement {
  /** Its handle, while it is in the page. The items are the rows' elements, as the server sent them. */
  readonly view: Table<HTMLTableRowElement> | undefined;
}

declare global {
  interface HTMLElementTagNameMap {
    'tea-list': TeaListElement;
    'tea-table': TeaTableElement;
  }
  interface GlobalEventHandlersEventMap {
    /** A load has failed. Cancel it to keep the console silent. */
    'tea-error': CustomEvent<{ error: unknown }>;
  }
}
