// Links one module of TeaVM's unminified output for the JavaScript API: the same functions, without the reflection
// tables and runtime that keep a minifier from shaking them. docs/architecture.md says what this saves.
import { parseSync, types as t, template, transformFromAstSync, traverse } from '@babel/core';
import { readClasses, toClassExpression } from './classes.js';
import { shortenMembers } from './members.js';
import { identities, replacements, unsupported } from './runtime.js';

const BABEL = { babelrc: false, configFile: false };
const STATIC_INITIALISER = /_\$callClinit$/;

function readDefinitions(statements) {
  const definitions = new Map();
  for (const statement of statements) {
    if (t.isFunctionDeclaration(statement)) definitions.set(statement.id.name, statement);
    for (const { id, init } of statement.declarations ?? []) definitions.set(id.name, init);
  }
  for (const [name, source] of Object.entries(replacements)) {
    definitions.set(name, template.expression.ast(source));
  }
  return definitions;
}

/** Inlines the string pool, and takes out conversions and lazy class initialisation. */
function simplifyCalls(ast) {
  const pool = ast.program.body.find(({ expression }) => expression?.callee?.name === '$rt_stringPool');
  const strings = pool.expression.arguments[0].elements;
  traverse(ast, {
    BinaryExpression(path) {
      // Making a wrapper is unsupported, so nothing is one.
      if (path.node.right.name === 'otji_JSWrapper') path.replaceWith(t.booleanLiteral(false));
    },
    CallExpression: {
      exit(path) {
        const {
          callee,
          arguments: [first],
        } = path.node;
        if (callee.name === '$rt_s') path.replaceWith(t.cloneNode(strings[first.value]));
        else if (identities.has(callee.name)) path.replaceWith(first);
        else if (STATIC_INITIALISER.test(callee.name)) path.replaceWith(t.buildUndefinedNode());
      },
    },
  });
}

/** The definitions that the roots lead to. A class comes after its parent. */
function reachableFrom(roots, definitionOf) {
  const reached = new Map();
  const queue = [...roots];
  const reach = (name) => {
    const node = reached.has(name) ? undefined : definitionOf(name);
    if (node === undefined) return;
    if (unsupported.test(name))
      throw new Error(`the JavaScript API has come to need ${name}: see scripts/link/runtime.js`);
    if (node?.superClass) reach(node.superClass.name);
    reached.set(name, node);
    t.traverseFast(node, (child) => t.isIdentifier(child) && queue.push(child.name));
  };
  while (queue.length > 0) reach(queue.pop());
  return reached;
}

function countIdentifiers(nodes) {
  const uses = new Map();
  for (const node of nodes) {
    t.traverseFast(node, (child) => {
      if (t.isMemberExpression(child)) uses.set(child.property.name, (uses.get(child.property.name) ?? 0) + 1);
    });
  }
  return uses;
}

/** A script with one global, instead of a module. */
function asScript(statements, exported, globalName) {
  const api = t.objectExpression(exported.specifiers.map((name) => t.objectProperty(name.exported, name.local)));
  return template.statement.ast`var ${globalName} = (() => { 'use strict'; ${statements}; return ${api}; })();`;
}

export function link(code, map, globalName) {
  const ast = parseSync(code, BABEL);
  const classes = readClasses(ast.program.body, readDefinitions(ast.program.body));
  simplifyCalls(ast);
  const definitions = readDefinitions(ast.program.body);
  const definitionOf = (name) =>
    classes.has(name) ? toClassExpression(classes.get(name), definitions) : definitions.get(name);

  // A handle's class is exported too, which is not part of the API.
  const exported = ast.program.body.find((statement) => t.isExportNamedDeclaration(statement));
  exported.specifiers = exported.specifiers.filter(({ local }) => !local.name.startsWith('$rt_export_class'));
  // The project's static initialisers make constants and touch no DOM, so they can all run at import.
  const initialisers = [...definitions.keys()].filter((name) => /^dt[a-z]?_.*__clinit_$/.test(name));
  const reached = reachableFrom([...exported.specifiers.map(({ local }) => local.name), ...initialisers], definitionOf);

  const kept = new Map([...classes].filter(([name]) => reached.has(name)));
  const shortNames = shortenMembers(kept, countIdentifiers(reached.values()));
  const names = [...reached.keys()].filter((name) => kept.has(name));
  names.push(...[...definitions.keys()].filter((name) => reached.has(name) && !kept.has(name)));
  const statements = [
    ...names.map((name) => {
      const node = definitionOf(name);
      return t.isFunctionDeclaration(node)
        ? node
        : t.variableDeclaration('let', [t.variableDeclarator(t.identifier(name), node)]);
    }),
    ...initialisers.map((name) => t.expressionStatement(t.callExpression(t.identifier(name), []))),
  ];
  ast.program.body = globalName ? [asScript(statements, exported, globalName)] : [...statements, exported];
  ast.program.directives = [];
  t.traverseFast(ast.program, (node) => {
    const member = node.computed ? null : (node.property ?? node.key);
    if (shortNames.has(member?.name)) member.name = shortNames.get(member.name);
  });
  return transformFromAstSync(ast, code, { ...BABEL, comments: false, sourceMaps: true, inputSourceMap: map });
}
