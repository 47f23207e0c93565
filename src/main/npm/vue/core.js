// Each component has a module of its own, so that a route gets only those that it shows.
export { withFind, withReorder, withSelection } from '../binding/add-ons.js';
export { animation, follow, groups, loading, state } from '../core.js';
export { VirtualGrid } from './core/grid.js';
export { VirtualList } from './core/list.js';
export { VirtualTable } from './core/table.js';
export { VirtualTree } from './tree.js';
