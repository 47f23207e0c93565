import { createTable } from '../../index.js';
import { Binding } from '../binding.js';
import { withGroups } from '../preview.js';
import { TABLE } from '../table.js';

/** @type {import('../binding.js').Bind} */
export const bindTable = (...rest) => new Binding(createTable, withGroups(TABLE), ...rest);
