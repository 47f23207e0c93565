import { Binding } from '../binding/binding.js';
import { withGroups } from '../binding/preview.js';
import { TABLE } from '../binding/table.js';
import { createTable } from '../index.js';
import { defineView } from './define-view.js';

export const VirtualTable = /* @__PURE__ */ defineView(
  'VirtualTable',
  (...rest) => new Binding(createTable, withGroups(TABLE), ...rest),
);
