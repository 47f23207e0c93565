// Writes each lambda as an object where it is made, in place of a class of its own and a line for each captured value.
import { types as t } from '@babel/core';
import { closeLambdasIn } from './closures.js';
import { become } from './expressions.js';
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

const isLambda = (node, uses) =>
  t.isNewExpression(node) && node.callee.name?.includes('$lambda$') && uses.get(node.callee.name) === 1;

/**
 * Makes each lambda one expression: an object of what it captures, with a spread of its class for the methods.
 *
 * @param uses how often each name occurs
 */
export function gatherCaptures({ kept, uses }) {
  function gatherIn(statements) {
    for (const [at, { expression }] of statements.entries()) {
      if (!isLambda(expression?.right, uses) || !t.isIdentifier(expression.left)) continue;
      const members = [];
      while (statements[at + 1] && setsField(statements[at + 1], { name: expression.left.name })) {
        const [{ expression: capture }] = statements.splice(at + 1, 1);
        members.push(t.objectProperty(capture.left.property, capture.right));
      }
      expression.right = t.objectExpression([...members, t.spreadElement(expression.right.callee)]);
    }
  }
  const visitAll = (visit) => {
    for (const definition of kept.values()) t.traverseFast(definition, visit);
  };
  visitAll((node) => t.isBlockStatement(node) && gatherIn(node.body));
  // One that captures nothing is made in the middle of an expression.
  visitAll((node) => {
    if (isLambda(node, uses) && !kept.get(node.callee.name).body.body.some((member) => t.isClassProperty(member)))
      become(node, t.objectExpression([t.spreadElement(node.callee)]));
  });
}

/** Puts the methods in place of each such spread. */
export function inlineLambdas(definitions) {
  const lambdas = new Set();
  for (const definition of [...definitions.values()])
    t.traverseFast(definition, (node) => {
      const name = t.isObjectExpression(node) && node.properties.at(-1)?.argument?.name;
      if (!definitions.has(name)) return;
      const methods = definitions
        .get(name)
        .body.body.map(({ kind, key, params, body }) => t.objectMethod(kind, key, params, body));
      node.properties.splice(-1, 1, ...methods);
      definitions.delete(name);
      if (methods.length === 1) lambdas.add(node);
    });
  for (const definition of definitions.values())
    for (const owner of t.isClassExpression(definition) ? definition.body.body : [definition])
      if (t.isFunction(owner)) closeLambdasIn(owner, lambdas);
}
