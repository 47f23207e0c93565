// A folder outside the checkout with the packed package in it, as an application has it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { root } from '../../../../scripts/shell.js';

/** `packages` are linked in from where `from` finds them. `files` are copied from src/test/browser/page. */
export function makeApplication({ packages, files = [], from = '.' }) {
  const folder = mkdtempSync(join(tmpdir(), 'tealist-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const installed = join(folder, 'node_modules/tealist');
  mkdirSync(installed, { recursive: true });
  const args = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
  const [{ filename }] = JSON.parse(execFileSync('npm', args, { cwd: root, encoding: 'utf8' }));
  execFileSync('tar', ['-xzf', join(folder, filename), '--strip-components=1', '-C', installed]);
  const require = createRequire(join(root, from, 'package.json'));
  for (const name of packages) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(dirname(require.resolve(`${name}/package.json`)), link);
  }
  for (const file of files) cpSync(join(root, 'src/test/browser/page', file), join(folder, basename(file)));
  return folder;
}

/** Runs in the page: anything that a framework logs fails the case. */
export function failOnLogs() {
  for (const level of ['error', 'warn']) console[level] = (...words) => reportError(new Error(words.join(' ')));
}
