import { forwardRef } from 'react';
import { createComponentGrid } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { GRID } from '../../binding/list.js';
import { useView } from '../use-view.js';

export const VirtualGrid = /* @__PURE__ */ forwardRef(function VirtualGrid(props, ref) {
  return useView((...rest) => new Binding(createComponentGrid, GRID, ...rest), props, ref);
});
