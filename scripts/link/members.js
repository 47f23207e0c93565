// Short names for fields and virtual methods.
import { types as t } from '@babel/core';

const letters = (alphabet) => (slot) => alphabet[slot % alphabet.length] + (Math.floor(slot / alphabet.length) || '');
const fieldName = letters('etnirsolaufhcdgpmbvwyxkjqz');
const methodName = letters('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/**
 * Renames the members whose names TeaVM made, which begin with `$`. Java is typed, so all classes can use the same few
 * field names, which a general minifier cannot know.
 *
 * @param uses how often each name occurs
 */
export function shortenMembers(definitions, uses) {
  const names = new Map();
  const methods = new Set();
  const slotsTaken = new Map();

  function give(name, short) {
    if (names.has(name)) throw new Error(`two members are named ${name}`);
    names.set(name, short);
  }

  function nameFields(type) {
    if (!type) return 0;
    if (!slotsTaken.has(type)) {
      const first = nameFields(definitions.get(type.superClass?.name));
      const members = type.body.body;
      const fields = members.filter((member) => t.isClassProperty(member));
      // In this order the declarations of all classes begin alike, and compress well.
      const kind = (field) => field.value?.type ?? '';
      fields.sort(
        (a, b) => kind(a).localeCompare(kind(b)) || (a.value ? uses.get(b.key.name) - uses.get(a.key.name) : 0),
      );
      for (const [slot, { key }] of fields.entries()) give(key.name, fieldName(first + slot));
      const others = members.filter((member) => !fields.includes(member));
      for (const { key } of others) if (key.name.startsWith('$')) methods.add(key.name);
      type.body.body = [...fields.filter((field) => field.value), ...others];
      slotsTaken.set(type, first + fields.length);
    }
    return slotsTaken.get(type);
  }

  for (const node of definitions.values()) if (t.isClassExpression(node)) nameFields(node);
  for (const [slot, name] of [...methods].entries()) give(name, methodName(slot));
  for (const definition of definitions.values()) {
    t.traverseFast(definition, (node) => {
      const member = node.computed ? null : (node.property ?? node.key);
      if (names.has(member?.name)) member.name = names.get(member.name);
    });
  }
}
