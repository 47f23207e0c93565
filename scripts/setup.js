// Installs the development dependencies, unless they are there already.
import { run, whenChanged } from './shell.js';

await whenChanged({ inputs: ['package-lock.json'], output: 'node_modules', stamp: 'node_modules/.tealist-stamp' }, () =>
  run('npm', ['ci', '--ignore-scripts', '--include=dev']),
);
