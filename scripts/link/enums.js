// An enum with no members of its own needs no class, and its constants need their names only if something reads a name.
import { types as t } from '@babel/core';
import { become } from './expressions.js';
import { contains } from './inline.js';

/** Takes out of an enum's static initialiser the array for `values()`. */
function dropValues(owner, statements) {
  const from = statements.findIndex(({ expression }) => expression?.right?.callee?.name === '$rt_createArray');
  const to = statements.findIndex(({ expression }) => expression?.left?.name === `${owner}_$VALUES`);
  if (from >= 0 && to > from) statements.splice(from, to + 1 - from);
}

/** @param uses how often each name occurs */
export function simplifyEnums({ kept, uses }) {
  const fields = kept.get('jl_Enum')?.body.body.map(({ key }) => key.name);
  // A field that nothing reads occurs twice: in Enum, and in its constructor.
  const isRead = ({ key }) => uses.get(key.name) > 2;
  const isTestedFor = (owner) =>
    [...kept.values()].some((one) =>
      contains(one, (node) => node.operator === 'instanceof' && node.right.name === owner),
    );
  for (const [owner, type] of kept) {
    const initialiser = type?.superClass?.name === 'jl_Enum' && kept.get(`${owner}__clinit_`);
    if (!initialiser) continue;
    if (uses.get(`${owner}_$VALUES`) === 1) dropValues(owner, initialiser.body.body);
    if (type.body.body.length > 0 || isTestedFor(owner)) continue;
    t.traverseFast(initialiser, (node) => {
      if (!node.callee?.name?.startsWith(`${owner}__init_`)) return;
      const members = fields.map((name, at) => t.objectProperty(t.identifier(name), node.arguments[at]));
      become(node, t.objectExpression(members.filter(isRead)));
    });
  }
}
