import { createComponentList } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { LIST } from '../../binding/list.js';
import { defineView } from '../define-view.js';

export const VirtualList = /* @__PURE__ */ defineView(
  'VirtualList',
  (...rest) => new Binding(createComponentList, LIST, ...rest),
);
