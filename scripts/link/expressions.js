// TeaVM puts most values into a variable, even those that the next statement uses up. This puts them where they are used.
// The variables must have been split.
import { types as t } from '@babel/core';
import { contains } from './inline.js';
import { assignedBy, placesOf, variablesIn } from './variables.js';

/** Reading fields again is shorter than keeping them in a variable, up to this many. */
const MAX_REPEATED_READS = 6;

export const isConstructor = (name) => /__init_\d*$/.test(name);
const isConstant = (node) => t.isLiteral(node) && !t.isRegExpLiteral(node);

/** Makes the node a copy of the other, in place. */
export function become(node, other) {
  const copy = t.cloneNode(other);
  for (const key of Object.keys(node)) delete node[key];
  Object.assign(node, copy);
}

/** The expression that a statement begins with. */
const headOf = (node) => (t.isIfStatement(node) ? node.test : (node.expression ?? node.argument));

/** What is evaluated on the way to a place in an expression, and whether it may be skipped. */
export function wayTo(place, node) {
  if (node === place) return { before: [], mayBeSkipped: false };
  const parts = (t.VISITOR_KEYS[node.type] ?? []).flatMap((key) => node[key] ?? []);
  const at = parts.findIndex((part) => contains(part, (inner) => inner === place));
  const { before, mayBeSkipped } = wayTo(place, parts[at]);
  // Neither a method nor the target of an assignment is a value that could change.
  const isTarget = (part) =>
    t.isMemberExpression(part) &&
    !part.computed &&
    (part === node.callee || (part === node.left && t.isAssignmentExpression(node)));
  const earlier = parts
    .slice(0, at)
    .filter(
      (part) =>
        !(part === node.callee && t.isIdentifier(part)) &&
        !(t.isAssignmentExpression(node, { operator: '=' }) && t.isIdentifier(part)),
    )
    .map((part) => (isTarget(part) ? part.object : part));
  return {
    before: [...earlier, ...before],
    mayBeSkipped: mayBeSkipped || (at > 0 && (t.isLogicalExpression(node) || t.isConditionalExpression(node))),
  };
}

/** @param program what `survey` has found */
export function formExpressions(functionName, definition, program) {
  const isFixed = (field) => !isConstructor(functionName) && program.isFixed(field);
  const onlyReads = (node) => program.onlyReads(node) && !contains(node, t.isAssignmentExpression);
  const { assignments, reads } = placesOf(definition);
  const isSetOnce = (name) => assignments.get(name)?.length === 1;
  const isFixedValue = (node) =>
    isConstant(node) ||
    (t.isIdentifier(node) && isSetOnce(node.name)) ||
    (t.isMemberExpression(node) && !node.computed && isFixed(node.property.name) && isFixedValue(node.object));
  const isOwn = (node) => t.isIdentifier(node) && assignments.has(node.name);
  const isUnaffected = (node) => isOwn(node) || isFixedValue(node);
  const depthOf = (node) => (node.object ? 1 + depthOf(node.object) : 0);

  function canMove(value, place, [next, ...later]) {
    const head = next && headOf(next);
    if (!head || contains(value, t.isAssignmentExpression)) return false;
    if (contains(head, (node) => node === place)) {
      const { before, mayBeSkipped } = wayTo(place, head);
      return onlyReads(value) ? before.every(onlyReads) : !mayBeSkipped && before.every(isUnaffected);
    }
    const target = assignedBy(next);
    if (!isOwn(target) || contains(value, (node) => t.isIdentifier(node, { name: target.name }))) return false;
    return (isFixedValue(head.right) || (onlyReads(value) && onlyReads(head.right))) && canMove(value, place, later);
  }

  function tidy(statements) {
    for (let at = statements.length - 1; at >= 0; at--) {
      const name = assignedBy(statements[at])?.name;
      if (!isSetOnce(name)) continue;
      const value = statements[at].expression.right;
      const places = reads.get(name) ?? [];
      const isCheap = isFixedValue(value) && (places.length - 1) * depthOf(value) <= MAX_REPEATED_READS;
      if (isCheap || (places.length === 1 && canMove(value, places[0], statements.slice(at + 1)))) {
        const old = variablesIn(value);
        for (const [one, all] of reads)
          reads.set(
            one,
            all.filter((place) => !old.has(place)),
          );
        for (const place of places) {
          become(place, value);
          for (const copy of variablesIn(place)) reads.get(copy.name)?.push(copy);
        }
        statements.splice(at, 1);
        at = Math.min(at + 1, statements.length);
      }
    }
  }
  t.traverseFast(definition.body, (node) => {
    if (t.isBlockStatement(node)) tidy(node.body);
  });
}

/** What `formExpressions` must know of the whole program. */
export function survey(definitions) {
  const setLater = new Set();
  for (const [name, definition] of definitions)
    t.traverseFast(definition, (node) => {
      const target = t.isAssignmentExpression(node) && node.left.property;
      if (target && !(isConstructor(name) && node.left.object.name === definition.params?.[0].name))
        setLater.add(target.name);
    });
  const readers = new Set();
  const changes = (node) =>
    (t.isCallExpression(node) &&
      !readers.has(node.callee.name) &&
      node.callee.object?.name !== 'Math' &&
      !['isNaN', 'parseFloat'].includes(node.callee.name)) ||
    (t.isAssignmentExpression(node) && !/\$\d+$/.test(node.left.name ?? '')) ||
    t.isUpdateExpression(node) ||
    t.isThrowStatement(node) ||
    t.isUnaryExpression(node, { operator: 'delete' }) ||
    t.isNewExpression(node);
  const onlyReads = (node) => !contains(node, changes);
  for (let known = -1; known < readers.size; ) {
    known = readers.size;
    for (const [name, node] of definitions) if (t.isArrowFunctionExpression(node) && onlyReads(node)) readers.add(name);
  }
  return { onlyReads, isFixed: (field) => field.startsWith('$') && !setLater.has(field) };
}

/** Adds to `holders` all whose values flow into one of them, through holders that `passesOn`. A flow is `[from, to]`. */
export function addSources(holders, flows, passesOn = () => true) {
  for (let known = 0; known < holders.size; ) {
    known = holders.size;
    for (const [from, to] of flows) if (holders.has(to) && passesOn(to)) holders.add(from);
  }
}
