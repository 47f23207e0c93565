// Writes a short function's expression in place of its calls. A minifier does so only where the arguments are plain variables.
import { types as t } from '@babel/core';
import { become, survey, wayTo } from './expressions.js';
import { contains } from './inline.js';
import { variablesIn } from './variables.js';

/** Beyond this many nodes in all its copies, the function and its calls compress better. */
const MAX_COPIED = 30;

/** The one expression that a function consists of, unless that has functions or sets variables. */
function expressionOf(node) {
  if (!t.isArrowFunctionExpression(node) || !node.params.every((parameter) => t.isIdentifier(parameter))) return;
  const [statement, ...more] = node.body.body ?? [t.returnStatement(node.body)];
  const expression = more.length === 0 && (t.isReturnStatement(statement) ? statement.argument : statement?.expression);
  const isOther = (part) =>
    t.isFunction(part) ||
    t.isSpreadElement(part) ||
    t.isUpdateExpression(part) ||
    (t.isAssignmentExpression(part) && t.isIdentifier(part.left));
  return expression && !contains(expression, isOther) ? expression : undefined;
}

function sizeOf(node) {
  let size = 0;
  t.traverseFast(node, () => void size++);
  return size;
}

/** The expression with the call's arguments in it. Undefined if those would be worked out in another order, or more than once. */
function withArguments(call, { params }, expression, { definitions, onlyReads }) {
  const copy = t.cloneNode(expression);
  const variables = [...variablesIn(copy)];
  const places = params.map(({ name }) => variables.filter((place) => place.name === name));
  const isPlain = (node) =>
    t.isLiteral(node) || t.isThisExpression(node) || (t.isIdentifier(node) && !definitions.has(node.name));
  const computed = call.arguments.filter((argument) => !isPlain(argument));
  const canMove = (argument) => {
    const [place, second] = places[call.arguments.indexOf(argument)];
    if (!place || second) return false;
    const { before, mayBeSkipped } = wayTo(place, copy);
    return computed.every(onlyReads)
      ? before.every(onlyReads)
      : computed.length === 1 && !mayBeSkipped && before.every(isPlain);
  };
  if (call.arguments.length !== params.length || !computed.every(canMove)) return undefined;
  for (const [at, argument] of call.arguments.entries()) for (const place of places[at]) become(place, argument);
  return copy;
}

/** @param uses how often each name occurs */
export function inlineShortFunctions({ kept, uses }) {
  const program = { ...survey(kept), definitions: kept };
  for (const definition of kept.values())
    t.traverse(definition ?? t.nullLiteral(), {
      exit(call, ancestors) {
        const callee = t.isCallExpression(call) && kept.get(call.callee.name);
        const expression = callee !== definition && expressionOf(callee);
        if (!expression || (uses.get(call.callee.name) - 1) * sizeOf(expression) > MAX_COPIED) return;
        const givesNothing = t.isExpressionStatement(callee.body.body?.[0]);
        const { node: parent, key } = ancestors.at(-1) ?? {};
        if (key === 'callee' || (givesNothing && !t.isExpressionStatement(parent))) return;
        const inlined = withArguments(call, callee, expression, program);
        if (inlined) become(call, inlined);
      },
    });
}
