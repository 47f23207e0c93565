import { bindList } from '../binding/full/list.js';
import { defineView } from './define-view.js';

export const VirtualList = /* @__PURE__ */ defineView('VirtualList', bindList);
