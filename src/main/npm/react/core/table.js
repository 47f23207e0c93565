import { createComponentTable } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { TABLE } from '../../binding/table.js';
import { defineView } from '../define-view.js';

export const VirtualTable = /* @__PURE__ */ defineView(
  'VirtualTable',
  (...rest) => new Binding(createComponentTable, TABLE, ...rest),
);
