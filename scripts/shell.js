// What the build scripts share. It imports no package, because it runs before any is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..');

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command in the project's root, and ends the script if it fails. Its output goes to standard error. */
export function run(command, args, env = {}) {
  const options = { cwd: root, stdio: ['ignore', 2, 2], env: { ...process.env, ...env } };
  const { status, error } = spawnSync(command, args, { ...options, shell: process.platform === 'win32' });
  if (error?.code === 'ENOENT') fail(`${command} was not found. Building tealist needs JDK 17, Maven and Node 20.`);
  if (status !== 0) fail(`${command} ${args.join(' ')} failed.`);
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
