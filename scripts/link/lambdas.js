// Writes each lambda as an object where it is made, in place of a class of its own and a line for each captured value.
import { types as t } from '@babel/core';
import { contains } from './inline.js';

/** Whether the statement is `variable.field = value`, with a value that could have been worked out before the object. */
function setsField({ expression }, variable) {
  return (
    t.isAssignmentExpression(expression, { operator: '=' }) &&
    t.isIdentifier(expression.left.object, variable) &&
    !expression.left.computed &&
    !contains(expression.right, (node) => t.isIdentifier(node, variable))
  );
}

/** @param uses how often each name occurs */
export function inlineLambdas(definitions, uses) {
  function inlineIn(statements) {
    for (const [at, { expression }] of statements.entries()) {
      const name = t.isNewExpression(expression?.right) ? expression.right.callee.name : '';
      if (!name?.includes('$lambda$') || uses.get(name) !== 1 || !t.isIdentifier(expression.left)) continue;
      const members = [];
      while (statements[at + 1] && setsField(statements[at + 1], { name: expression.left.name })) {
        const [{ expression: capture }] = statements.splice(at + 1, 1);
        members.push(t.objectProperty(capture.left.property, capture.right));
      }
      for (const { kind, key, params, body } of definitions.get(name).body.body)
        members.push(t.objectMethod(kind, key, params, body));
      expression.right = t.objectExpression(members);
      definitions.delete(name);
    }
  }
  for (const definition of [...definitions.values()])
    t.traverseFast(definition, (node) => t.isBlockStatement(node) && inlineIn(node.body));
}
