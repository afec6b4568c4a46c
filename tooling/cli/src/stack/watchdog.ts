import { type ChildProcess, spawn } from 'node:child_process';
import type { Writable } from 'node:stream';

// Each line lists the living children. The pipe closes however this process ends, SIGKILL included.
const SCRIPT = 'while read -r line; do ids=$line; done; [ -z "$ids" ] || kill -9 $ids';

const watched = new Set<number>();
let input: Writable | undefined;

function startWatchdog(): Writable {
  const watchdog = spawn('/bin/sh', ['-c', SCRIPT], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  watchdog.unref();
  // Without its watchdog the stack still runs, and the next start ends whatever was left behind.
  watchdog.on('error', () => undefined);
  return watchdog.stdin.on('error', () => undefined);
}

function report(): void {
  input ??= startWatchdog();
  input.write(`${[...watched].join(' ')}\n`);
  if (watched.size > 0) return;
  input.end();
  input = undefined;
}

/** Makes sure that a child never outlives this process. Windows sees to that by itself. */
export function endWithThisProcess(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined || process.platform === 'win32') return;
  watched.add(pid);
  report();
  child.once('exit', () => {
    watched.delete(pid);
    report();
  });
}
