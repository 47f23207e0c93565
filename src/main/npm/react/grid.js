import { Binding } from '../binding/binding.js';
import { GRID } from '../binding/grid.js';
import { withGroups } from '../binding/preview.js';
import { createGrid } from '../index.js';
import { defineView } from './define-view.js';

export const VirtualGrid = /* @__PURE__ */ defineView(
  'VirtualGrid',
  (...rest) => new Binding(createGrid, withGroups(GRID), ...rest),
);
