import { animationPlugin, followPlugin, groupsPlugin, loadingPlugin, serverRowsPlugin, statePlugin } from './all.js';

export { createCoreGrid as createGrid, createCoreList as createList, createCoreTable as createTable } from './all.js';

export const loading = /* @__PURE__ */ loadingPlugin();
export const groups = /* @__PURE__ */ groupsPlugin();
export const follow = /* @__PURE__ */ followPlugin();
export const animation = /* @__PURE__ */ animationPlugin();
export const state = /* @__PURE__ */ statePlugin();
export const serverRows = /* @__PURE__ */ serverRowsPlugin();
