// Merges the pairs of functions that TeaVM writes for one Java member, where the inner one has no other caller.
import { types as t, template } from '@babel/core';

export function contains(node, matches) {
  let found = false;
  t.traverseFast(node, (child) => {
    found ||= matches(child);
  });
  return found;
}

/** The constructor that `(a) => { let o = new C(); constructor(o, a); return o; }` calls, if the node is such. */
export function constructorOf(factory) {
  const [creation, call, result, ...more] = t.isArrowFunctionExpression(factory) ? (factory.body.body ?? []) : [];
  const isFactory = t.isNewExpression(creation?.declarations?.[0].init) && t.isReturnStatement(result) && !more.length;
  const name = isFactory && call.expression?.callee?.name;
  return /__init_\d*$/.test(name) ? name : undefined;
}

export function inlineConstructor(factory, { params: [self, ...parameters], body }) {
  if (contains(body, (node) => t.isReturnStatement(node) || node.left?.name === self.name)) return;
  const creation = factory.body.body[0].declarations[0].init;
  factory.params = parameters;
  factory.body = t.blockStatement([
    template.statement.ast`var ${self} = ${creation};`,
    ...body.body,
    t.returnStatement(self),
  ]);
}

/** The function that `(a, b) => { return other(a, b); }` only forwards to, if the node is such. */
function forwardedBy(node) {
  const [statement, ...more] = (t.isArrowFunctionExpression(node) && node.body.body) || [];
  const call = statement?.argument ?? statement?.expression;
  const forwards =
    !more.length &&
    t.isCallExpression(call) &&
    call.arguments.length === node.params.length &&
    call.arguments.every((argument, i) => t.isIdentifier(argument, { name: node.params[i].name }));
  return forwards ? call.callee.name : undefined;
}

/** Has every caller of a function that only forwards call its target. */
export function skipForwarders(definitions) {
  for (const definition of definitions.values()) {
    t.traverseFast(definition, (node) => {
      const target = t.isCallExpression(node) && forwardedBy(definitions.get(node.callee.name));
      if (definitions.has(target)) node.callee = t.identifier(target);
    });
  }
}
