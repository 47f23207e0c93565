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

export function compileEagerly(code, map) {
  const options = { babelrc: false, configFile: false, minified: true, sourceMaps: true };
  return transformSync(code, { ...options, inputSourceMap: map, plugins: [parenthesise] });
}
