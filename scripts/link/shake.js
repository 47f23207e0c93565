// Finds which of the module's top-level definitions are needed.
import { types as t } from '@babel/core';

/** The definitions that the roots lead to, in their first order, and how often each name occurs in them. */
export function shake(definitions, roots) {
  const uses = new Map();
  const queue = [...roots];
  for (let name = queue.pop(); name; name = queue.pop()) {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    if (uses.get(name) === 1)
      t.traverseFast(definitions.get(name), (node) => t.isIdentifier(node) && queue.push(node.name));
  }
  return { kept: new Map([...definitions].filter(([name]) => uses.has(name))), uses };
}
