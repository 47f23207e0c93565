// The manual's table of the components' props, from the comments in their declarations.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/shell.js';

const declarations = ['index', 'binding/props', 'react']
  .map((name) => readFileSync(join(root, `src/main/npm/${name}.d.ts`), 'utf8'))
  .join('\n');

const quotedIn = (text) => Array.from(text.matchAll(/'(\w+)'/g), ([, name]) => name);
const REPLACED = quotedIn(declarations.match(/type Replaced =[^;]*/)[0]);

/** The members of an interface and of those that it extends, each with its comment. */
function membersOf(type) {
  const [, head, body] = declarations.match(new RegExp(`interface ${type}\\b([^{]*)\\{(\\}|.*?\\n\\})`, 's')) ?? [];
  if (!head) return [];
  const inherited = Array.from(head.matchAll(/(Omit<|Pick<\s*)?(\w+(?:Props|Options)|Parts)\b/g)).flatMap(
    ([, narrowing, parent], place, all) => {
      const rest = head.slice(all[place].index).match(/>,([^>]*)>/)?.[1] ?? '';
      const named = [...quotedIn(rest), ...(rest.includes('Replaced') ? REPLACED : [])];
      return membersOf(parent).filter(([name]) => !narrowing || named.includes(name) === narrowing.startsWith('Pick'));
    },
  );
  const own = Array.from(body.matchAll(/^ {2}\/\*\*(.*?)\*\/\n(?: {2}\/\/[^\n]*\n)? {2}(\w+)/gms), ([, text, name]) => [
    name,
    text.replace(/\s*\n\s*\*?/g, '').trim(),
  ]);
  return [...inherited, ...own];
}

/** As Markdown. A prop that means something else in one component has a row for each meaning. */
export function propsTable() {
  const users = new Map();
  for (const kind of ['List', 'Grid', 'Table', 'Tree'])
    for (const [name, text] of new Map(membersOf(`Virtual${kind}Props`))) {
      const row = `| \`${name}\` | KINDS | ${text.replaceAll('|', '\\|')} |`;
      users.set(row, [...(users.get(row) ?? []), kind.toLowerCase()]);
    }
  const rows = Array.from(users, ([row, kinds]) => row.replace('KINDS', kinds.length === 4 ? 'all' : kinds.join(', ')));
  return ['| Prop | Of | |', '|---|---|---|', ...rows.sort()].join('\n');
}
