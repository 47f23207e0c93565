import { Binding } from './binding/binding.js';
import { GRID, LIST } from './binding/list.js';
import { TABLE } from './binding/table.js';
import { createGrid, createList, createTable } from './index.js';
import { defineView } from './vue/define-view.js';

export { withFind, withReorder, withSelection } from './binding/add-ons.js';
export { VirtualTree } from './vue/tree.js';

export const VirtualList = /* @__PURE__ */ defineView(
  'VirtualList',
  (...rest) => new Binding(createList, LIST, ...rest),
);

export const VirtualGrid = /* @__PURE__ */ defineView(
  'VirtualGrid',
  (...rest) => new Binding(createGrid, GRID, ...rest),
);

export const VirtualTable = /* @__PURE__ */ defineView(
  'VirtualTable',
  (...rest) => new Binding(createTable, TABLE, ...rest),
);
