// Turns TeaVM's output into the files of the npm package.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { minify } from 'terser';
import { buildAngular } from './angular/build.js';
import { compileEagerly } from './link/eager.js';
import { link } from './link/link.js';
import { root } from './shell.js';

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const { version } = JSON.parse(read('package.json'));
const BANNER = `/*! tealist ${version} | Apache-2.0 | includes TeaVM's runtime, (c) Alexey Andreev, Apache-2.0 */`;

/** Points the map at the Java, and embeds it, as the package has no source files. */
function withJavaSources(map) {
  const paths = map.sources.map((source) => `src/main/java/${source.replace(/^src\//, '')}`);
  const isOurs = paths.map((path) => existsSync(join(root, path)));
  return {
    ...map,
    sourceRoot: undefined,
    sources: paths.map((path, i) => (isOurs[i] ? `../${path}` : map.sources[i])),
    sourcesContent: paths.map((path, i) => (isOurs[i] ? read(path) : null)),
  };
}

async function write(file, { globalName, only } = {}) {
  const linked = link(read('target/js/all.js'), JSON.parse(read('target/js/all.js.map')), { globalName, only });
  // TEALIST_DEBUG=1 keeps Java's method names, for stack traces and profiles.
  const readable = Boolean(process.env.TEALIST_DEBUG);
  const minified = await minify(linked.code, {
    module: !globalName,
    ecma: 2022,
    // Without reduce_funcs, a function that is used once is not made anew on each call.
    compress: !readable && { passes: 3, pure_getters: true, reduce_funcs: false },
    mangle: !readable,
    // The second line extends what link/eager.js does to methods, where the file is loaded as it is.
    format: { preamble: `${BANNER}\n//# allFunctionsCalledOnLoad` },
    sourceMap: { content: linked.map, filename: file, asObject: true },
  });
  const { code, map } = compileEagerly(minified.code, minified.map, { forBundlers: !globalName });
  writeFileSync(join(root, 'dist', file), `${code}\n//# sourceMappingURL=${file}.map\n`);
  writeFileSync(join(root, 'dist', `${file}.map`), JSON.stringify(withJavaSources(map)));
}

/** The elements for a script tag, with only what they need. */
async function writeElements() {
  const options = { entryPoints: [join(root, 'dist/elements.js')], bundle: true, format: 'iife', write: false };
  const { code } = await minify(buildSync(options).outputFiles[0].text, {
    ecma: 2022,
    compress: { passes: 2, reduce_funcs: false },
    format: { preamble: `${BANNER}\n//# allFunctionsCalledOnLoad`, comments: false },
  });
  writeFileSync(join(root, 'dist/elements.min.js'), `${code}\n`);
}

/** Gives each module and its declarations a CommonJS twin, for Jest and for whatever else can only `require`. */
function addCommonJs() {
  const twinned = (code) => code.replace(/(["']\.\.?\/[\w/-]+)\.js(?=["'])/g, '$1.cjs');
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
  await write('all.js');
  addCommonJs();
  await buildAngular();
  await writeElements();
  const declared = read('src/main/npm/index.d.ts').matchAll(/^export function (\w+)/gm);
  await write('tealist.min.js', { globalName: 'Tealist', only: Array.from(declared, ([, name]) => name) });
}
