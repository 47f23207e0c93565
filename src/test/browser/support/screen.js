// A screen of the tests' own, under Xvfb, so that no other window takes the focus.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

export async function startScreen() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(server.stdout, 'data');
  const env = { ...process.env, DISPLAY: `:${Number(display)}`, GTK_OVERLAY_SCROLLING: '0', NO_AT_BRIDGE: '1' };
  return {
    env,
    /** Runs a program on this screen, and gives its output. */
    run: async (program, ...args) => (await promisify(execFile)(program, args.map(String), { env })).stdout,
    close: () => server.kill(),
  };
}
