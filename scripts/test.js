// npm test, and with --all npm run test:all. It has two lanes, because the build's tools each use one core.
import { fail, runBeside } from './shell.js';

const all = process.argv.includes('--all');
if (all) process.env.TEALIST_ALL = '1';

const node = (...args) => runBeside('node', args);
const npm = (script) => runBeside('npm', ['run', '-s', script]);

const testJava = (...options) => runBeside('mvn', ['-B', '-ntp', 'spotless:check', 'package', ...options]);

async function testPackages() {
  if (!all) await testJava();
  await node('webapp/build/gallery.js');
  if (all) await node('scripts/spring-sample.js');
  for (const script of ['test:link', 'lint', 'size']) await npm(script);
  await node('scripts/test-browsers.js', 'packaging/');
}

const exitOnFailure = ({ message }) => fail(message);

await Promise.all([
  node('scripts/setup.js').then(() => node('scripts/test-browsers.js', '--install')),
  node('scripts/compile.js'),
]).catch(exitOnFailure);
await node('scripts/build.js').catch(exitOnFailure);
// Browser tests run on a program that this compiles.
if (all) await testJava('-Pall-programs').catch(exitOnFailure);
const lanes = await Promise.allSettled([testPackages(), node('scripts/test-browsers.js', '!packaging/')]);
const failures = lanes.filter(({ status }) => status === 'rejected');
if (failures.length > 0) fail(failures.map(({ reason }) => reason.message).join('\n'));
