// A Java object is never falsy, so `!x` says the same as `x === null`. A string or a JavaScript value may be, and TeaVM's
// output has no types. But whatever has a Java member read from it is a Java object, and so is whatever is put where
// only a Java object goes. The variables must have been split.
import { types as t } from '@babel/core';
import { addSources, become } from './expressions.js';

const isJavaMember = (node) => t.isMemberExpression(node) && !node.computed && node.property.name.startsWith('$');
/** Only an element, an observer or a map has these, and those are never falsy either. */
const OF_OBJECT =
  /^(style|ownerDocument|parentNode|isConnected|contains|matches|closest|querySelector(All)?|(get|set|has|remove)Attribute|appendChild|getBoundingClientRect|nodeType|observe|disconnect|has|dispatchEvent|\w+ElementChild)$/;
const isOfObject = (node) => t.isMemberExpression(node) && OF_OBJECT.test(node.property.name ?? node.property.value);
const holderOf = (node) =>
  t.isAssignmentExpression(node) ? holderOf(node.left) : isJavaMember(node) ? node.property.name : node.name;

export function shortenNullChecks(functions) {
  const objects = new Set();
  const ofAnyType = new Set([undefined]);
  const checks = [];
  const flows = [];
  for (const definition of functions.values())
    t.traverseFast(definition, (node) => {
      if (t.isAssignmentExpression(node, { operator: '=' })) flows.push([holderOf(node.right), holderOf(node.left)]);
      const parameters = (t.isCallExpression(node) && functions.get(node.callee.name)?.params) || [];
      for (const [place, { name }] of parameters.entries()) flows.push([holderOf(node.arguments[place] ?? {}), name]);
      if (isJavaMember(node) || isOfObject(node)) objects.add(holderOf(node.object));
      else if (functions.get(node.callee?.name)?.params[0]?.name.startsWith('$this'))
        objects.add(holderOf(node.arguments[0]));
      else if (node.operator === 'instanceof') ofAnyType.add(holderOf(node.left));
      else if (node.callee?.name === '$rt_equals') for (const side of node.arguments) ofAnyType.add(holderOf(side));
      else if (['===', '!=='].includes(node.operator) && t.isNullLiteral(node.right)) checks.push(node);
    });
  addSources(objects, flows, (holder) => !ofAnyType.has(holder));
  for (const check of checks.reverse()) {
    if (!objects.has(holderOf(check.left)) || ofAnyType.has(holderOf(check.left))) continue;
    const isNull = t.unaryExpression('!', check.left);
    become(check, check.operator === '===' ? isNull : t.unaryExpression('!', isNull));
  }
}
