import { createWriteStream, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { ManagedProcess } from './managed-process.js';
import { ProcessRecords } from './process-records.js';
import { Service } from './service.js';

const RESTART_PAUSE_MS = 1_000;

/** Looks after the processes on a data folder: records them, keeps their logs and restarts those that crash. */
export class Supervisor {
  /** Rejects when a process cannot be started again. */
  readonly failure: Promise<never>;
  private readonly processes: ManagedProcess[] = [];
  private readonly records: ProcessRecords;
  private fail: (error: unknown) => void = () => undefined;
  private isStopping = false;

  constructor(private readonly folder: string) {
    this.records = new ProcessRecords(folder);
    this.failure = new Promise((_, reject) => (this.fail = reject));
    mkdirSync(join(folder, 'logs'), { recursive: true });
  }

  claim(): Promise<void> {
    return this.records.claim();
  }

  readonly observe = (child: ManagedProcess): void => {
    if (this.isStopping) throw new Error('The stack is stopping.');
    const path = join(this.folder, 'logs', `${child.name}.log`);
    const log = createWriteStream(path).on('error', this.fail);
    this.processes.push(child);
    child.on('spawn', (pid) => this.records.add('child', pid));
    child.on('line', (line) => log.write(`${line}\n`));
    child.on('crash', () => {
      console.error(`${child.name} ended (${String(child.exit)}) and is starting again. Its log is ${path}`);
      pause(RESTART_PAUSE_MS)
        .then(() => (this.isStopping ? undefined : child.start()))
        .catch(this.fail);
    });
  };

  /** Services go first, so that they can finish what they are writing. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await Promise.all(
      this.processes.filter((child) => child instanceof Service).map((child) => child.stop()),
    );
    await Promise.all(this.processes.map((child) => child.stop()));
    this.records.release();
  }
}
