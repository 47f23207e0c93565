import { forwardRef } from 'react';
import { Binding } from '../binding/binding.js';
import { GRID } from '../binding/list.js';
import { withGroups } from '../binding/preview.js';
import { createGrid } from '../index.js';
import { useView } from './use-view.js';

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView((...rest) => new Binding(createGrid, withGroups(GRID), ...rest), props, ref);
});
