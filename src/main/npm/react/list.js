import { Binding } from '../binding/binding.js';
import { LIST } from '../binding/list.js';
import { withGroups } from '../binding/preview.js';
import { createList } from '../index.js';
import { defineView } from './define-view.js';

export const VirtualList = /* @__PURE__ */ defineView(
  'VirtualList',
  (...rest) => new Binding(createList, withGroups(LIST), ...rest),
);
