import { existsSync } from 'node:fs';
import { StackError } from './errors.js';
import { eventually } from './eventually.js';
import { projectPath } from './layout.js';
import { ManagedProcess } from './managed-process.js';
import { LOOPBACK } from './ports.js';
import { type Reply, request, type RequestOptions } from './request.js';

export type ServiceName = 'options' | 'products';

/** Environment variables. `undefined` takes one away. */
export type Settings = Readonly<Record<string, string | number | undefined>>;

function environmentOf(settings: Settings): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, value?.toString()]));
}

/** One process of a built service. It keeps its address over restarts. */
export class Service extends ManagedProcess {
  readonly url: string;

  constructor(service: ServiceName, port: number, settings: Settings) {
    const name = `${service}-management`;
    const bundle = projectPath('services', name, 'dist', 'main.js');
    if (!existsSync(bundle)) throw new StackError(`${name} is not built. Run: npm run build`);
    super({
      name,
      file: process.execPath,
      arguments: [bundle],
      environment: environmentOf({ ...settings, PORT: port }),
      started: /"msg":"listening"/,
    });
    this.url = `http://${LOOPBACK}:${port}`;
  }

  /** The lines of its output that are JSON log entries. */
  get logs(): Record<string, unknown>[] {
    const entries = this.lines.filter((line) => line.startsWith('{"') && line.endsWith('}'));
    return entries.map((line) => JSON.parse(line) as Record<string, unknown>);
  }

  /** Changes settings for its next start. */
  configure(settings: Settings): void {
    this.command = {
      ...this.command,
      environment: { ...this.command.environment, ...environmentOf(settings) },
    };
  }

  /** Uses the admin token unless told otherwise. */
  request<Body = unknown>(method: string, path: string, options: RequestOptions = {}): Promise<Reply<Body>> {
    const { token = this.command.environment?.ADMIN_TOKEN } = options;
    return request(method, this.url + path, { ...options, token });
  }

  async ready(): Promise<void> {
    await eventually(async () => {
      const { status, text } = await this.request('GET', '/readyz');
      if (status !== 200) throw new StackError(`${this.name} is not ready: ${text}`);
    });
  }
}
