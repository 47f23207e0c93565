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

/** The same for a constructor that TeaVM has written out at the only place that makes such an object. */
function dropInitialValuesInPlace(definitions) {
  const counts = new Map();
  const blocks = [];
  for (const definition of definitions.values())
    t.traverseFast(definition, (node) => {
      const name = t.isNewExpression(node)
        ? node.callee.name
        : t.isAssignmentExpression(node) && node.left.property?.name;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      if (t.isBlockStatement(node)) blocks.push(node.body);
    });
  const parents = new Set([...definitions.values()].map((node) => node?.superClass?.name));
  for (const statements of blocks) {
    const types = new Map();
    for (const statement of statements) {
      const target = assignedBy(statement);
      const made = t.isNewExpression(statement.expression?.right) && statement.expression.right.callee.name;
      if (t.isIdentifier(target))
        types.set(target.name, counts.get(made) === 1 && !parents.has(made) && definitions.get(made));
      const field = types.get(target?.object?.name)?.body?.body.find(({ key }) => key.name === target.property.name);
      if (t.isClassProperty(field) && counts.get(field.key.name) === 1) field.value = null;
    }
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
  dropInitialValuesInPlace(definitions);
  keepBooleans(functions, definitions, roots);
  shortenNullChecks(functions);
  for (const node of functions.values()) mergeVariables(node);
  for (const node of functions.values()) t.traverseFast(node, shortenStep);
}
