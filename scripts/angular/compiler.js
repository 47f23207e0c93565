// Angular's compiler and linker. They are installed beside this file, because they need an older TypeScript.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { root } from '../shell.js';

const require = createRequire(import.meta.url);
const binary = (name, command) => {
  const manifest = require.resolve(`${name}/package.json`);
  return join(dirname(manifest), require(manifest).bin[command]);
};

/** TypeScript 5, which still has the `node10` resolution. */
export const olderTypeScript = binary('typescript', 'tsc');

/** Compiles the project that this tsconfig describes, and throws if its types or its templates are wrong. */
export function compileAngular(tsconfig) {
  const args = [binary('@angular/compiler-cli', 'ngc'), '-p', tsconfig];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout + stderr);
}

/** Finishes compiling a module of a library, as an application's build does. */
export async function linkAngular(code, filename) {
  if (!code.includes('ɵɵngDeclare')) return code;
  const [{ transformAsync }, { default: linker }] = await Promise.all([
    import('@babel/core'),
    import('@angular/compiler-cli/linker/babel'),
  ]);
  const options = {
    filename,
    plugins: [linker],
    compact: false,
    configFile: false,
    babelrc: false,
    inputSourceMap: false,
  };
  return (await transformAsync(code, options)).code;
}
