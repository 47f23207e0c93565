'use client';

import { forwardRef } from 'react';
import { Binding } from '../binding/binding.js';
import { GRID, LIST } from '../binding/list.js';
import { TABLE } from '../binding/table.js';
import { createGrid, createList, createTable } from '../core.js';
import { useView } from './use-view.js';

export { withFind, withReorder, withSelection } from '../binding/add-ons.js';
export { animation, follow, groups, loading, state } from '../core.js';
export { VirtualTree } from './tree.js';
export { useVirtualizer } from './use-virtualizer.js';

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView((...rest) => new Binding(createList, LIST, ...rest), props, ref);
});

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView((...rest) => new Binding(createGrid, GRID, ...rest), props, ref);
});

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView((...rest) => new Binding(createTable, TABLE, ...rest), props, ref);
});
