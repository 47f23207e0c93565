// A folder outside the checkout with the packed package in it, as an application has it.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { root } from '../../../../scripts/shell.js';
import { engineName } from './engines.js';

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
    // Not every package lets its manifest be resolved.
    symlinkSync(
      require.resolve
        .paths(name)
        .map((place) => join(place, name))
        .find(existsSync),
      link,
    );
  }
  for (const file of files) cpSync(join(root, 'src/test/browser/page', file), join(folder, basename(file)));
  return folder;
}

/** Runs in the page: anything that a framework logs fails the case. */
export function failOnLogs() {
  for (const level of ['error', 'warn']) console[level] = (...words) => reportError(new Error(words.join(' ')));
}

/**
 * A function for each version of a framework, which calls `install` when it is first used. What differs between the versions
 * does not depend on the engine, so only Chromium has the oldest.
 */
export function versionsOf(install) {
  function onFirstUse(from) {
    let installed;
    return () => {
      installed ??= install(from);
      return installed;
    };
  }
  return { newest: onFirstUse('.'), oldest: engineName === 'chromium' && onFirstUse('src/test/oldest') };
}
