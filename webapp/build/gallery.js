// npm run gallery: gathers the pages, the library and the data in a folder that any static host can serve.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildJavaSample, sampleFolder } from '../../scripts/java-sample.js';
import { root } from '../../scripts/shell.js';
import { appsFolder, buildApps } from './apps.js';
import { buildData, dataFolder } from './data.js';
import { colourSources } from './sources.js';

export const galleryFolder = join(root, 'target/gallery');

/** The first table of the benchmark's page, so that each figure stands in one place. */
function readBenchmark() {
  const [table] = readFileSync(join(root, 'docs/benchmark.md'), 'utf8').match(/(^\|.*\n)+/m);
  const [head, , ...rows] = table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -3)
        .map((cell) => cell.trim()),
    );
  return rows.map(([scene, ...cells]) => ({
    scene,
    results: cells
      .map((cell, i) => ({ library: head[i + 1], figure: Number.parseFloat(cell), text: cell }))
      .filter(({ figure }) => figure >= 0),
  }));
}

export async function buildGallery() {
  await buildData();
  await buildJavaSample();
  await buildApps();
  rmSync(galleryFolder, { recursive: true, force: true });
  const copy = (from, to) => cpSync(from, join(galleryFolder, to), { recursive: true });
  copy(join(root, 'webapp/pages'), '.');
  copy(join(root, 'dist'), 'dist');
  copy(dataFolder, 'data');
  copy(appsFolder, 'apps');
  copy(join(sampleFolder, 'target/js'), 'java');
  copy(join(sampleFolder, 'src/main/java/example/CityTable.java'), 'java/CityTable.java');
  colourSources(galleryFolder);
  writeFileSync(join(galleryFolder, 'data/benchmark.json'), JSON.stringify(readBenchmark()));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildGallery();
  console.error('The gallery is in target/gallery.');
}
