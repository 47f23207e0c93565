'use client';

// Each component has a module of its own, so that a route gets only those that it shows.
export { withFind, withReorder, withSelection } from './binding/add-ons.js';
export { VirtualGrid } from './react/grid.js';
export { VirtualList } from './react/list.js';
export { VirtualTable } from './react/table.js';
export { VirtualTree } from './react/tree.js';
export { useVirtualizer } from './react/use-virtualizer.js';
