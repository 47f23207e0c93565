// What both entry points export.
import * as addOns from '../binding/add-ons.js';
import type * as shared from '../binding/props.js';

export type { AddOnProp, GridHandle, ListHandle, SelectionProps, TableHandle, TreeHandle } from '../binding/props.js';
export type { VirtualColumn } from './bases.js';
export { ItemsView } from './items-view.js';
export { type ItemContext, ItemTemplate, PartTemplate, RowTemplate } from './templates.js';
export { VirtualTree } from './tree.js';
export { VirtualView } from './view.js';

export const withSelection = addOns.withSelection as unknown as typeof shared.withSelection;
export const withReorder = addOns.withReorder as unknown as typeof shared.withReorder;
export const withFind = addOns.withFind as unknown as typeof shared.withFind;
