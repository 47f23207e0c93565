// TeaVM writes many an && and || as labelled blocks with breaks, which no minifier undoes. This makes them conditions.
import { types as t } from '@babel/core';
import { contains } from './inline.js';

const listOf = (node) => (node ? (t.isBlockStatement(node) ? node.body : [node]) : []);
const not = (test) => t.unaryExpression('!', test);
const [YES, NO] = [true, false].map((value) => () => t.booleanLiteral(value));

function exits(statements) {
  const last = statements.at(-1);
  if (t.isIfStatement(last)) return exits(listOf(last.consequent)) && exits(listOf(last.alternate));
  return t.isCompletionStatement(last);
}

/** When the statements break out of the label, as an expression. Undefined if they do more than test and assign. */
function whenBreaking([first, ...rest], isBreak) {
  if (!first) return NO();
  if (isBreak(first)) return YES();
  const later = whenBreaking(rest, isBreak);
  if (later && t.isExpressionStatement(first)) return t.sequenceExpression([first.expression, later]);
  if (!later || !t.isIfStatement(first)) return undefined;
  const [yes, no] = [first.consequent, first.alternate].map((branch) => whenBreaking(listOf(branch), isBreak));
  return yes && no && t.logicalExpression('||', t.conditionalExpression(first.test, yes, no), later);
}

/** The same statements, which run to their end where they would break out. Undefined if that would repeat code. */
function withoutBreaks(statements, isBreak) {
  const at = statements.findIndex((statement) => contains(statement, isBreak));
  if (at < 0) return statements;
  const [before, breaking, rest] = [statements.slice(0, at), statements[at], statements.slice(at + 1)];
  const choose = (test, yes, no) => {
    const branches = [yes, no].map((branch) => withoutBreaks(branch, isBreak));
    return branches.every(Boolean)
      ? [...before, t.ifStatement(test, ...branches.map((branch) => t.blockStatement(branch)))]
      : undefined;
  };
  if (isBreak(breaking)) return before;
  if (!t.isIfStatement(breaking)) return undefined;
  const [yes, no] = [listOf(breaking.consequent), listOf(breaking.alternate)];
  if (rest.length === 0 || exits(yes)) return choose(breaking.test, yes, [...no, ...rest]);
  if (exits(no)) return choose(breaking.test, [...yes, ...rest], no);
  const test = whenBreaking([breaking], isBreak);
  return test && choose(not(test), rest, []);
}

/** A Babel visitor. Inner labels go first, which leaves plain tests for the outer ones. */
export const labelsToConditions = {
  LabeledStatement: {
    exit(path) {
      const { label, body } = path.node;
      const isBreak = (node) => t.isBreakStatement(node) && node.label?.name === label.name;
      const plain = t.isBlockStatement(body) && withoutBreaks(body.body, isBreak);
      if (!plain) return;
      if (path.inList) path.replaceWithMultiple(plain);
      else path.replaceWith(t.blockStatement(plain));
    },
  },
};

/** A Babel visitor. An `if` whose branches only set one variable becomes that variable's value. */
export const ifsToValues = {
  IfStatement: {
    exit(path) {
      const [yes, no] = [path.node.consequent, path.node.alternate]
        .map(listOf)
        .map(([first, next]) => !next && first?.expression);
      const sets = (node) => t.isAssignmentExpression(node, { operator: '=' }) && t.isIdentifier(node.left);
      if (!sets(yes) || !sets(no) || yes.left.name !== no.left.name) return;
      const value = t.conditionalExpression(path.node.test, yes.right, no.right);
      path.replaceWith(t.expressionStatement(t.assignmentExpression('=', yes.left, value)));
    },
  },
};
