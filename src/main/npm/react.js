'use client';

import { forwardRef } from 'react';
import { Binding } from './binding/binding.js';
import { serveGrid, serveList, serveTable, serveTree } from './binding/server.js';
import { TreeBinding } from './binding/tree.js';
import { createGrid, createList, createTable } from './index.js';
import { useView } from './react/use-view.js';

export { withFind, withReorder, withSelection } from './binding/add-ons.js';
export { useVirtualizer } from './react/use-virtualizer.js';

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView((framework) => new Binding(createList, framework, props), serveList, props, ref);
});

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView((framework) => new Binding(createGrid, framework, props), serveGrid, props, ref);
});

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView((framework) => new Binding(createTable, framework, props), serveTable, props, ref);
});

export const VirtualTree = /* @__PURE__ */ forwardRef(function VirtualTree(props, ref) {
  return useView((framework) => new TreeBinding(framework, props), serveTree, props, ref);
});
