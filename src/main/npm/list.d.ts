export { createList } from './index.js';
