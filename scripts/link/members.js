// Short names for fields and virtual methods.

const letters = (alphabet) => (slot) => alphabet[slot % alphabet.length] + (Math.floor(slot / alphabet.length) || '');
const fieldName = letters('etnirsolaufhcdgpmbvwyxkjqz');
const methodName = letters('ABCDEFGHIJKLMNOPQRSTUVWXYZ');

/**
 * Maps each of TeaVM's member names to a new one. Java is typed, so classes can all use the same few field names,
 * which a general minifier cannot know. Each class's fields are put in the order of their new names.
 *
 * @param uses how often each name occurs
 */
export function shortenMembers(classes, uses) {
  const names = new Map();
  const slotsTaken = new Map();
  const assign = (type) => {
    if (!type) return 0;
    if (!slotsTaken.has(type)) {
      const first = assign(classes.get(type.parent));
      type.fields = type.fields.filter(({ name }) => uses.has(name));
      type.fields.sort((a, b) => a.initial.type.localeCompare(b.initial.type) || uses.get(b.name) - uses.get(a.name));
      type.fields.forEach(({ name }, slot) => {
        if (names.has(name)) throw new Error(`two members are named ${name}`);
        names.set(name, fieldName(first + slot));
      });
      slotsTaken.set(type, first + type.fields.length);
    }
    return slotsTaken.get(type);
  };
  for (const type of classes.values()) assign(type);

  const methods = new Set([...classes.values()].flatMap((type) => type.methods.map(({ name }) => name)));
  [...methods]
    .filter((name) => name.startsWith('$'))
    .forEach((name, slot) => {
      if (names.has(name)) throw new Error(`two members are named ${name}`);
      names.set(name, methodName(slot));
    });
  return names;
}
