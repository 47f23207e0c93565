import { createComponentGrid, createComponentList, createComponentTable } from '../all.js';
import { Binding } from '../binding/binding.js';
import { GRID, LIST } from '../binding/list.js';
import { TABLE } from '../binding/table.js';
import { defineView } from './define-view.js';

export { withFind, withReorder, withSelection } from '../binding/add-ons.js';
export { animation, follow, groups, loading, state } from '../core.js';
export { VirtualTree } from './tree.js';

export const VirtualList = /* @__PURE__ */ defineView(
  'VirtualList',
  (...rest) => new Binding(createComponentList, LIST, ...rest),
);

export const VirtualGrid = /* @__PURE__ */ defineView(
  'VirtualGrid',
  (...rest) => new Binding(createComponentGrid, GRID, ...rest),
);

export const VirtualTable = /* @__PURE__ */ defineView(
  'VirtualTable',
  (...rest) => new Binding(createComponentTable, TABLE, ...rest),
);
