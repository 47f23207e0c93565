// Engines compile a function on its first call, on the main thread, unless it stands in parentheses. Then they do it
// while the script streams in, on another. A list calls hundreds of small functions for its first frame, and compiling
// them one by one took longer than all else in it. terser drops such parentheses, so this comes after it.
import { types as t, transformSync } from '@babel/core';

const parenthesise = () => ({
  visitor: {
    VariableDeclarator({ node }) {
      if (t.isArrowFunctionExpression(node.init)) node.init = t.parenthesizedExpression(node.init);
    },
  },
});

/** webpack's minifier keeps any class that extends another, and with it every method, unless it is marked as pure. */
const markClassesPure = () => ({
  visitor: {
    VariableDeclarator({ node }) {
      if (!t.isClassExpression(node.init) || !node.init.superClass) return;
      node.init = t.addComment(t.callExpression(t.arrowFunctionExpression([], node.init), []), 'leading', '#__PURE__');
    },
  },
});

/** A file that is not `forBundlers` is loaded as it is, so nothing is ever dropped from it. */
export function compileEagerly(code, map, { forBundlers }) {
  const options = { babelrc: false, configFile: false, minified: true, sourceMaps: true };
  return transformSync(code, {
    ...options,
    inputSourceMap: map,
    plugins: [parenthesise, ...(forBundlers ? [markClassesPure] : [])],
  });
}
