import { bindTable } from '../../binding/core/table.js';
import { defineView } from '../define-view.js';

export const VirtualTable = /* @__PURE__ */ defineView('VirtualTable', bindTable);
