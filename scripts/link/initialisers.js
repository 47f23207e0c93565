// TeaVM runs a class's static initialiser at its first use, by a call in every function that uses the class. Ours only
// make constants, so the calls are taken out and the initialisers run once, at import.
import { types as t } from '@babel/core';
import { isOurs } from './runtime.js';
import { shake } from './shake.js';

const TRIGGER = '_$callClinit';
const isTrigger = (name) => name?.endsWith(TRIGGER) && isOurs(name);
const initialiserOf = (trigger) => `${trigger.slice(0, -TRIGGER.length)}__clinit_`;

/** The initialisers that the roots can reach, each after those that it uses. */
function inRunningOrder(definitions, roots) {
  const ordered = new Set();
  const triggersIn = (names) => [...shake(definitions, names).kept.keys()].filter(isTrigger);
  function visit(trigger, waiting) {
    const initialiser = initialiserOf(trigger);
    if (waiting.includes(initialiser))
      throw new Error(`static initialisers use each other, so none can run first: ${waiting.join(', ')}`);
    if (ordered.has(initialiser)) return;
    for (const used of triggersIn([initialiser])) if (used !== trigger) visit(used, [...waiting, initialiser]);
    ordered.add(initialiser);
  }
  for (const trigger of triggersIn(roots)) visit(trigger, []);
  return [...ordered];
}

/** Takes the calls out of the definitions, and returns the names of the initialisers to run in their place. */
export function hoistInitialisers(definitions, roots) {
  for (const name of definitions.keys()) if (isTrigger(name)) definitions.set(name, t.nullLiteral());
  const initialisers = inRunningOrder(definitions, roots);
  for (const definition of definitions.values()) {
    t.traverseFast(definition, (node) => {
      if (t.isExpressionStatement(node) && isTrigger(node.expression.callee?.name))
        node.expression = t.buildUndefinedNode();
    });
  }
  return initialisers;
}
