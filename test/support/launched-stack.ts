import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from '../../tooling/cli/src/stack/eventually.js';

const INHERITED =
  /^(MONGODB_URL|NATS_URL|DATA_DIR|EXAMPLES|ADMIN_TOKEN|CHECKOUT_TOKEN|SHOPPER_TOKEN|npm_.*)$/i;

/** The environment of a newcomer's terminal: nothing of the test run's servers or of its npm script. */
export function plainEnvironment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !INHERITED.test(name) || /^npm_config_(registry|cache|userconfig)$/i.test(name),
    ),
  );
}

/** A command that starts the local stack, run as a terminal would: in a process group of its own. */
export class LaunchedStack {
  output = '';
  readonly child: ChildProcess;
  readonly exitCode: Promise<number | null>;

  constructor([file, ...words]: string[], settings: Record<string, string> = {}, cwd?: string) {
    const env = { ...plainEnvironment(), OPTIONS_PORT: '0', PRODUCTS_PORT: '0', ...settings };
    this.child = spawn(file!, words, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream?.on('data', (text) => (this.output += text));
    this.exitCode = once(this.child, 'close').then(([code]) => code);
  }

  /** Gives what it printed. */
  async ready() {
    await eventually(() => this.output.includes('Ready.') || this.child.exitCode !== null, {
      timeoutMs: 300_000,
    });
    if (!this.output.includes('Ready.')) throw new Error(`The stack did not start:\n${this.output}`);
    const printed = (pattern: RegExp) => pattern.exec(this.output)?.[1] ?? '';
    return {
      productsUrl: printed(/Configurator +(\S+)\//),
      optionsUrl: printed(/Admin console +(\S+)\/#token=/),
      adminToken: printed(/Admin token +(\S+)/),
      checkoutToken: printed(/Checkout token +(\S+)/),
      shopperToken: printed(/Shopper token +(\S+)/),
      curl: printed(/^ +(curl .*)$/m),
    };
  }

  pressControlC() {
    if (this.child.exitCode === null && this.child.signalCode === null)
      process.kill(-this.child.pid!, 'SIGINT');
    return this.exitCode;
  }
}
