import { ErrorCode, NatsError } from 'nats';
import type { Logger } from 'pino';

/** Whatever failed is tried again well within this time, so a problem that has not come back is over. */
const LASTS_MS = 8_000;
const STORAGE_CODES = new Set<unknown>([10023, 10028, 10047, 10077]);
const SILENCE_CODES = new Set<unknown>([ErrorCode.Timeout, ErrorCode.NoResponders]);
const SUBJECTS_OVERLAP = 10065;

/** A way in which NATS is set up that the services cannot work with. Its message says what to do. */
export class Misconfigured extends Error {}

export function adviceFor(error: unknown, stream: string): string | undefined {
  if (error instanceof Misconfigured) return error.message;
  if (!(error instanceof NatsError) || error.isPermissionError()) return undefined;
  const { err_code: code, description = error.message } = error.api_error ?? {};
  if (code === SUBJECTS_OVERLAP)
    return `Another stream takes the subjects of ${stream}. Delete it, or set NATS_NAMESPACE on both services.`;
  if (STORAGE_CODES.has(code))
    return `NATS has no room for the stream ${stream} (${description}). Give it more storage, or lower STREAM_MAX_MB.`;
  if (code !== undefined) return `NATS refuses the stream ${stream}: ${description}.`;
  if (!SILENCE_CODES.has(error.code)) return undefined;
  return (
    `JetStream does not answer for the stream ${stream}. See that it is enabled and has a quorum. ` +
    'If its disk was full, make room and restart NATS, which stores nothing until then. Events wait in the outbox.'
  );
}

/** What keeps a connected NATS from being of use, in words for an operator. */
export class Problems {
  readonly #logger: Logger;
  readonly #seenAt = new Map<string, number>();
  #deniedAt = -Infinity;
  #connectedAt = Infinity;
  #wasPermitted = false;

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  get current(): string[] {
    for (const [advice, at] of this.#seenAt)
      if (performance.now() - at > LASTS_MS) this.#seenAt.delete(advice);
    return [...this.#seenAt.keys()];
  }

  /** Whether NATS has denied this replica something ever since it first connected. */
  get deniedFromStart(): boolean {
    return !this.#wasPermitted && performance.now() - this.#deniedAt <= LASTS_MS;
  }

  note(advice: string): void {
    if (!this.current.includes(advice)) this.#logger.warn({ advice }, 'NATS cannot be used');
    this.#seenAt.set(advice, performance.now());
  }

  noteConnected(): void {
    this.#connectedAt = Math.min(this.#connectedAt, performance.now());
  }

  noteDenial(operation: string, subject: string): void {
    const now = performance.now();
    this.#wasPermitted ||= now - Math.max(this.#connectedAt, this.#deniedAt) > LASTS_MS;
    this.#deniedAt = now;
    // The rest of a subject may be random, or a configuration's secret id.
    const family = /^(_INBOX|\$JS\.API|(?:[\w-]+\.)??(?:options|products))\./.exec(subject)?.[1];
    const verb = operation === 'publish' ? 'publish' : 'subscribe';
    this.note(`The NATS user may not ${verb} to ${family ? `${family}.>` : subject}. Grant that permission.`);
  }
}
