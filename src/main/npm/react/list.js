import { forwardRef } from 'react';
import { Binding } from '../binding/binding.js';
import { LIST } from '../binding/list.js';
import { withGroups } from '../binding/preview.js';
import { createList } from '../index.js';
import { useView } from './use-view.js';

export const VirtualList = /* @__PURE__ */ forwardRef(function VirtualList(props, ref) {
  return useView((...rest) => new Binding(createList, withGroups(LIST), ...rest), props, ref);
});
