import { Binding } from './binding/binding.js';
import { serveGrid, serveList, serveTable, serveTree } from './binding/server.js';
import { TreeBinding } from './binding/tree.js';
import { createGrid, createList, createTable } from './index.js';
import { defineView } from './vue/define-view.js';
import { followItems, followRoots } from './vue/props.js';

export { withFind, withReorder, withSelection } from './binding/add-ons.js';

export const VirtualList = /* @__PURE__ */ defineView('VirtualList', {
  bind: (framework, props) => new Binding(createList, framework, props),
  serve: serveList,
  data: 'items',
  follow: followItems,
});

export const VirtualGrid = /* @__PURE__ */ defineView('VirtualGrid', {
  bind: (framework, props) => new Binding(createGrid, framework, props),
  serve: serveGrid,
  data: 'items',
  follow: followItems,
});

export const VirtualTable = /* @__PURE__ */ defineView('VirtualTable', {
  bind: (framework, props) => new Binding(createTable, framework, props),
  serve: serveTable,
  data: 'items',
  follow: followItems,
});

export const VirtualTree = /* @__PURE__ */ defineView('VirtualTree', {
  bind: (framework, props) => new TreeBinding(framework, props),
  serve: serveTree,
  data: 'roots',
  follow: followRoots,
});
