import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { root } from '../../scripts/shell.js';
import { serveCities } from './cities.js';
import { buildData, dataFolder } from './data.js';

/** Serves the demos on loopback. Port 0 takes any that is free. */
export async function startServer(port) {
  await buildData();
  const pages = sirv(join(root, 'webapp/pages'), { dev: true });
  const mounted = { dist: sirv(join(root, 'dist'), { dev: true }), data: sirv(dataFolder, { dev: true }) };
  const server = createServer((request, response) => {
    if (request.url.startsWith('/api/cities')) return serveCities(request, response);
    const [, folder, rest] = request.url.match(/^\/(dist|data)(\/.*)/) ?? [];
    if (folder) request.url = rest;
    (mounted[folder] ?? pages)(request, response);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}
