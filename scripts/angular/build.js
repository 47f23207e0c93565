// Builds tealist/angular in Angular's package format: partially compiled, and flattened into a module for each entry point and one that they share.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../shell.js';
import { compileAngular } from './compiler.js';

/** The rest of the package stays in its own modules, which the flattened one finds at the same relative paths. */
const restOfPackage = {
  name: 'rest of the package',
  setup: ({ onResolve }) => onResolve({ filter: /^\.\.\// }, ({ path }) => ({ path, external: true })),
};

export async function buildAngular() {
  const compiled = join(root, 'target/angular');
  rmSync(compiled, { recursive: true, force: true });
  compileAngular('scripts/angular/tsconfig.json');
  await build({
    entryPoints: { 'tealist-angular': 'angular/index.js', 'tealist-angular-core': 'angular/core.js' },
    absWorkingDir: compiled,
    outdir: join(root, 'dist/fesm2022'),
    outExtension: { '.js': '.mjs' },
    splitting: true,
    chunkNames: 'shared',
    bundle: true,
    format: 'esm',
    // Angular's linker looks for its own names, which are not ASCII.
    charset: 'utf8',
    packages: 'external',
    plugins: [restOfPackage],
  });
  cpSync(join(compiled, 'angular'), join(root, 'dist/angular'), {
    recursive: true,
    filter: (path) => !path.endsWith('.js'),
  });
}
