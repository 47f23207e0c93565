// Each feature is a compilation of its own, so a bundler leaves out those that are not imported.
export { createList } from './list.js';
