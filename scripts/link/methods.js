// TeaVM writes a Java method as a top-level function, each with a name of its own. As methods they share a few short names,
// which compress far better. A bundler cannot drop a method, so only those move that go wherever their class goes.
import { types as t } from '@babel/core';
import { become } from './expressions.js';
import { contains } from './inline.js';
import { shake } from './shake.js';
import { variablesIn } from './variables.js';

/** For each definition, the roots that lead to it. */
function rootsByName(definitions, roots) {
  const named = new Map(
    [...definitions].map(([name, node]) => [name, [...variablesIn(node)].map((place) => place.name)]),
  );
  const found = new Map([...definitions.keys()].map((name) => [name, []]));
  for (const root of roots) {
    const reached = new Set([root]);
    for (const name of reached) {
      found.get(name)?.push(root);
      for (const other of named.get(name) ?? []) reached.add(other);
    }
  }
  return found;
}

/** The parameters and the body of a function, with `this` for its first parameter. */
export function asMethod({ params: [self, ...params], body }) {
  const isSelf = (node) => t.isIdentifier(node, { name: self.name });
  const needsVariable = (node) =>
    (t.isFunction(node) && contains(node, isSelf)) || (t.isAssignmentExpression(node) && isSelf(node.left));
  if (contains(body, needsVariable))
    body.body.unshift(t.variableDeclaration('var', [t.variableDeclarator(self, t.thisExpression())]));
  else for (const place of variablesIn(body)) if (isSelf(place)) become(place, t.thisExpression());
  return { params, body };
}

/** Whether it is `(a) => { var o = new C(); …; return o; }`. */
function isFactory({ body }, owner) {
  const { id, init } = body?.body?.[0]?.declarations?.[0] ?? {};
  const returnsEarly = () => body.body.slice(0, -1).some((statement) => contains(statement, t.isReturnStatement));
  return (
    t.isNewExpression(init) &&
    init.callee.name === owner &&
    body.body.at(-1).argument?.name === id.name &&
    !returnsEarly()
  );
}

function asConstructor(
  {
    params,
    body: {
      body: [creation, ...rest],
    },
  },
  type,
) {
  const method = asMethod({
    params: [creation.declarations[0].id, ...params],
    body: t.blockStatement(rest.slice(0, -1)),
  });
  if (type.superClass) method.body.body.unshift(t.expressionStatement(t.callExpression(t.super(), [])));
  return t.classMethod('constructor', t.identifier('constructor'), method.params, method.body);
}

/** @param standalone the roots that an application may import alone. It imports the others along with one of these. */
export function moveIntoClasses(definitions, roots, standalone) {
  const { kept, uses } = shake(definitions, roots);
  const reached = rootsByName(kept, roots);
  const made = new Map();
  const extended = new Set();
  const calls = new Map();
  for (const definition of kept.values())
    t.traverseFast(definition, (node) => {
      if (t.isNewExpression(node)) made.set(node.callee.name, (made.get(node.callee.name) ?? 0) + 1);
      extended.add(node.superClass?.name);
      if (t.isCallExpression(node)) calls.set(node.callee.name, [...(calls.get(node.callee.name) ?? []), node]);
    });
  function goesWith(name, owner) {
    const alone = reached.get(owner).filter((root) => standalone.includes(root));
    return (alone.length > 0 ? alone : reached.get(owner)).every((root) => reached.get(name).includes(root));
  }

  for (const [name, definition] of kept) {
    const owner = name.match(/^dt[a-z]*_[^_]+/)?.[0];
    if (
      !owner ||
      !(made.has(owner) || extended.has(owner)) ||
      calls.get(name)?.length !== uses.get(name) ||
      !goesWith(name, owner)
    )
      continue;
    const type = kept.get(owner);
    if (definition.params?.[0]?.name?.startsWith('$this')) {
      for (const call of calls.get(name))
        call.callee = t.memberExpression(call.arguments.shift(), t.identifier(`$${name}`));
      const { params, body } = asMethod(definition);
      type.body.body.push(t.classMethod('method', t.identifier(`$${name}`), params, body));
    } else if (made.get(owner) === 1 && !extended.has(owner) && isFactory(definition, owner)) {
      for (const call of calls.get(name)) Object.assign(call, t.newExpression(t.identifier(owner), call.arguments));
      type.body.body.push(asConstructor(definition, type));
    }
  }
}
