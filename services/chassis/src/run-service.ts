import type { Runtime } from './runtime.js';
import { StartupError } from './settings.js';

const SHUTDOWN_MS = 15_000;

/** A service's `main`: starts it, says plainly why if it cannot, and closes it on SIGINT or SIGTERM. */
export async function runService(start: () => Promise<Runtime>): Promise<void> {
  let runtime: Runtime;
  try {
    runtime = await start();
  } catch (error) {
    console.error(error instanceof StartupError ? error.message : error);
    process.exit(1);
  }
  let stopping = false;
  const stop = (signal: string): void => {
    // A terminal and a launcher may both send one.
    if (stopping) return;
    stopping = true;
    runtime.logger.info({ signal }, 'stopping');
    const fail = (error: unknown): never => {
      runtime.logger.error({ err: error }, 'could not stop cleanly');
      process.exit(1);
    };
    setTimeout(fail, SHUTDOWN_MS, new Error('Stopping took too long.'));
    runtime.close().then(() => process.exit(0), fail);
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
}
