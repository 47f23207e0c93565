import { createComponentGrid } from '../../all.js';
import { Binding } from '../binding.js';
import { GRID } from '../grid.js';

/** @type {import('../binding.js').Bind} */
export const bindGrid = (...rest) => new Binding(createComponentGrid, GRID, ...rest);
