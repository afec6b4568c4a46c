import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import { messageOf } from './errors.js';

export const LOOPBACK = '127.0.0.1';

export function isPortFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().once('error', () => resolve(false));
    server.listen(port, LOOPBACK, () => server.close(() => resolve(true)));
  });
}

/** Stays below the range that outgoing connections use, so the port is still free when its process restarts. */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < 100; tries++) {
    const port = randomInt(20_000, 32_000);
    if (await isPortFree(port)) return port;
  }
  throw new Error(`No port could be opened on ${LOOPBACK}.`);
}

/** Another process may take a free port before ours binds it. Then `start` runs again, to pick another. */
export async function retryOnTakenPort<Started>(start: () => Promise<Started>): Promise<Started> {
  for (let triesLeft = 3; ; triesLeft--) {
    try {
      return await start();
    } catch (error) {
      if (triesLeft === 0 || !/EADDRINUSE|already in use|is taken/i.test(messageOf(error))) throw error;
    }
  }
}
