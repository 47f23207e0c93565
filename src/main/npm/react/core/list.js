import { forwardRef } from 'react';
import { createComponentList } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { LIST } from '../../binding/list.js';
import { useView } from '../use-view.js';

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView((...rest) => new Binding(createComponentList, LIST, ...rest), props, ref);
});
