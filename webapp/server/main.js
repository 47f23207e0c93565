import { fail } from '../../scripts/shell.js';
import { startServer } from './server.js';

const DEFAULT_PORT = 8080;
const { PORT } = process.env;

const { origin } = await startServer(Number(PORT ?? DEFAULT_PORT)).catch((error) =>
  error.code === 'EADDRINUSE' && !PORT ? startServer(0) : fail(`The demo server could not start: ${error.message}`),
);
console.log(`tealist's gallery is at ${origin}/`);
