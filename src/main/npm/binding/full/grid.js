import { createGrid } from '../../index.js';
import { Binding } from '../binding.js';
import { GRID } from '../grid.js';
import { withGroups } from '../preview.js';

/** @type {import('../binding.js').Bind} */
export const bindGrid = (...rest) => new Binding(createGrid, withGroups(GRID), ...rest);
