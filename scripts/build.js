// Compiles the Java and writes dist/, unless it is up to date.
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
