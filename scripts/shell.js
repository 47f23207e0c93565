// What the build scripts share. It imports no package, because it runs before any is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

export function fail(message) {
  console.error(message);
  process.exit(1);
}

const SHELL = process.platform === 'win32';

function failureOf(command, args, { status, error }) {
  if (error?.code === 'ENOENT') return `${command} was not found. Building tealist needs JDK 17, Maven and Node 20.`;
  return status === 0 ? undefined : `${command} ${args.join(' ')} failed.`;
}

/** Runs a command in the project's root, and ends the script if it fails. Its output goes to standard error. */
export function run(command, args, env = {}) {
  const options = { cwd: root, stdio: ['ignore', 2, 2], env: { ...process.env, ...env }, shell: SHELL };
  const failure = failureOf(command, args, spawnSync(command, args, options));
  if (failure) fail(failure);
}

/** Like `run`, but the script goes on meanwhile. The promise is rejected if the command fails. */
export async function runBeside(command, args) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 1, 2], shell: SHELL });
  const result = await once(child, 'close').then(
    ([status]) => ({ status }),
    (error) => ({ error }),
  );
  const failure = failureOf(command, args, result);
  if (failure) throw new Error(failure);
}

function addToHash(hash, path) {
  if (statSync(path).isDirectory()) {
    for (const name of readdirSync(path)
      .filter((entry) => entry !== 'node_modules')
      .sort())
      addToHash(hash.update(name), join(path, name));
  } else {
    hash.update(readFileSync(path));
  }
  return hash;
}

/** Does the work unless the inputs are what they were the last time, and the output is still there. */
export async function whenChanged({ inputs, output, stamp }, work) {
  const digest = inputs.reduce((hash, input) => addToHash(hash, join(root, input)), createHash('sha256')).digest('hex');
  const stampPath = join(root, stamp);
  if (existsSync(join(root, output)) && existsSync(stampPath) && readFileSync(stampPath, 'utf8') === digest) return;
  rmSync(stampPath, { force: true });
  await work();
  mkdirSync(dirname(stampPath), { recursive: true });
  writeFileSync(stampPath, digest);
}
