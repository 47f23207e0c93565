'use client';

import { forwardRef } from 'react';
import { createComponentGrid, createComponentList, createComponentTable } from '../all.js';
import { Binding } from '../binding/binding.js';
import { GRID, LIST } from '../binding/list.js';
import { TABLE } from '../binding/table.js';
import { useView } from './use-view.js';

export { withFind, withReorder, withSelection } from '../binding/add-ons.js';
export { animation, follow, groups, loading, state } from '../core.js';
export { VirtualTree } from './tree.js';
export { useVirtualizer } from './use-virtualizer.js';

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView((...rest) => new Binding(createComponentList, LIST, ...rest), props, ref);
});

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView((...rest) => new Binding(createComponentGrid, GRID, ...rest), props, ref);
});

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView((...rest) => new Binding(createComponentTable, TABLE, ...rest), props, ref);
});
