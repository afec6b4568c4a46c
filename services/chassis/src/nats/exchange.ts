// Request and reply for bodies of any size, and for answers that take time. A small body is one JSON
// message. A large one is gzipped and cut into messages with the header `Part: 2/5`. A responder sends an
// empty message as soon as it has the first part, and again while it works; its reply address takes the rest.
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { createInbox, headers, type Msg, type NatsConnection } from 'nats';
import { type Bus, mostPayloadBytes } from './bus.js';

const PART_BYTES = 512 * 1024;
const MOST_BYTES = 500 * 1024 * 1024;
const WORKING_EVERY_MS = 500;

/** Nobody listens, or whoever does has failed or fallen silent. */
export class NoAnswer extends Error {}

export interface AskOptions {
  /** The longest wait for any sign of life. */
  readonly silenceMs?: number;
  /** The longest wait in all. */
  readonly timeoutMs?: number;
  readonly traceparent?: string;
  readonly tracestate?: string;
}

interface Part {
  readonly data: Uint8Array;
  readonly fields: Readonly<Record<string, string | undefined>>;
}

async function toParts(connection: NatsConnection, value: unknown): Promise<Part[]> {
  const partBytes = Math.min(PART_BYTES, mostPayloadBytes(connection));
  const json = Buffer.from(JSON.stringify(value));
  if (json.length <= partBytes) return [{ data: json, fields: {} }];
  const zipped = await promisify(gzip)(json, { level: 3 });
  const count = Math.ceil(zipped.length / partBytes);
  return Array.from({ length: count }, (_, index) => ({
    data: zipped.subarray(index * partBytes, (index + 1) * partBytes),
    fields: { Part: `${index + 1}/${count}` },
  }));
}

function send(connection: NatsConnection, subject: string, { data, fields }: Part, reply?: string): void {
  const all = headers();
  all.set('Content-Type', fields.Part ? 'application/gzip' : 'application/json');
  for (const [name, value] of Object.entries(fields)) if (value) all.set(name, value);
  connection.publish(subject, data, { reply, headers: all });
}

function isLast(message: Msg): boolean {
  const [index, count] = (message.headers?.get('Part') ?? '').split('/');
  return count === undefined || index === count;
}

async function fromParts(messages: readonly Msg[]): Promise<unknown> {
  const bytes = Buffer.concat(messages.map(({ data }) => data));
  const zipped = messages[0]?.headers?.has('Part');
  return JSON.parse(
    (zipped ? await promisify(gunzip)(bytes, { maxOutputLength: MOST_BYTES }) : bytes).toString(),
  );
}

/** Collects one body's messages at `inbox`. */
function receive(
  connection: NatsConnection,
  inbox: string,
  options: AskOptions,
  onWorking?: (message: Msg) => void,
): Promise<Msg[]> {
  return new Promise((resolve, reject) => {
    const parts: Msg[] = [];
    const finish = (failure?: string): void => {
      clearTimeout(silence);
      clearTimeout(deadline);
      subscription.unsubscribe();
      if (failure) reject(new NoAnswer(failure));
      else resolve(parts);
    };
    const silence = setTimeout(
      finish,
      options.silenceMs ?? 5_000,
      'The other service does not answer.',
    ).unref();
    const deadline = setTimeout(
      finish,
      options.timeoutMs ?? 120_000,
      'The other service took too long.',
    ).unref();
    const subscription = connection.subscribe(inbox, {
      callback(error, message) {
        silence.refresh();
        if (error) finish(error.message);
        else if (message.headers?.code === 503) finish('The other service is not running.');
        else if (message.headers?.has('Failed')) finish('The other service could not answer.');
        else if (message.data.length === 0) onWorking?.(message);
        else {
          parts.push(message);
          if (isLast(message)) finish();
        }
      },
    });
  });
}

/** Asks one replica of whoever answers on `subject`. The caller parses the answer. */
export async function ask(
  bus: Bus,
  subject: string,
  question: unknown,
  options: AskOptions = {},
): Promise<unknown> {
  if (!bus.connected) throw new NoAnswer('NATS is not connected.');
  const { connection } = bus;
  const [first, ...rest] = (await toParts(connection, question)) as [Part, ...Part[]];
  const inbox = createInbox();
  const reply = receive(connection, inbox, options, (working) => {
    if (working.reply) for (const part of rest.splice(0)) send(connection, working.reply, part);
  });
  send(
    connection,
    bus.subject(subject),
    {
      ...first,
      fields: { ...first.fields, traceparent: options.traceparent, tracestate: options.tracestate },
    },
    inbox,
  );
  return fromParts(await reply);
}

async function respond(
  connection: NatsConnection,
  first: Msg,
  work: (question: unknown) => Promise<unknown>,
): Promise<void> {
  const inbox = createInbox();
  const working = (): void => {
    if (!connection.isClosed()) first.respond(undefined, { reply: inbox });
  };
  const timer = setInterval(working, WORKING_EVERY_MS).unref();
  try {
    const rest = isLast(first) ? undefined : receive(connection, inbox, {});
    if (rest) working();
    const result = await work(await fromParts([first, ...((await rest) ?? [])]));
    for (const part of await toParts(connection, result)) send(connection, first.reply ?? '', part);
  } catch (error) {
    send(connection, first.reply ?? '', { data: new Uint8Array(), fields: { Failed: 'true' } });
    throw error;
  } finally {
    clearInterval(timer);
  }
}

/** Answers on `subject`, sharing the questions with this service's other replicas. `work` parses each. */
export function answer(bus: Bus, subject: string, work: (question: unknown) => Promise<unknown>): void {
  const listener = (message: Msg): void => {
    if (!message.reply || !bus.connected) return;
    respond(bus.connection, message, work).catch((error: unknown) =>
      bus.logger.warn(
        { err: error, subject, traceparent: message.headers?.get('traceparent') },
        'could not answer',
      ),
    );
  };
  bus.subscribe(subject, listener, 'configurator');
}
