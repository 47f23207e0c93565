// Bundles a small application for React, Vue, Svelte or Angular, for the gallery and for the tests.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { compile as compileSvelte } from 'svelte/compiler';
import { compileScript, parse as parseVue } from 'vue/compiler-sfc';
import { compileAngular, linkAngular } from './angular/compiler.js';

const read = (path) => readFileSync(path, 'utf8');

const components = {
  name: 'components',
  setup({ onLoad }) {
    onLoad({ filter: /\.vue$/ }, ({ path }) => ({
      contents: compileScript(parseVue(read(path)).descriptor, { id: path, inlineTemplate: true }).content,
      loader: 'ts',
    }));
    onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compileSvelte(read(path), { filename: path }).js.code,
    }));
    onLoad({ filter: /fesm2022.*\.mjs$/ }, async ({ path }) => ({ contents: await linkAngular(read(path), path) }));
  },
};

/** Compiles Angular files ahead of time, with strict templates, and returns where their JavaScript is. */
export function compileAngularApp(...files) {
  const folder = mkdtempSync(join(dirname(files[0]), 'compiled-'));
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    types: [],
    target: 'es2022',
  };
  const config = {
    compilerOptions: { ...compilerOptions, module: 'es2022', moduleResolution: 'bundler', rootDir: '..', outDir: '.' },
    angularCompilerOptions: { strictTemplates: true },
    files,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  compileAngular(join(folder, 'tsconfig.json'));
  return files.map((file) => join(folder, `${basename(file, '.ts')}.js`));
}

/** `options` are esbuild's. Unless they minify, the frameworks run their development builds. */
export async function bundleApp(options) {
  const { outputFiles } = await build({
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      ...(options.minify && { ngDevMode: 'false', ngJitMode: 'false' }),
    },
    plugins: [components],
    ...options,
  });
  return outputFiles[0].text;
}
