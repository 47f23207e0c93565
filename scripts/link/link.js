// Links one module of TeaVM's unminified output for the JavaScript API: the same functions, without the reflection
// tables and runtime that keep a minifier from shaking them. It turns constructor functions into ES classes, top-level functions
// into their methods, lambdas into objects and closures, and temporary variables and labelled blocks into expressions. Strings become
// JavaScript's. All this depends on the shape of TeaVM's output, so verify.js fails the build for anything unknown.
import { parseSync, types as t, template, transformFromAstSync, traverse } from '@babel/core';
import { inlineShortFunctions } from './calls.js';
import { readClasses, toClassExpression } from './classes.js';
import { simplifyEnums } from './enums.js';
import { tidyFunctions } from './functions.js';
import { hoistInitialisers } from './initialisers.js';
import { constructorOf, contains, inlineConstructor, skipForwarders } from './inline.js';
import { gatherCaptures, inlineLambdas } from './lambdas.js';
import { shortenMembers } from './members.js';
import { asMethod, moveIntoClasses } from './methods.js';
import { identities, isOurs, replacements } from './runtime.js';
import { shake } from './shake.js';
import { verify } from './verify.js';

const BABEL = { babelrc: false, configFile: false };

/** Each top-level name, with its function or its initial value. */
function readDefinitions(statements) {
  const definitions = new Map();
  for (const statement of statements) {
    if (t.isFunctionDeclaration(statement)) definitions.set(statement.id.name, statement);
    for (const { id, init } of statement.declarations ?? []) definitions.set(id.name, init);
  }
  for (const [name, source] of Object.entries(replacements)) definitions.set(name, template.expression.ast(source));
  return definitions;
}

/** Inlines the string pool, and takes out conversions, and the types and the wrappers of arrays. */
function simplify(ast) {
  const pool = ast.program.body.find(({ expression }) => expression?.callee?.name === '$rt_stringPool');
  const strings = pool.expression.arguments[0].elements;
  traverse(ast, {
    // TeaVM declares its variables at the top of a function, where var means the same and minifies better.
    VariableDeclaration(path) {
      if (path.parentPath.parentPath?.isFunction()) path.node.kind = 'var';
    },
    // TeaVM keeps an array's values in its `data`. So Java must read a DOM node's by `Js.get`, or in a script of several statements.
    MemberExpression: {
      exit(path) {
        if (path.node.computed || path.node.property.name !== 'data') return;
        const owner = path.findParent(({ node }) => node.id && t.isFunction(node.init ?? node))?.node.id.name ?? '';
        if (isOurs(owner) && !owner.includes('$js_body$')) path.replaceWith(path.node.object);
      },
    },
    // Making a wrapper is unsupported, so nothing is one.
    BinaryExpression(path) {
      if (path.node.right.name === 'otji_JSWrapper') path.replaceWith(t.booleanLiteral(false));
    },
    // The branch that would unwrap one goes too.
    ConditionalExpression: {
      exit(path) {
        const { test, consequent } = path.node;
        if (t.isUnaryExpression(test, { operator: '!' }) && t.isBooleanLiteral(test.argument, { value: false }))
          path.replaceWith(consequent);
      },
    },
    CallExpression: {
      exit(path) {
        const { name, object, property } = path.node.callee;
        const [first] = path.node.arguments;
        if (name === '$rt_s') path.replaceWith({ ...strings[first.value], loc: path.node.loc });
        else if (identities.has(name)) path.replaceWith(first);
        else if (name === '$rt_createArray') path.node.arguments = path.node.arguments.slice(-1);
        else if (property?.name === '$equals')
          path.replaceWith(t.callExpression(t.identifier('$rt_equals'), [object, first]));
      },
    },
  });
}

function mergePairs({ kept, uses }) {
  for (const node of kept.values()) {
    const inner = constructorOf(node);
    if (uses.get(inner) === 1) inlineConstructor(node, kept.get(inner));
    for (const member of t.isClassExpression(node) ? node.body.body : []) {
      const target = member.body?.body[0].argument.callee.name;
      // A copy of a single statement is no longer than the call of it.
      const isShort = kept.get(target)?.body.body?.length <= 1 && !contains(kept.get(target).body, t.isCallExpression);
      if (uses.get(target) === 1 || isShort) Object.assign(member, asMethod(t.cloneNode(kept.get(target))));
    }
  }
}

/** A class must come after its parent. */
function declare(definitions) {
  const statements = new Map();
  const add = (name) => {
    const node = definitions.get(name);
    if (node?.superClass) add(node.superClass.name);
    const variable = t.variableDeclaration('let', [
      t.variableDeclarator(t.identifier(name), t.isExpression(node) ? node : null),
    ]);
    statements.set(name, t.isFunctionDeclaration(node) ? node : variable);
  };
  // By package and class, as like code compresses best side by side.
  const names = [...definitions.keys()].sort();
  names.filter((name) => t.isClassExpression(definitions.get(name))).forEach(add);
  names.forEach(add);
  return [...statements.values()];
}

/** A script with one global, instead of a module. */
function asScript(statements, exported, globalName) {
  const api = t.objectExpression(exported.specifiers.map((name) => t.objectProperty(name.exported, name.local)));
  return template.statement.ast`var ${globalName} = (() => { 'use strict'; ${statements}; return ${api}; })();`;
}

/**
 * @param options.only the names to export, by default all
 * @param options.globalName makes it a script with this global, instead of a module
 */
export function link(code, map, { only, globalName } = {}) {
  // Later steps know a method's receiver by its name, so an inner class's outer instance gets another of the same length.
  const ast = parseSync(code.replaceAll('$this$', '$over$'), BABEL);
  simplify(ast);
  const definitions = readDefinitions(ast.program.body);
  const classes = readClasses(ast.program.body, definitions);
  for (const [name, type] of classes) definitions.set(name, toClassExpression(type, definitions));

  // A handle's class is exported too, which is no part of the API.
  const exported = ast.program.body.find((statement) => t.isExportNamedDeclaration(statement));
  exported.specifiers = exported.specifiers.filter(
    (specifier) => only?.includes(specifier.exported.name) ?? !specifier.local.name.startsWith('$rt_export_class'),
  );
  const entries = exported.specifiers.map(({ local }) => local.name);
  const initialisers = hoistInitialisers(definitions, entries);
  const roots = [...entries, ...initialisers];
  const needed = shake(definitions, roots);
  verify(needed.kept, classes);
  simplifyEnums(needed);
  skipForwarders(needed.kept);
  gatherCaptures(shake(definitions, roots));
  tidyFunctions(shake(definitions, roots).kept, roots);
  mergePairs(shake(definitions, roots));
  const standalone = exported.specifiers.filter((one) => one.exported.name.startsWith('create'));
  moveIntoClasses(
    definitions,
    roots,
    standalone.map(({ local }) => local.name),
  );
  inlineShortFunctions(shake(definitions, roots));
  const { kept, uses } = shake(definitions, roots);
  shortenMembers(kept, uses);
  inlineLambdas(kept);

  const statements = [
    ...declare(kept),
    ...initialisers.map((name) => template.statement.ast`${t.identifier(name)}();`),
  ];
  ast.program.body = globalName ? [asScript(statements, exported, globalName)] : [...statements, exported];
  ast.program.directives = [];
  return transformFromAstSync(ast, code, {
    ...BABEL,
    comments: false,
    compact: false,
    sourceMaps: true,
    inputSourceMap: map,
  });
}
