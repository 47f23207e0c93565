// TeaVM uses each local variable for many unrelated values, so a minifier cannot tell that a value is used only once.
// This gives each value a variable of its own.
import { types as t } from '@babel/core';
import { contains } from './inline.js';

/** For each variable, the assignments that it may have its value from. Null where the code cannot be reached. */
function join(a, b) {
  if (!a || !b) return a ?? b;
  return new Map([...a].map(([name, sources]) => [name, new Set([...sources, ...b.get(name)])]));
}

/** Groups the places where a variable is named. Two are in one group if a value can get from one to the other. */
function groupPlaces(body, declared) {
  const groups = new Map();
  const groupOf = (place) => groups.get(place) ?? groups.set(place, [place]).get(place);
  const jumps = new Map();
  const takeJumps = (key) => [jumps.get(key) ?? null, jumps.delete(key)][0];

  function read(node, state) {
    for (const place of variablesIn(node))
      for (const source of state?.get(place.name) ?? []) {
        const [from, to] = [groupOf(place), groupOf(source)];
        if (from !== to) for (const moved of from) to.push(moved) && groups.set(moved, to);
      }
    return state;
  }

  function loop(node, state, label) {
    const outer = ['break', 'continue'].map(takeJumps);
    let entry = state;
    for (let round = 0; round < 2; round++) {
      const end = run(node.body, read(node.test, entry));
      entry = join(join(entry, end), join(takeJumps('continue'), takeJumps(`continue${label}`)));
    }
    const exit = join(t.isBooleanLiteral(node.test) ? null : entry, takeJumps('break'));
    jumps.set('break', outer[0]).set('continue', outer[1]);
    return exit;
  }

  function choose({ discriminant, cases }, state) {
    const outer = takeJumps('break');
    read(discriminant, state);
    const end = cases.reduce((last, { consequent }) => run(t.blockStatement(consequent), join(last, state)), null);
    const exit = join(join(end, state), takeJumps('break'));
    jumps.set('break', outer);
    return exit;
  }

  function run(node, state, label) {
    switch (node?.type) {
      case 'BlockStatement':
        return node.body.reduce((before, statement) => run(statement, before), state);
      case 'IfStatement':
        return join(run(node.consequent, read(node.test, state)), run(node.alternate, state));
      case 'LabeledStatement':
        return join(run(node.body, state, node.label.name), takeJumps(`break${node.label.name}`));
      case 'WhileStatement':
        return loop(node, state, label);
      case 'SwitchStatement':
        return choose(node, state);
      case 'BreakStatement':
      case 'ContinueStatement': {
        const key = (t.isBreakStatement(node) ? 'break' : 'continue') + (node.label?.name ?? '');
        jumps.set(key, join(jumps.get(key), state));
        return null;
      }
      case 'ReturnStatement':
        read(node, state);
        return null;
      case 'VariableDeclaration':
        return state;
      default: {
        const target = assignedBy(node);
        if (!state?.has(target?.name)) return read(node, state);
        groupOf(target);
        return new Map(read(node.expression.right, state)).set(target.name, new Set([target]));
      }
    }
  }

  run(body, new Map(declared.map((place) => [place.name, new Set([place])])));
  return new Set(groups.values());
}

export const assignedBy = (statement) =>
  t.isAssignmentExpression(statement?.expression, { operator: '=' }) ? statement.expression.left : undefined;

/** The identifiers in a node that are not the names of properties. */
export function variablesIn(node) {
  const found = new Set();
  const properties = new Set();
  t.traverseFast(node, (child) => {
    if (t.isIdentifier(child) && !properties.has(child)) found.add(child);
    else if (!child.computed) properties.add(child.property ?? child.key);
  });
  return found;
}

const KNOWN = /^(Block|If|Labeled|While|Switch|Break|Continue|Return|Expression|Empty)Statement$/;

/** Whether the function is as TeaVM writes them: its variables are declared first, and only statements assign them. */
function isPlain({ params, body }) {
  const statements = new Set();
  const isOther = (node) => {
    if (t.isExpressionStatement(node)) statements.add(node.expression);
    if (t.isVariableDeclaration(node)) return node !== body.body[0] || node.declarations.some(({ init }) => init);
    if (t.isAssignmentExpression(node))
      return t.isIdentifier(node.left) && !(statements.has(node) && node.operator === '=');
    return t.isFunction(node) || t.isUpdateExpression(node) || (t.isStatement(node) && !KNOWN.test(node.type));
  };
  return t.isBlockStatement(body) && params.every((name) => t.isIdentifier(name)) && !contains(body, isOther);
}

let count = 0;

export function splitVariables(definition) {
  if (!t.isArrowFunctionExpression(definition) || !isPlain(definition)) return false;
  const { params, body } = definition;
  const locals = t.isVariableDeclaration(body.body[0]) ? body.body.shift().declarations.map(({ id }) => id) : [];
  const names = [];
  for (const group of groupPlaces(body, [...params, ...locals])) {
    const name = `${group[0].name}$${++count}`;
    if (!group.some((place) => params.includes(place))) names.push(name);
    for (const place of group) place.name = name;
  }
  const declarators = names.map((name) => t.variableDeclarator(t.identifier(name)));
  if (names.length > 0) body.body.unshift(t.variableDeclaration('var', declarators));
  return true;
}

/** Where each of a function's own variables is given a value, as a parameter too, and where it is read. */
export function placesOf({ params, body }) {
  const [first, ...rest] = body.body;
  const hasLocals = t.isVariableDeclaration(first);
  const assignments = new Map([
    ...params.map((name) => [name.name, [name]]),
    ...(hasLocals ? first.declarations : []).map(({ id }) => [id.name, []]),
  ]);
  const reads = new Map([...assignments.keys()].map((name) => [name, []]));
  const code = t.blockStatement(hasLocals ? rest : body.body);
  const targets = new Set();
  t.traverseFast(code, (node) => void (t.isAssignmentExpression(node) && targets.add(node.left)));
  for (const place of variablesIn(code)) (targets.has(place) ? assignments : reads).get(place.name)?.push(place);
  return { assignments, reads };
}

/** Gives one name to variables that are never needed at the same time, as few names compress best. */
export function mergeVariables(definition) {
  const { params, body } = definition;
  const { assignments, reads } = placesOf(definition);
  if (t.isVariableDeclaration(body.body[0])) body.body.shift();
  const times = new Map(params.map((name) => [name, 0]));
  const loops = [];
  let now = 0;
  t.traverse(body, {
    enter(node) {
      times.set(node, ++now);
    },
    exit(node) {
      // A variable gets its value once that has been worked out.
      if (t.isAssignmentExpression(node)) times.set(node.left, ++now);
      if (t.isWhileStatement(node)) loops.push([times.get(node), ++now]);
    },
  });
  const lives = [...assignments].map(([name, set]) => {
    const places = [...set, ...reads.get(name)];
    let from = Math.min(...places.map((place) => times.get(place)));
    let to = Math.max(...places.map((place) => times.get(place)));
    for (const [start, end] of loops) {
      if (from < start && to > start) to = Math.max(to, end);
      else if (from > start && from < end && to > end) from = start;
    }
    // The first parameter may yet become `this`.
    return { name, places, from, to: /^(var\$0|\$this)\$/.test(name) ? Infinity : to };
  });
  const slots = [];
  for (const life of lives.filter(({ places }) => places.length > 0).sort((a, b) => a.from - b.from)) {
    const slot = slots.find(({ to }) => to < life.from);
    if (slot) slot.to = life.to;
    else slots.push(life);
    for (const place of life.places) place.name = (slot ?? life).name;
  }
  const locals = slots.filter(({ name }) => !params.some((param) => param.name === name));
  if (locals.length > 0)
    body.body.unshift(
      t.variableDeclaration(
        'var',
        locals.map(({ name }) => t.variableDeclarator(t.identifier(name))),
      ),
    );
}
