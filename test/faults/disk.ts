import { execFileSync } from 'node:child_process';
import type { ManagedProcess } from '../../tooling/cli/src/stack/managed-process.js';

/** No file of the process can grow meanwhile. A real full disk would take the right to mount one. */
export async function withFullDisk(server: ManagedProcess, meanwhile: () => Promise<unknown>) {
  const limitFiles = (bytes: string) =>
    execFileSync('prlimit', ['--pid', String(server.pid), `--fsize=${bytes}:`]);
  limitFiles('0');
  try {
    await meanwhile();
  } finally {
    if (server.running) limitFiles('unlimited');
  }
}
