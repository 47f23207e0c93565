import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { galleryFolder } from '../build/gallery.js';
import { prepareCities, serveCities } from './cities.js';
import { serveOrderRows, serveOrders } from './orders.js';

const ENDPOINTS = new Map([
  ['/api/cities', serveCities],
  ['/api/orders', serveOrders],
  ['/api/order-rows', serveOrderRows],
]);

/** Serves the built gallery and its APIs on loopback. Port 0 takes any that is free. */
export async function startServer(port, { api = true } = {}) {
  if (api) prepareCities();
  const files = sirv(galleryFolder, { dev: true });
  const server = createServer((request, response) =>
    ((api && ENDPOINTS.get(request.url.split('?')[0])) || files)(request, response),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}
