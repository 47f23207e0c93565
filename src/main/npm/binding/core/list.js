import { createComponentList } from '../../all.js';
import { Binding } from '../binding.js';
import { LIST } from '../list.js';

/** @type {import('../binding.js').Bind} */
export const bindList = (...rest) => new Binding(createComponentList, LIST, ...rest);
