import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { StackError } from './errors.js';
import { eventually } from './eventually.js';

type Role = 'launcher' | 'child';

/** Tells a process from a later one with the same id. Undefined once it has ended. */
export function birthOf(pid: number): string | undefined {
  try {
    if (process.platform === 'win32') return String(process.kill(pid, 0));
    if (process.platform !== 'linux')
      return execFileSync('ps', ['-o', 'lstart=', '-p', String(pid)], {
        encoding: 'utf8',
        env: { PATH: '/bin', TZ: 'UTC' },
      });
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)?.split(' ') ?? [];
    const [state, threads, startTicks] = [fields[0], fields[17], fields[19]];
    // A zombie's other threads may still hold its files and ports.
    if (state === 'Z' && threads === '1') return undefined;
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${startTicks ?? ''}`;
  } catch {
    return undefined;
  }
}

/** A file for each process that uses a data folder: both a lock that SIGKILL cannot leave stuck, and a list of orphans. */
export class ProcessRecords {
  private readonly folder: string;

  constructor(private readonly dataFolder: string) {
    this.folder = join(dataFolder, 'processes');
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
  }

  add(role: Role, pid: number): void {
    writeFileSync(join(this.folder, `${role}-${pid}`), birthOf(pid) ?? '');
  }

  /** The process id of whoever else uses the folder. */
  otherLauncher(): number | undefined {
    return this.living('launcher').find((pid) => pid !== process.pid);
  }

  /** Takes the folder for this process, and ends what an earlier launcher left running. */
  async claim(): Promise<void> {
    // Recording before looking means that of two launchers at least one sees the other.
    this.add('launcher', process.pid);
    await eventually(() => this.refuseIfInUse(), { timeoutMs: 3_000 }).catch((error: unknown) => {
      this.release();
      throw error;
    });
    // Windows leaves no orphans, and there a reused id cannot be told from the first.
    if (process.platform !== 'win32') await eventually(() => this.killOrphans() === 0);
    for (const { file, pid } of [...this.records('child'), ...this.records('launcher')])
      if (pid !== process.pid) rmSync(file, { force: true });
  }

  release(): void {
    rmSync(join(this.folder, `launcher-${process.pid}`), { force: true });
  }

  private killOrphans(): number {
    const orphans = this.living('child');
    for (const pid of orphans) process.kill(pid, 'SIGKILL');
    return orphans.length;
  }

  private refuseIfInUse(): void {
    const pid = this.otherLauncher();
    if (pid !== undefined)
      throw new StackError(
        `A configurator is already running on ${this.dataFolder}, as process ${pid}. Stop it, or set DATA_DIR to another folder.`,
      );
  }

  private records(role: Role): { file: string; pid: number }[] {
    const names = readdirSync(this.folder).filter((name) => name.startsWith(`${role}-`));
    return names.map((name) => ({ file: join(this.folder, name), pid: Number(name.slice(role.length + 1)) }));
  }

  private living(role: Role): number[] {
    const isLiving = ({ file, pid }: { file: string; pid: number }): boolean => {
      const birth = birthOf(pid);
      return birth !== undefined && birth === readFileSync(file, 'utf8');
    };
    return this.records(role)
      .filter(isLiving)
      .map(({ pid }) => pid);
  }
}
