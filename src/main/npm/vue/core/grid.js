import { createComponentGrid } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { GRID } from '../../binding/grid.js';
import { defineView } from '../define-view.js';

export const VirtualGrid = /* @__PURE__ */ defineView(
  'VirtualGrid',
  (...rest) => new Binding(createComponentGrid, GRID, ...rest),
);
