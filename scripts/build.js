// Compiles the Java and writes dist/, unless it is up to date. An install from a git URL runs it as `preprepare`,
// because npm warns whoever installs a tarball that has a `prepare` script.
import { bundle } from './bundle.js';
import { run, whenChanged } from './shell.js';

await whenChanged({ inputs: ['pom.xml', 'src/main/java'], output: 'target/js', stamp: 'target/compile.stamp' }, () => {
  console.error('Compiling the Java…');
  run('mvn', [
    '-B',
    '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
    'compile',
    'org.teavm:teavm-maven-plugin:compile@all',
  ]);
});
await whenChanged(
  { inputs: ['package.json', 'scripts', 'src/main/npm', 'target/js'], output: 'dist', stamp: 'target/bundle.stamp' },
  bundle,
);
