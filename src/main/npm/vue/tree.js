import { isReactive } from 'vue';
import { bindTree, findNodesOf } from '../binding/tree.js';
import { defineView } from './define-view.js';

/** @import { Props } from '../binding/binding.js' */

/**
 * Reading every node subscribes to it, so a change in place gives a new array.
 * @param {Props} props
 */
function followRoots(props) {
  if (!isReactive(props.roots)) return props.roots;
  findNodesOf(props, [{ key: Symbol('of no node') }]);
  return [...props.roots];
}

export const VirtualTree = /* @__PURE__ */ defineView('VirtualTree', bindTree, 'roots', followRoots);
