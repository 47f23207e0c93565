import { forwardRef } from 'react';
import { TreeBinding } from '../binding/tree.js';
import { useView } from './use-view.js';

export const VirtualTree = /* @__PURE__ */ forwardRef(function VirtualTree(props, ref) {
  return useView((...rest) => new TreeBinding(...rest), props, ref);
});
