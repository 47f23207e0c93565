// Compiles the Java to target/js, unless that is up to date. It needs no package from npm.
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
