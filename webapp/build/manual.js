// Builds docs/ into the gallery with Eleventy, and its search index with Pagefind.
import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { Eleventy, IdAttributePlugin } from '@11ty/eleventy';
import highlighter from 'highlight.js';
import * as pagefind from 'pagefind';
import { root } from '../../scripts/shell.js';
import { propsTable } from './props.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const titleOf = (name) => read(`docs/${name}.md`).match(/^# (.*)/)[1];

/** As a repository's host makes them, so that the same links work in both. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/&#?\w+;|[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** The README's table of the manual is the one list of its pages. */
function navigation(current) {
  const sections = read('README.md')
    .split('## Manual')[1]
    .matchAll(/^\| ([^|]+) \| (.*docs\/.*) \|$/gm);
  const link = ([, name]) =>
    `<a href="${name}.html"${name === current ? ' aria-current="page"' : ''}>${titleOf(name)}</a>`;
  return Array.from(
    sections,
    ([, title, pages]) => `<h2>${title}</h2>${Array.from(pages.matchAll(/docs\/([\w-]+)\.md/g), link).join('')}`,
  ).join('');
}

/** A demo's source leads to the demo. The site has no other files of the repository, so their links become their paths. */
function relink(link, href, text) {
  const demo = /^\.\.\/webapp\/pages\/(\w+)\./.exec(href)?.[1];
  if (demo) return `<a href="../${demo}.html">${text}</a>`;
  if (href.startsWith('../README.md')) return `<a href="../">${text}</a>`;
  if (href.startsWith('../'))
    return href.endsWith(text) ? `<code>${href.slice(3)}</code>` : `${text} (<code>${href.slice(3)}</code>)`;
  return link.replace(/(href="[\w-]+)\.md/, '$1.html');
}

export const asSheets = (html) =>
  html
    .replaceAll('<table>', '<div class="sheet" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>')
    .replaceAll('<th></th>', '<td></td>');

const layout = (name, content) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${titleOf(name)} · tealist</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="pagefind/pagefind-ui.css">
<link rel="stylesheet" href="../shared/style.css">
<link rel="stylesheet" href="../shared/manual.css">
<script src="pagefind/pagefind-ui.js" defer></script>
<script type="module" src="../shared/page.js"></script>
<script type="module" src="../shared/manual-search.js"></script>
</head>
<body><div class="manual">
<main data-pagefind-body><a href="#contents" class="to-contents" data-pagefind-ignore>Contents</a><div id="search" data-pagefind-ignore></div>${asSheets(content.replace(/<a href="([^"]+)">(.*?)<\/a>/gs, relink))}</main>
<nav id="contents" aria-label="Manual">${navigation(name)}<h2>Reference</h2><a href="../javadoc/index.html">Javadoc</a></nav>
</div></body>
</html>`;

function highlight(code, name) {
  const language = { vue: 'xml', svelte: 'xml' }[name] ?? (highlighter.getLanguage(name) ? name : 'plaintext');
  return `<pre class="source" tabindex="0">${highlighter.highlight(code, { language }).value}</pre>`;
}

export async function buildManual(folder) {
  const fromHere = (path) => relative(process.cwd(), path);
  const eleventy = new Eleventy(fromHere(join(root, 'docs')), fromHere(folder), {
    quietMode: true,
    configPath: false,
    config(config) {
      config.setTemplateFormats('md');
      // Braces in the examples are not a template's.
      config.addGlobalData('templateEngineOverride', 'md');
      config.addGlobalData(
        'permalink',
        () =>
          ({ page }) =>
            `${page.fileSlug}.html`,
      );
      config.addPreprocessor('props', 'md', (_, content) => content.replace('<!-- props -->', propsTable));
      config.amendLibrary('md', (markdown) => markdown.set({ highlight }));
      config.addPlugin(IdAttributePlugin, { slugify, checkDuplicates: false });
      config.addTransform('layout', (content, path) => layout(basename(path, '.html'), content));
    },
  });
  await eleventy.write();
  const { index } = await pagefind.createIndex();
  const { errors } = await index.addDirectory({ path: folder });
  await index.writeFiles({ outputPath: join(folder, 'pagefind') });
  await pagefind.close();
  if (errors.length > 0) throw new Error(errors.join('\n'));
}
