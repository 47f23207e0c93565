// Has a lambda use the variables around it, in place of a copy of each, where those keep their values.
import { types as t } from '@babel/core';
import { become } from './expressions.js';

/** Calls `action` for each node after its children, with its ancestors, the innermost first. It leaves inner functions out. */
function walk(node, action, ancestors = []) {
  if (ancestors.length > 0 && t.isObjectMethod(node)) return;
  for (const child of t.VISITOR_KEYS[node.type].flatMap((key) => node[key] ?? []))
    if (child) walk(child, action, [node, ...ancestors]);
  action(node, ancestors);
}

let renamed = 0;

/** TeaVM gives the variables of all functions the same few names. */
function renameVariables(method) {
  const own = new Set(method.params.map(({ name }) => name));
  const others = new Set();
  t.traverseFast(method, (node) => {
    if (t.isVariableDeclarator(node)) own.add(node.id.name);
    if (!node.computed) others.add(node.property ?? node.key);
  });
  const suffix = `$${renamed++}`;
  t.traverseFast(method, (node) => {
    if (t.isIdentifier(node) && own.has(node.name) && !others.has(node)) node.name += suffix;
  });
}

function close(lambda) {
  const captures = new Map(lambda.properties.slice(0, -1).map(({ key, value }) => [key.name, value]));
  const method = t.cloneNode(lambda.properties.at(-1));
  const uses = [];
  walk(method, (node, [parent]) => t.isThisExpression(node) && uses.push(parent));
  if (!uses.every((use) => t.isMemberExpression(use) && captures.has(use.property.name))) return;
  renameVariables(method);
  for (const use of uses) become(use, captures.get(use.property.name));
  lambda.properties = [t.objectProperty(method.key, t.arrowFunctionExpression(method.params, method.body))];
}

/** `lambdas` are the objects that stand for one. */
export function closeLambdasIn(owner, lambdas) {
  const steps = [];
  walk(owner, (node, ancestors) => {
    const target = t.isUpdateExpression(node) ? node.argument : t.isAssignmentExpression(node) ? node.left : node.id;
    if (t.isIdentifier(target) || lambdas.has(node))
      steps.push({ node, name: target?.name, loop: ancestors.findLast((one) => t.isLoop(one)) });
  });
  const isLocal = (name) =>
    owner.params.some((one) => one.name === name) || steps.some(({ node }) => node.id?.name === name);
  for (const [at, { node, loop }] of steps.entries()) {
    if (!lambdas.has(node)) continue;
    const method = node.properties.at(-1);
    closeLambdasIn(method, lambdas);
    const mayChange = (name) =>
      steps.some((step, other) => step.name === name && (other > at || (loop && step.loop === loop)));
    const stays = ({ value }) =>
      t.isThisExpression(value) || (t.isIdentifier(value) && isLocal(value.name) && !mayChange(value.name));
    if (node.properties.slice(0, -1).every(stays)) close(node);
  }
}
