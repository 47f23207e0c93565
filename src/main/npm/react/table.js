import { bindTable } from '../binding/full/table.js';
import { defineView } from './define-view.js';

export const VirtualTable = /* @__PURE__ */ defineView('VirtualTable', bindTable);
