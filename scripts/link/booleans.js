// TeaVM holds a boolean as 1 or 0. JavaScript's operators take true and false for those, so a comparison need only be
// converted where its result can reach code that tells them apart. The variables must have been split.
import { types as t } from '@babel/core';
import { addSources, become } from './expressions.js';

const CONVERTING = new Set(['!', '&', '|', '^', '==', '!=', '<', '>', '<=', '>=', '-', '*']);
const ANYWHERE = 'anywhere';

/** The variable, field or function's result that an expression stands for. */
function holderOf(node) {
  if (t.isCallExpression(node)) return holderOf(node.callee);
  return t.isMemberExpression(node)
    ? !node.computed && node.property.name.startsWith('$') && node.property.name
    : node.name;
}

const OPPOSITES = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };

function isBoolean(node) {
  if (t.isLogicalExpression(node)) return isBoolean(node.left) && isBoolean(node.right);
  return ['!', '<', '>', '<=', '>=', 'instanceof'].includes(node.operator) || node.operator in OPPOSITES;
}

const asBoolean = (node) => (isBoolean(node) ? node : t.unaryExpression('!', negated(node)));

function negated(node) {
  if (node.operator in OPPOSITES) return t.binaryExpression(OPPOSITES[node.operator], node.left, node.right);
  if (t.isLogicalExpression(node))
    return t.logicalExpression(node.operator === '&&' ? '||' : '&&', negated(node.left), negated(node.right));
  return node.operator === '!' && isBoolean(node.argument) ? node.argument : t.unaryExpression('!', node);
}

export function keepBooleans(functions, definitions, roots) {
  const targets = new Map([...functions].map(([name, node]) => [name, [node]]));
  const flows = roots.map((root) => [root, ANYWHERE]);
  for (const type of [...definitions.values()].filter((node) => t.isClassExpression(node)))
    for (const { key, body } of type.body.body.filter((member) => t.isClassMethod(member))) {
      const target = body.body[0].argument.callee.name;
      flows.push([target, key.name.startsWith('$') ? key.name : ANYWHERE]);
      targets.set(key.name, [...(targets.get(key.name) ?? []), functions.get(target)]);
    }

  /** The holders that a value goes on to. */
  function destinations([{ node, key, index }, ...above], name) {
    if (key === 'test' || CONVERTING.has(node.operator) || t.isExpressionStatement(node)) return [];
    if (t.isConditionalExpression(node) || t.isLogicalExpression(node) || t.isSequenceExpression(node))
      return destinations(above, name);
    if (t.isReturnStatement(node)) return [functions.has(name) ? name : ANYWHERE];
    if (t.isAssignmentExpression(node))
      return key === 'left' ? [] : [(functions.has(name) && holderOf(node.left)) || ANYWHERE];
    if (t.isVariableDeclarator(node)) return key === 'id' ? [] : [ANYWHERE];
    if (key === 'params' || key === 'callee' || (key === 'property' && !node.computed)) return [];
    const skipped = t.isMemberExpression(node.callee) ? 1 : 0;
    const called = t.isCallExpression(node) && targets.get(holderOf(node));
    return called ? called.map((callee) => callee?.params[index + skipped]?.name ?? ANYWHERE) : [ANYWHERE];
  }

  const conversions = [];
  for (const [name, definition] of definitions) {
    if (!definition || t.isClassExpression(definition)) continue;
    t.traverse(definition, (node, ancestors) => {
      const isConversion =
        t.isConditionalExpression(node) &&
        ['1,0', '0,1'].includes(
          [node.consequent, node.alternate].map((part) => t.isNumericLiteral(part) && part.value).join(),
        );
      if (ancestors.length === 0 || !(isConversion || holderOf(node))) return;
      if (isConversion) conversions.push(node);
      for (const to of destinations(ancestors.toReversed(), name))
        flows.push([isConversion ? node : holderOf(node), to]);
    });
  }
  const numeric = new Set([ANYWHERE]);
  addSources(numeric, flows);
  for (const node of conversions.filter((one) => !numeric.has(one)).reverse()) {
    become(node, node.consequent.value ? asBoolean(node.test) : negated(node.test));
  }
}
