// Turns TeaVM's output into the files of the npm package.

import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Worker, workerData } from 'node:worker_threads';
import { buildSync, transformSync } from 'esbuild';
import { minify } from 'terser';
import { buildAngular } from './angular/build.js';
import { finish, print } from './link/finish.js';
import { link } from './link/link.js';
import { split } from './link/split.js';
import { root } from './shell.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const { version } = JSON.parse(read('package.json'));
const BANNER = `/*! tealist ${version} | Apache-2.0 | includes TeaVM's runtime, (c) Alexey Andreev, Apache-2.0 */`;

// The second line extends to methods what link/finish.js does to functions, where the file is loaded as it is.
const PREAMBLE = `${BANNER}\n//# allFunctionsCalledOnLoad`;

/** Points the map at the Java, and embeds it, as the package has no source files. */
function withJavaSources(map, file) {
  const paths = map.sources.map((source) => `src/main/java/${source.replace(/^src\//, '')}`);
  const isOurs = paths.map((path) => existsSync(join(root, path)));
  return {
    ...map,
    sourceRoot: undefined,
    sources: paths.map((path, i) => (isOurs[i] ? `${'../'.repeat(file.split('/').length)}${path}` : map.sources[i])),
    sourcesContent: paths.map((path, i) => (isOurs[i] ? read(path) : null)),
  };
}

// TEALIST_DEBUG=1 keeps Java's method names, for stack traces and profiles.
const readable = Boolean(process.env.TEALIST_DEBUG);

/** The engine, linked and minified: its statements, and the code and the map that they were parsed from. */
async function compile({ globalName, only } = {}) {
  const linked = link(read('target/js/all.js'), JSON.parse(read('target/js/all.js.map')), { globalName, only });
  const { code, map } = await minify(linked.code, {
    module: !globalName,
    ecma: 2022,
    // Without reduce_funcs, a function that is used once is not made anew on each call. Only classes are constructed, so any
    // function may become an arrow.
    compress: !readable && { passes: 3, pure_getters: true, reduce_funcs: false, unsafe_arrows: true },
    mangle: !readable,
    sourceMap: { content: linked.map, asObject: true },
  });
  return { ast: finish(code, { forBundlers: !globalName && !readable }), code, map };
}

function write(file, statements, source) {
  const { code, map } = print(statements, source.code, source.map);
  const shifted = { ...withJavaSources(map, file), file: basename(file), mappings: `;;${map.mappings}` };
  // A bundler copies each notice that starts with /*! into the application, so only the files for a script tag have one.
  const preamble = file.endsWith('.min.js') ? PREAMBLE : PREAMBLE.replace('/*!', '/*');
  writeFileSync(join(root, 'dist', file), `${preamble}\n${code}\n//# sourceMappingURL=${basename(file)}.map\n`);
  writeFileSync(join(root, 'dist', `${file}.map`), JSON.stringify(shifted));
}

async function writeScript(file, only) {
  const source = await compile({ globalName: 'Tealist', only });
  write(file, source.ast.program.body, source);
}

/** The elements for a script tag, with only what they need. */
async function writeElements() {
  const options = { entryPoints: [join(root, 'dist/elements.js')], bundle: true, format: 'iife', write: false };
  const { code } = await minify(buildSync(options).outputFiles[0].text, {
    ecma: 2022,
    compress: { passes: 2, reduce_funcs: false },
    format: { preamble: PREAMBLE, comments: false },
  });
  writeFileSync(join(root, 'dist/elements.min.js'), `${print(finish(code, {}).program.body, code).code}\n`);
}

/** Gives each module and its declarations a CommonJS twin, for Jest and for whatever else can only `require`. */
function addCommonJs() {
  const twinned = (code) => code.replace(/(["'](?:\.\.?\/)+[\w/-]+)\.js(?=["'])/g, '$1.cjs');
  for (const file of readdirSync(join(root, 'dist'), { recursive: true })) {
    const write = (ending, twin, code) =>
      writeFileSync(join(root, 'dist', file.slice(0, -ending.length) + twin), twinned(code));
    if (file.endsWith('.d.ts')) write('.d.ts', '.d.cts', read('dist', file));
    else if (file.endsWith('.js'))
      write(
        '.js',
        '.cjs',
        transformSync(read('dist', file), { format: 'cjs', minifyWhitespace: file === 'all.js' }).code,
      );
  }
}

export async function bundle() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  cpSync(join(root, 'src/main/npm'), join(root, 'dist'), {
    recursive: true,
    // The first only stands in for the compiled module when the sources are type-checked. The second is compiled.
    filter: (path) => !path.endsWith('all.d.ts') && basename(path) !== 'angular',
  });
  const declared = read('src/main/npm/index.d.ts').matchAll(/^export function (\w+)/gm);
  const scripts = { 'tealist.min.js': Array.from(declared, ([, name]) => name), 'list.min.js': ['createList'] };
  // Linking takes one core.
  const written = once(new Worker(new URL(import.meta.url), { workerData: { scripts } }), 'exit');
  const engine = await compile();
  write('all.js', engine.ast.program.body, engine);
  addCommonJs();
  // Nothing is dropped from what is required, so that stays one file.
  mkdirSync(join(root, 'dist/engine'));
  if (!readable)
    for (const [file, statements] of split(engine.ast, 'all.js', 'engine')) write(file, statements, engine);
  await buildAngular();
  await writeElements();
  await written;
}

for (const [file, only] of Object.entries(workerData?.scripts ?? {})) await writeScript(file, only);
