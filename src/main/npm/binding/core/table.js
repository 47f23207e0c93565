import { createComponentTable } from '../../all.js';
import { Binding } from '../binding.js';
import { TABLE } from '../table.js';

/** @type {import('../binding.js').Bind} */
export const bindTable = (...rest) => new Binding(createComponentTable, TABLE, ...rest);
