// npm run gallery: gathers the pages, the library and the data in a folder that any static host can serve.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildJavaSample, sampleFolder } from '../../scripts/java-sample.js';
import { root, run, whenChanged } from '../../scripts/shell.js';
import { appsFolder, buildApps } from './apps.js';
import { buildData, dataFolder } from './data.js';
import { asSheets, buildManual } from './manual.js';
import { colourSources } from './sources.js';

export const galleryFolder = join(root, 'target/gallery');

/** The head and the rows of a page's first table. The site takes its figures from there, so that each stands in one place. */
function readTable(path) {
  const [table] = readFileSync(join(root, path), 'utf8').match(/(^\|.*\n)+/m);
  const [head, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return [head, ...rows];
}

function addComparison(page) {
  const [head, ...rows] = readTable('README.md');
  const rowOf = (cells, tag) =>
    `<tr>${cells.map((cell, i) => (i === 0 ? `<th>${cell}</th>` : `<${tag}>${cell}</${tag}>`)).join('')}</tr>`;
  const table = `<table>${rowOf(head, 'th')}${rows.map((cells) => rowOf(cells, 'td')).join('')}</table>`.replace(
    /`(.*?)`/g,
    '<code>$1</code>',
  );
  writeFileSync(page, readFileSync(page, 'utf8').replace('<!-- comparison -->', asSheets(table)));
}

function readBenchmark() {
  const [head, ...rows] = readTable('docs/benchmark.md').map((cells) => cells.slice(0, -2));
  const meanings = readFileSync(join(root, 'docs/benchmark.md'), 'utf8')
    .split('| Scene | |')[1]
    .matchAll(/^\| ([\w, -]+) \| (.*) \|$/gm);
  // A scene is described under its own name, or else under the longest that it begins with.
  const described = Array.from(meanings, ([, names, text]) => names.split(', ').map((name) => [name, text]))
    .flat()
    .sort(([a], [b]) => b.length - a.length);
  return rows.map(([scene, ...cells]) => ({
    scene,
    meaning: described.find(([name]) => scene.startsWith(name))[1].replaceAll('`', ''),
    results: cells
      .map((cell, i) => ({ library: head[i + 1], figure: Number.parseFloat(cell), text: cell }))
      .filter(({ figure }) => figure >= 0),
  }));
}

const buildJavadoc = () =>
  whenChanged({ inputs: ['src/main/java'], output: 'target/reports/apidocs', stamp: 'target/javadoc.stamp' }, () =>
    run('mvn', ['-B', '-q', 'javadoc:javadoc-no-fork']),
  );

export async function buildGallery() {
  await buildJavadoc();
  await buildData();
  await buildJavaSample();
  await buildApps();
  rmSync(galleryFolder, { recursive: true, force: true });
  const copy = (from, to) => cpSync(from, join(galleryFolder, to), { recursive: true });
  copy(join(root, 'webapp/pages'), '.');
  copy(join(root, 'dist'), 'dist');
  copy(dataFolder, 'data');
  copy(appsFolder, 'apps');
  copy(join(root, 'target/reports/apidocs'), 'javadoc');
  copy(join(sampleFolder, 'target/js'), 'java');
  copy(join(sampleFolder, 'src/main/java/example/CityTable.java'), 'java/CityTable.java');
  colourSources(galleryFolder);
  addComparison(join(galleryFolder, 'index.html'));
  await buildManual(join(galleryFolder, 'manual'));
  writeFileSync(join(galleryFolder, 'data/benchmark.json'), JSON.stringify(readBenchmark()));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildGallery();
  console.error('The gallery is in target/gallery.');
}
