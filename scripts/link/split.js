// Bundlers split an application only between modules, so in one module each route would get all that any route uses. This
// puts each definition into the module for the set of exports that reach it.
import { types as t, traverse } from '@babel/core';

/** A smaller module costs more in imports than it saves, so it joins one that more exports need. */
const LEAST_LENGTH = 4000;
/** How much code that it does not need an export may get by that. */
const MOST_EXTRA_LENGTH = 6000;

/** Each top-level variable, with its statement and the variables that it cannot be without. */
function readDefinitions(ast) {
  const definitions = new Map();
  traverse(ast, {
    Program(program) {
      const statements = program.node.body.filter((statement) => t.isDeclaration(statement) && !statement.specifiers);
      const nameOf = (statement) => (statement.id ?? statement.declarations?.[0].id)?.name;
      for (const statement of statements)
        definitions.set(nameOf(statement), { statement, needs: new Set(), users: new Set() });
      const ownerOf = (path) => nameOf(path.find(({ parentPath }) => parentPath === program).node);
      for (const [name, { referencePaths, constantViolations }] of Object.entries(program.scope.bindings)) {
        for (const path of [...referencePaths, ...constantViolations]) definitions.get(ownerOf(path))?.needs.add(name);
        // Only a variable's own module can assign it.
        for (const path of constantViolations) definitions.get(name).needs.add(ownerOf(path));
      }
      program.stop();
    },
  });
  return definitions;
}

/** The definitions that these lead to, and that this export does not get yet. */
function lackedBy(user, names, definitions) {
  const reached = new Set(names);
  for (const name of reached)
    for (const other of definitions.get(name).needs) if (!definitions.get(other).users.has(user)) reached.add(other);
  return Array.from(reached, (name) => definitions.get(name)).filter(({ users }) => !users.has(user));
}

function lengthOf({ statement }) {
  const { start, end } = statement.declarations?.[0] ?? statement;
  return end - start || 0;
}

function groupByUsers(definitions) {
  const groups = new Map();
  for (const [name, definition] of definitions) {
    const { users } = definition;
    const key = [...users].sort().join();
    const group = groups.get(key) ?? groups.set(key, { users, names: [], length: 0 }).get(key);
    group.names.push(name);
    group.length += lengthOf(definition);
  }
  return [...groups.values()].filter(({ users }) => users.size > 0);
}

/** Returns the groups. One that needs another has no user that the other lacks, so the modules have no cycle. */
function mergeSmallGroups(definitions) {
  const extra = new Map();
  /** False if that would give one of the wider group's exports too much. */
  function merge(small, wider) {
    const added = [...wider.users].filter((user) => !small.users.has(user));
    if (added.length === 0 || small.users.size + added.length > wider.users.size) return false;
    const lacked = added.map((user) => lackedBy(user, small.names, definitions));
    const totals = added.map((user, i) => lacked[i].reduce((sum, one) => sum + lengthOf(one), extra.get(user) ?? 0));
    if (totals.some((total) => total > MOST_EXTRA_LENGTH)) return false;
    for (const [i, user] of added.entries()) {
      extra.set(user, totals[i]);
      for (const { users } of lacked[i]) users.add(user);
    }
    return true;
  }
  const tried = new Set();
  for (;;) {
    const groups = groupByUsers(definitions).sort((a, b) => a.users.size - b.users.size);
    const [small] = groups
      .filter(({ length, names }) => length < LEAST_LENGTH && !tried.has(names[0]))
      .sort((a, b) => a.length - b.length);
    if (!small) return groups.reverse();
    if (!groups.some((wider) => merge(small, wider))) tried.add(small.names[0]);
  }
}

/**
 * @param ast a module in which each statement declares one variable and does nothing else, followed by its exports
 * @returns the statements of each module by its path. `entry` only passes the exports on.
 */
export function split(ast, entry, folder) {
  const definitions = readDefinitions(ast);
  const exported = ast.program.body.flatMap(({ specifiers = [] }) => specifiers);
  for (const { local, exported: name } of exported)
    for (const { users } of lackedBy(name.name, [local.name], definitions)) users.add(name.name);
  const groups = mergeSmallGroups(definitions);
  const fileOf = (name) => `${groups.findIndex(({ names }) => names.includes(name)) + 1}.js`;
  const files = new Map([...definitions.keys()].map((name) => [name, fileOf(name)]));
  const shared = new Set(exported.map(({ local }) => local.name));
  const id = t.identifier;
  const modules = groups.map(({ names }, place) => {
    const foreign = [...new Set(names.flatMap((name) => [...definitions.get(name).needs]))].filter(
      (name) => !names.includes(name),
    );
    for (const name of foreign) shared.add(name);
    // In the order of the files, which a bundler then keeps: like code compresses best side by side.
    const imports = groups.slice(0, place).flatMap((_, other) => {
      const wanted = foreign.filter((name) => files.get(name) === `${other + 1}.js`);
      const specifiers = wanted.map((name) => t.importSpecifier(id(name), id(name)));
      return wanted.length > 0 ? t.importDeclaration(specifiers, t.stringLiteral(`./${other + 1}.js`)) : [];
    });
    return { names, statements: [...imports, ...names.map((name) => definitions.get(name).statement)] };
  });
  const exportsOf = (names) =>
    t.exportNamedDeclaration(
      null,
      names.filter((name) => shared.has(name)).map((name) => t.exportSpecifier(id(name), id(name))),
    );
  return new Map([
    [
      entry,
      exported.map((one) =>
        t.exportNamedDeclaration(null, [one], t.stringLiteral(`./${folder}/${files.get(one.local.name)}`)),
      ),
    ],
    ...modules.map(({ names, statements }, place) => [`${folder}/${place + 1}.js`, [...statements, exportsOf(names)]]),
  ]);
}
