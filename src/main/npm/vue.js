// Each component has a module of its own, so that a route gets only those that it shows.
export { withFind, withReorder, withSelection } from './binding/add-ons.js';
export { VirtualGrid } from './vue/grid.js';
export { VirtualList } from './vue/list.js';
export { VirtualTable } from './vue/table.js';
export { VirtualTree } from './vue/tree.js';
