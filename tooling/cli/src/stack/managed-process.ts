import { type ChildProcess, spawn } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { createInterface } from 'node:readline';
import { StackError } from './errors.js';
import { endWithThisProcess } from './watchdog.js';

const KEPT_LINES = 10_000;
const START_LIMIT_MS = 120_000;
const STOP_LIMIT_MS = 20_000;

export interface Command {
  readonly name: string;
  readonly file: string;
  readonly arguments: readonly string[];
  readonly environment?: NodeJS.ProcessEnv;
  /** The line of output which says that it has started. */
  readonly started: RegExp;
}

/** Told of each process before it starts, to record its id or output. */
export type Observer = (process: ManagedProcess) => void;

interface Events {
  spawn: [pid: number];
  line: [line: string];
  /** It had started, and ended without being asked to. */
  crash: [error: StackError];
}

/** A child process that can be stopped, killed, frozen and started again. */
export class ManagedProcess extends EventEmitter<Events> {
  /** The latest output of all its runs. */
  readonly lines: string[] = [];
  /** How the last run ended: an exit code or a signal. */
  exit: number | string | undefined;
  private child: ChildProcess | undefined;
  private ended = Promise.resolve();
  private shouldRun = false;

  constructor(protected command: Command) {
    super();
  }

  get name(): string {
    return this.command.name;
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  get running(): boolean {
    return this.child !== undefined;
  }

  async start(): Promise<void> {
    if (this.running) return;
    const started = new Promise<boolean>((resolve) => {
      const watch = (line: string): void => {
        if (this.command.started.test(line)) resolve(true);
      };
      this.on('line', watch).spawn();
      void this.ended.then(() => {
        this.off('line', watch);
        resolve(false);
      });
    });
    if (!(await this.killAfter(START_LIMIT_MS, started))) throw this.failure('did not start');
    this.shouldRun = true;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.shouldRun = false;
    this.child?.kill(signal);
    if (process.platform !== 'win32') this.thaw();
    await this.killAfter(STOP_LIMIT_MS, this.ended);
  }

  kill(): Promise<void> {
    return this.stop('SIGKILL');
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  freeze(): void {
    this.child?.kill('SIGSTOP');
  }

  thaw(): void {
    this.child?.kill('SIGCONT');
  }

  private spawn(): void {
    // In a group of its own, Ctrl-C reaches only the launcher, which stops services before their servers.
    const child = spawn(this.command.file, this.command.arguments, {
      env: this.command.environment,
      detached: process.platform !== 'win32',
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.child = child;
    endWithThisProcess(child);
    if (child.pid !== undefined) this.emit('spawn', child.pid);
    for (const input of [child.stdout, child.stderr])
      createInterface({ input }).on('line', (line) => this.record(line));
    child.on('error', (error) => this.record(error.message));
    this.ended = new Promise((resolve) => {
      child.once('close', (code, signal) => {
        this.child = undefined;
        this.exit = code ?? signal ?? undefined;
        if (this.shouldRun) this.emit('crash', this.failure('stopped unexpectedly'));
        this.shouldRun = false;
        resolve();
      });
    });
  }

  private record(line: string): void {
    if (this.lines.push(line) > 2 * KEPT_LINES) this.lines.splice(0, KEPT_LINES);
    this.emit('line', line);
  }

  private async killAfter<Result>(limitMs: number, task: Promise<Result>): Promise<Result> {
    const timer = setTimeout(() => this.child?.kill('SIGKILL'), limitMs);
    return task.finally(() => clearTimeout(timer));
  }

  private failure(what: string): StackError {
    // mongod follows the cause with dozens of informational lines about shutting down.
    const telling = this.lines.filter((line) => !/"s":"[IW]"/.test(line)).slice(-15);
    return new StackError([`${this.name} ${what} (exit: ${String(this.exit)}).`, ...telling].join('\n'));
  }
}
