// Merges the pairs of functions that TeaVM writes for one Java member, where the inner one has no other caller.
import { types as t, template } from '@babel/core';

function contains(node, matches) {
  let found = false;
  t.traverseFast(node, (child) => {
    found ||= matches(child);
  });
  return found;
}

/** `method(a) { return target(this, a); }` becomes the target's own body. */
export function inlineMethod(method, target) {
  const [self, ...parameters] = target.params;
  method.params = parameters;
  method.body = t.blockStatement([template.statement.ast`var ${self} = this;`, ...target.body.body]);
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
