// The scripts that the benchmark's pages load, one for each library.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/shell.js';

async function bundle(name, contents, more) {
  const outfile = join(root, `target/bench/${name}.js`);
  await build({
    stdin: { contents, resolveDir: join(root, 'src/bench') },
    outfile,
    bundle: true,
    minify: !process.env.TEALIST_DEBUG,
    loader: { '.css': 'text', '.wasm': 'binary' },
    external: ['node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...more,
  });
  return pathToFileURL(outfile).href;
}

const exposing = (library) => `import { expose } from './page.js'; expose(${library});`;

/** The address of a script with the library and the benchmark's own code. */
export const bundleWhole = (library) =>
  bundle(library, `import * as library from './libraries/${library}.js'; ${exposing('library')}`);

/** For the cold scene: the benchmark's code with no library, and a library's plain list by itself. */
export const bundleHarness = () => bundle('harness', exposing('{ mount() {} }'));
export const bundleList = (library) =>
  bundle(`${library}-cold`, `export { mount } from './libraries/${library}.js';`, { globalName: 'cold' });
