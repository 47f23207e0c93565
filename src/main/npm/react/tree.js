import { bindTree } from '../binding/tree.js';
import { defineView } from './define-view.js';

export const VirtualTree = /* @__PURE__ */ defineView('VirtualTree', bindTree);
