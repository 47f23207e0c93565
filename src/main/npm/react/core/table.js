import { forwardRef } from 'react';
import { createComponentTable } from '../../all.js';
import { Binding } from '../../binding/binding.js';
import { TABLE } from '../../binding/table.js';
import { useView } from '../use-view.js';

export const VirtualTable = /* @__PURE__ */ forwardRef(function VirtualTable(props, ref) {
  return useView((...rest) => new Binding(createComponentTable, TABLE, ...rest), props, ref);
});
