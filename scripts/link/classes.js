// Turns TeaVM's constructor functions and metadata tables into ES classes, which a minifier can shake and compress.
import { types as t, template } from '@babel/core';

const isCallTo = (node, name) => t.isCallExpression(node) && t.isIdentifier(node.callee, { name });

/** A method is a call of one of the runtime's wrappers, or with more than four parameters a function that forwards. */
function targetOf(method) {
  if (t.isCallExpression(method)) return method.arguments[0].name;
  const [statement] = method.body.body;
  return (statement.expression ?? statement.argument).callee.name;
}

/** Reads the `$rt_metadata` tables: each class's parent, static initialiser and virtual methods. */
function readMetadata(statements, definitions) {
  const classes = new Map();
  for (const { expression } of statements.filter((statement) => isCallTo(statement.expression, '$rt_metadata'))) {
    const cells = [...expression.arguments[0].elements];
    while (cells.length > 0) {
      const name = cells.shift().name;
      if (t.isStringLiteral(cells.shift())) cells.shift();
      const [parent, , , , , table] = cells.splice(0, 6);
      const methods = [];
      for (let i = 0; i < (table.elements?.length ?? 0); i += 2) {
        for (const alias of table.elements[i].elements ?? [table.elements[i]]) {
          methods.push({ name: alias.value, target: targetOf(table.elements[i + 1]), kind: 'method' });
        }
      }
      classes.set(name, { name, parent: parent.name, methods, fields: readFields(definitions.get(name)) });
    }
  }
  return classes;
}

function readFields(definition) {
  const statements = t.isFunctionDeclaration(definition) ? definition.body.body : [];
  return statements
    .filter(({ expression }) => t.isAssignmentExpression(expression) && expression.left.property.name !== '$id$')
    .map(({ expression }) => ({ name: expression.left.property.name, initial: expression.right }));
}

/** Reads the block that puts `@JSExport` and functor methods on prototypes. */
function readExportedMethods(statements, classes) {
  const block = statements.find(({ expression }) => t.isArrowFunctionExpression(expression?.callee));
  let owner;
  for (const { expression } of block.expression.callee.body.body.slice(1)) {
    if (t.isCallExpression(expression)) {
      const [, name, descriptor] = expression.arguments;
      owner.methods.push({ name: name.value, target: descriptor.properties[0].value.arguments[0].name, kind: 'get' });
    } else if (t.isIdentifier(expression.left)) {
      owner = classes.get(expression.right.object.name);
    } else {
      owner.methods.push({
        name: expression.left.property.name,
        target: expression.right.arguments[0].name,
        kind: 'method',
      });
    }
  }
}

export function readClasses(statements, definitions) {
  const classes = readMetadata(statements, definitions);
  readExportedMethods(statements, classes);
  return classes;
}

export function toClassExpression({ name, parent, fields, methods }, definitions) {
  // A lambda's captures are assigned as soon as it is made. Of Object's methods only equals can be linked, and $rt_equals has that.
  const isLambda = name.includes('$lambda$');
  const members = [
    ...fields.map((field) => t.classProperty(t.identifier(field.name), isLambda ? null : field.initial)),
    ...methods.map((method) => {
      const parameters = definitions
        .get(method.target)
        .params.slice(1)
        .map((_, i) => t.identifier(`p${i}`));
      const forward = template.statement.ast`return ${t.identifier(method.target)}(this, ${parameters});`;
      return t.classMethod(method.kind, t.identifier(method.name), parameters, t.blockStatement([forward]));
    }),
  ];
  return t.classExpression(
    null,
    parent && !['jl_Object', 'jl_Record'].includes(parent) ? t.identifier(parent) : null,
    t.classBody(members),
  );
}
