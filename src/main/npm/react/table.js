import { forwardRef } from 'react';
import { Binding } from '../binding/binding.js';
import { withGroups } from '../binding/preview.js';
import { TABLE } from '../binding/table.js';
import { createTable } from '../index.js';
import { useView } from './use-view.js';

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView((...rest) => new Binding(createTable, withGroups(TABLE), ...rest), props, ref);
});
