// Builds the Spring Boot application in webapp/spring against the installed WebJar. With --start, it runs that too.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildData, dataFolder } from '../webapp/build/data.js';
import { root, run, whenChanged } from './shell.js';

const folder = join(root, 'target/spring-sample');

/** The arguments for `java`. The quick compiler alone has it start sooner. */
export const springArguments = [
  '-XX:TieredStopAtLevel=1',
  '-jar',
  join(folder, 'target/cities.jar'),
  `--cities.file=${join(dataFolder, 'cities.json')}`,
];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildData();
  const inputs = ['pom.xml', 'dist/elements.min.js', 'dist/style.css', 'webapp/spring/pom.xml', 'webapp/spring/src'];
  await whenChanged({ inputs, output: 'target/spring-sample', stamp: 'target/spring-sample.stamp' }, () => {
    console.error('Installing the WebJar, and building the Spring sample…');
    run('mvn', ['-B', '-q', 'resources:copy-resources@gather-webjar', 'jar:jar@webjar', 'install:install-file@webjar']);
    rmSync(folder, { recursive: true, force: true });
    cpSync(join(root, 'webapp/spring'), folder, { recursive: true });
    run('mvn', ['-B', '-q', '-f', join(folder, 'pom.xml'), '-Dmaven.test.skip=true', 'package']);
  });
  if (process.argv.includes('--start')) run('java', [...springArguments, `--server.port=${process.env.PORT ?? 8080}`]);
}
