// Compiles the Java and writes dist/, unless it is up to date. An install from a git URL runs it as `preprepare`,
// because npm warns whoever installs a tarball that has a `prepare` script.
import './compile.js';
import { bundle } from './bundle.js';
import { whenChanged } from './shell.js';

await whenChanged(
  { inputs: ['package.json', 'scripts', 'src/main/npm', 'target/js'], output: 'dist', stamp: 'target/bundle.stamp' },
  bundle,
);
