// Fails the build for Java that would link, and then go wrong at run time.
import { types as t } from '@babel/core';
import { isAllowed, isOurs } from './runtime.js';

const ADVICE = 'Write it another way, or see scripts/link/runtime.js.';

const membersOf = ({ fields, methods }) => [...fields, ...methods].map(({ name }) => name);

/** The members that every object they can be asked of still has once it is linked. */
function safeMembers(classes) {
  const safe = new Set([...classes.values()].filter(({ name }) => isAllowed(name)).flatMap(membersOf));
  // TeaVM lists a method under String if a call may reach one, which is now a JavaScript string.
  for (const name of membersOf(classes.get('jl_String'))) if (name !== '$equals') safe.delete(name);
  return safe;
}

/** The class library is checked by its names, and by its members too, as TeaVM inlines small methods. */
export function verify(kept, classes) {
  const safe = safeMembers(classes);
  // Our own code first, so that the message names the place to change.
  const definitions = [...kept].sort(([a], [b]) => isOurs(b) - isOurs(a));
  for (const [user, definition] of definitions) {
    t.traverseFast(definition, (node) => {
      if (t.isIdentifier(node) && kept.has(node.name) && !isAllowed(node.name))
        throw new Error(`${user} needs ${node.name}, which cannot be linked. ${ADVICE}`);
      const member = t.isMemberExpression(node) && !node.computed ? node.property.name : '';
      if (member.startsWith('$') && !safe.has(member))
        throw new Error(`${user} needs the member ${member}, which cannot be linked. ${ADVICE}`);
    });
  }
}
