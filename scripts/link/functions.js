// Rewrites the bodies of the functions that were compiled from Java, so that they minify as hand-written code does.
import { types as t, traverse } from '@babel/core';
import { keepBooleans } from './booleans.js';
import { ifsToValues, labelsToConditions } from './conditions.js';
import { formExpressions, isConstructor, survey } from './expressions.js';
import { shortenNullChecks } from './nulls.js';
import { assignedBy, mergeVariables, splitVariables } from './variables.js';

/** `i = i + 1 | 0` becomes `i++`. No counter here relies on wrapping around. */
function shortenStep(statement) {
  const { left, right } = t.isAssignmentExpression(statement.expression) ? statement.expression : {};
  const sum =
    t.isBinaryExpression(right, { operator: '|' }) && t.isNumericLiteral(right.right, { value: 0 }) && right.left;
  if (!t.isIdentifier(left) || !t.isBinaryExpression(sum) || sum.left.name !== left.name) return;
  const step =
    { '+': 1, '-': -1 }[sum.operator] * (sum.right.operator === '-' ? -sum.right.argument?.value : sum.right.value);
  if (Math.abs(step) === 1) statement.expression = t.updateExpression(step > 0 ? '++' : '--', left);
}

/** A field that only its constructor sets, and always, needs no value before that. */
function dropInitialValues(functions, definitions, { isFixed }) {
  const made = [];
  for (const node of definitions.values())
    t.traverseFast(node, (child) => void (t.isNewExpression(child) && made.push(child.callee.name)));
  for (const [name, { body }] of [...functions].filter(([one]) => isConstructor(one))) {
    const owner = name.replace(/__init_\d*$/, '');
    // TeaVM may have written another constructor out where it is called.
    const fields = made.indexOf(owner) === made.lastIndexOf(owner) ? (definitions.get(owner)?.body.body ?? []) : [];
    const isOnlyOne =
      [...functions].filter(
        ([other, { params }]) => other.replace(/\d+$/, '') === name.replace(/\d+$/, '') && params.length > 0,
      ).length === 1;
    const set = new Set(body.body.map((statement) => assignedBy(statement)?.property?.name));
    for (const field of fields)
      if (isOnlyOne && t.isClassProperty(field) && set.has(field.key.name) && isFixed(field.key.name))
        field.value = null;
  }
}

export function tidyFunctions(definitions, roots) {
  const functions = new Map([...definitions].filter(([name, node]) => !name.startsWith('$') && splitVariables(node)));
  const program = survey(definitions);
  const file = t.file(
    t.program([...definitions.values()].filter(t.isArrowFunctionExpression).map((node) => t.expressionStatement(node))),
  );
  for (const [name, node] of functions) formExpressions(name, node, program);
  traverse(file, { ...labelsToConditions, ...ifsToValues, noScope: true });
  for (const [name, node] of functions) formExpressions(name, node, program);
  dropInitialValues(functions, definitions, program);
  keepBooleans(functions, definitions, roots);
  shortenNullChecks(functions);
  for (const node of functions.values()) mergeVariables(node);
  for (const node of functions.values()) t.traverseFast(node, shortenStep);
}
