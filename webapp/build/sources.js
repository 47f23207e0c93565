// Colours the code that the gallery's pages show, so that no page has to load a highlighter.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import highlighter from 'highlight.js';

/** Vue and Svelte are HTML with scripts in it. */
const LANGUAGES = { '.vue': 'xml', '.svelte': 'xml' };

const colour = (code, extension) =>
  highlighter.highlight(code, { language: LANGUAGES[extension] ?? extension.slice(1) }).value;

/** Writes each demo's source to sources/, under its page's name, and colours the code that a page has in it. */
export function colourSources(folder) {
  mkdirSync(join(folder, 'sources'));
  for (const page of readdirSync(folder).filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(join(folder, page), 'utf8');
    const [, script, source = script] = html.match(/src="([^"]+)" id="demo"(?: data-source="([^"]+)")?/) ?? [];
    if (source) {
      const code = readFileSync(join(folder, source), 'utf8');
      writeFileSync(join(folder, 'sources', page), colour(code, extname(source)));
    }
    writeFileSync(
      join(folder, page),
      html.replace(/(?<=<pre class="source">).*?(?=<\/pre>)/gs, (code) => colour(code, '.js')),
    );
  }
}
