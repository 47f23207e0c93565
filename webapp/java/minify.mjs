// Optional, after mvn package: npm install @swc/core, and then node minify.mjs.
import { readFileSync, writeFileSync } from 'node:fs';
import { minifySync } from '@swc/core';

const file = new URL('target/js/shop.js', import.meta.url);
writeFileSync(file, minifySync(readFileSync(file, 'utf8'), { module: false }).code);
