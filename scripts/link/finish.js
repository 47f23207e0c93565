// What must come after terser, which would undo it.
import { parseSync, types as t, transformFromAstSync } from '@babel/core';

const BABEL = { babelrc: false, configFile: false };
const pure = (node) => t.addComment(node, 'leading', '#__PURE__');

/** A parameter that no caller passes is a shorter way to declare a variable. */
function declareLocalsAsParameters(node) {
  const first = t.isFunction(node) && node.kind !== 'get' && node.body.body?.[0];
  if (!t.isVariableDeclaration(first, { kind: 'var' }) || first.declarations.some(({ init }) => init)) return;
  if (!node.params.every((parameter) => t.isIdentifier(parameter))) return;
  const added = first.declarations
    .map(({ id }) => id)
    .filter(({ name }) => !node.params.some((known) => known.name === name));
  node.params.push(...added);
  node.body.body.shift();
}

/**
 * Engines compile a function on its first call, on the main thread, unless it stands in parentheses. Then they do it while
 * the script streams in, on another. Most minifiers drop the parentheses, so a bundler gets none.
 */
function compileEagerly(node) {
  if (t.isVariableDeclarator(node) && t.isArrowFunctionExpression(node.init))
    node.init = t.parenthesizedExpression(node.init);
}

/** Leaves only declarations of one variable each, which a bundler can drop. What the static initialisers assign becomes such. */
function declareOneByOne({ program }) {
  const declarators = new Map();
  const others = [];
  for (const statement of program.body) {
    for (const declarator of statement.declarations ?? []) declarators.set(declarator.id.name, declarator);
    if (!t.isExpressionStatement(statement) && !statement.declarations) others.push(statement);
    for (const step of statement.expression?.expressions ?? [statement.expression ?? []].flat()) {
      if (t.isNewExpression(step)) continue;
      if (!t.isIdentifier(step.left)) throw new Error('a static initialiser does more than make constants');
      declarators.delete(step.left.name);
      declarators.set(
        step.left.name,
        t.variableDeclarator(step.left, step.right.callee ? pure(step.right) : step.right),
      );
    }
  }
  for (const declarator of declarators.values()) {
    // webpack's minifier keeps any class that extends another, and with it every method, unless it is marked as pure.
    if (declarator.init?.superClass)
      declarator.init = pure(t.callExpression(t.arrowFunctionExpression([], declarator.init), []));
  }
  program.body = [...Array.from(declarators.values(), (one) => t.variableDeclaration('let', [one])), ...others];
}

/** A file that is not `forBundlers` is loaded as it is, so nothing is ever dropped from it. */
export function finish(code, { forBundlers }) {
  const ast = parseSync(code, BABEL);
  t.traverseFast(ast, declareLocalsAsParameters);
  if (forBundlers) declareOneByOne(ast);
  else t.traverseFast(ast, compileEagerly);
  return ast;
}

/** `code` and `map` are what the statements were parsed from. */
export function print(statements, code, map) {
  return transformFromAstSync(t.file(t.program(statements)), code, {
    ...BABEL,
    cloneInputAst: false,
    minified: true,
    sourceMaps: Boolean(map),
    inputSourceMap: map ?? false,
  });
}
