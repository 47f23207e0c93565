import { bindGrid } from '../../binding/core/grid.js';
import { defineView } from '../define-view.js';

export const VirtualGrid = /* @__PURE__ */ defineView('VirtualGrid', bindGrid);
