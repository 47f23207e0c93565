import { createList } from '../../index.js';
import { Binding } from '../binding.js';
import { LIST } from '../list.js';
import { withGroups } from '../preview.js';

/** @type {import('../binding.js').Bind} */
export const bindList = (...rest) => new Binding(createList, withGroups(LIST), ...rest);
