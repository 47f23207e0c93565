export {
  addFind,
  addReorder,
  addSelection,
  createCollection,
  createGrid,
  createList,
  createTable,
  createTree,
  createVirtualizer,
} from './all.js';
