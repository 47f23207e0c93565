// Short names for fields and virtual methods.
import { types as t } from '@babel/core';

const letters = (alphabet) => (slot) => alphabet[slot % alphabet.length] + (Math.floor(slot / alphabet.length) || '');
const fieldName = letters('etnirsolaufhcdgpmbvwyxkjqz');
const methodName = letters('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/** For each virtual method, the lowest number that no other method of any class which has it has been given. */
function methodSlots(definitions, uses) {
  const methodsOf = (type) => [
    ...(type.superClass ? methodsOf(definitions.get(type.superClass.name)) : []),
    ...type.body.body.filter((member) => t.isClassMethod(member)).map(({ key }) => key.name),
  ];
  const companions = new Map();
  for (const type of [...definitions.values()].filter((node) => t.isClassExpression(node))) {
    // $rt_equals asks any object whether it has equals, so no other method may share that name.
    const methods = ['$equals', ...methodsOf(type).filter((name) => name.startsWith('$'))];
    for (const name of methods) companions.set(name, [...(companions.get(name) ?? []), ...methods]);
  }
  const slots = new Map();
  for (const name of [...companions.keys()].sort((a, b) => uses.get(b) - uses.get(a))) {
    const taken = new Set(companions.get(name).map((other) => slots.get(other)));
    let slot = 0;
    while (taken.has(slot)) slot++;
    slots.set(name, slot);
  }
  return slots;
}

/**
 * Renames the members whose names TeaVM made, which begin with `$`. Java is typed, so all classes can use the same few
 * names, which a general minifier cannot know.
 *
 * @param uses how often each name occurs
 */
export function shortenMembers(definitions, uses) {
  const names = new Map();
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
      type.body.body = [...fields.filter((field) => field.value), ...others];
      slotsTaken.set(type, first + fields.length);
    }
    return slotsTaken.get(type);
  }

  for (const node of definitions.values()) if (t.isClassExpression(node)) nameFields(node);
  for (const [name, slot] of methodSlots(definitions, uses)) give(name, methodName(slot));
  for (const definition of definitions.values()) {
    t.traverseFast(definition, (node) => {
      const member = node.computed ? null : (node.property ?? node.key);
      if (names.has(member?.name)) member.name = names.get(member.name);
    });
  }
}
