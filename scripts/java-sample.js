// Builds the Java application in webapp/java against the installed jar.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root, run, whenChanged } from './shell.js';

const SOURCES = ['pom.xml', 'index.html', 'minify.mjs', 'src'];

export const sampleFolder = join(root, 'target/java-sample');

/** It is built outside the checkout, so that it can lean on nothing that a user would lack. */
export function buildJavaSample() {
  const inputs = [
    'pom.xml',
    'src/main/java',
    'src/main/npm/style.css',
    ...SOURCES.map((name) => `webapp/java/${name}`),
  ];
  return whenChanged({ inputs, output: 'target/java-sample', stamp: 'target/java-sample.stamp' }, () => {
    console.error('Installing the jar, and building the Java sample…');
    run('mvn', ['-B', '-q', 'resources:resources', 'jar:jar', 'moditect:add-module-info@default', 'install:install']);
    const scratch = mkdtempSync(join(tmpdir(), 'tealist-'));
    for (const name of SOURCES) cpSync(join(root, 'webapp/java', name), join(scratch, name), { recursive: true });
    run('mvn', ['-B', '-q', '-f', join(scratch, 'pom.xml'), 'process-classes']);
    cpSync(scratch, sampleFolder, { recursive: true });
    rmSync(scratch, { recursive: true });
    run('node', [join(sampleFolder, 'minify.mjs')]);
  });
}
