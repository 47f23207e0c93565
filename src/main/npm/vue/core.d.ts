// The components with only the plugins that their `plugins` prop names.
export { animation, follow, groups, loading, state } from '../core.js';
export * from '../vue.js';
