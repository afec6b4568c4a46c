import { randomUUID } from 'node:crypto';
import type { Stream } from '@configurator/contracts';
import {
  headers,
  type JetStreamManager,
  nanos,
  type NatsError,
  RetentionPolicy,
  StorageType,
  type StreamConfig,
  type StreamInfo,
} from 'nats';
import type { Settings } from '../settings.js';
import { type Bus, mostPayloadBytes } from './bus.js';
import { adviceFor, Misconfigured } from './problems.js';

const STREAM_NOT_FOUND = 10059;
const MESSAGE_NOT_FOUND = 10037;
const LEAST_PAYLOAD_BYTES = 6 * 1024;
const OPTIONS = { timeout: 2_000, checkAPI: false };

export interface StreamState {
  /** Differs between a stream and one that was made in its place, and also after its description is replaced. */
  readonly incarnation: string;
  readonly lastSequence: number;
  /** The largest payload that it takes. */
  readonly mostBytes: number;
}

export interface Message {
  readonly id: string;
  readonly subject: string;
  readonly payload: string;
  readonly traceparent?: string;
  readonly tracestate?: string;
}

/** The JetStream streams, which whoever needs one first creates. */
export class Streams {
  readonly bus: Bus;
  readonly #settings: Settings;

  constructor(bus: Bus, settings: Settings) {
    this.bus = bus;
    this.#settings = settings;
  }

  nameOf(stream: Stream): string {
    const namespace = this.#settings.NATS_NAMESPACE;
    return namespace ? `${namespace}_${stream.name}` : stream.name;
  }

  manager(): Promise<JetStreamManager> {
    return this.bus.connection.jetstreamManager(OPTIONS);
  }

  ensure(stream: Stream): Promise<StreamState> {
    return this.#diagnosing(stream, async () => {
      const { config, created, state } = await this.#findOrCreate(stream);
      // Cluster nodes disagree on when a stream was created, so ours carry an id.
      const id = /configurator ([\da-f-]{36})/.exec(config.description ?? '')?.[1];
      await this.#checkFit(stream, config, id !== undefined);
      const mostBytes = mostPayloadBytes(
        this.bus.connection,
        config.max_msg_size > 0 ? config.max_msg_size : Infinity,
      );
      if (mostBytes < LEAST_PAYLOAD_BYTES)
        throw new Misconfigured(
          `Raise NATS's max_payload, and the message size of ${config.name}, to 8 KB or more.`,
        );
      return {
        incarnation: id ?? `${config.name} ${created}`,
        lastSequence: state.last_seq,
        mostBytes,
      };
    });
  }

  /** Resolves with the message's sequence once the stream has stored it, or has seen its id before. */
  publish(stream: Stream, { id, subject, payload, traceparent, tracestate }: Message): Promise<number> {
    return this.#diagnosing(stream, async () => {
      const fields = headers();
      fields.set('Content-Type', 'application/cloudevents+json');
      if (traceparent) fields.set('traceparent', traceparent);
      if (tracestate) fields.set('tracestate', tracestate);
      const jetStream = this.bus.connection.jetstream(OPTIONS);
      return (await jetStream.publish(this.bus.subject(subject), payload, { msgID: id, headers: fields }))
        .seq;
    });
  }

  /** The id of the message at a sequence, if the stream has one there. */
  async idAt(stream: Stream, seq: number): Promise<string | undefined> {
    const { streams } = await this.manager();
    try {
      return (await streams.getMessage(this.nameOf(stream), { seq })).header.get('Nats-Msg-Id');
    } catch (error) {
      if ((error as NatsError).api_error?.err_code === MESSAGE_NOT_FOUND) return undefined;
      throw error;
    }
  }

  /** Deletes every message on a subject. Unlike a purge, this also overwrites them on the disk. */
  async erase(stream: Stream, subject: string): Promise<void> {
    const { streams } = await this.manager();
    const name = this.nameOf(stream);
    try {
      // From the front: once a subject's last message is deleted, NATS 2.9 no longer finds the one before as last.
      for (let seq = 0; ;) {
        const next = { seq: seq + 1, next_by_subj: this.bus.subject(subject) };
        ({ seq } = await streams.getMessage(name, next));
        await streams.deleteMessage(name, seq, true);
      }
    } catch (error) {
      if ((error as NatsError).api_error?.err_code !== MESSAGE_NOT_FOUND) throw error;
    }
  }

  async #diagnosing<Result>(stream: Stream, work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      const advice = this.bus.connected && adviceFor(error, this.nameOf(stream));
      if (advice) this.bus.problems.note(advice);
      throw error;
    }
  }

  async #findOrCreate(stream: Stream): Promise<StreamInfo> {
    const { streams } = await this.manager();
    const find = (): Promise<StreamInfo> => streams.info(this.nameOf(stream));
    return find().catch((error: unknown) => {
      if ((error as NatsError).api_error?.err_code !== STREAM_NOT_FOUND) throw error;
      // Another replica may get there first.
      return this.#create(stream).catch((refusal: unknown) =>
        find().catch(() => Promise.reject(refusal as Error)),
      );
    });
  }

  /** An operator may make a stream beforehand. One that lacks our subjects and our id is somebody else's. */
  async #checkFit(stream: Stream, config: StreamConfig, isOurs: boolean): Promise<void> {
    // A mirror has no subjects at all.
    const { name, retention, subjects = [] } = config as Partial<StreamConfig> & { name: string };
    const missing = this.#subjectsOf(stream).filter((subject) => !subjects.includes(subject));
    if (missing.length > 0 && !isOurs)
      throw new Misconfigured(
        `The stream ${name} is somebody else's: it does not take ${missing.join(', ')}. Set NATS_NAMESPACE on both services.`,
      );
    if (retention !== RetentionPolicy.Limits)
      throw new Misconfigured(
        `The stream ${name} drops events once they are read. Delete it, or set NATS_NAMESPACE on both services.`,
      );
    if (missing.length === 0) return;
    await (await this.manager()).streams.update(name, { subjects: [...subjects, ...missing] });
    this.bus.logger.warn({ stream: name, subjects: missing }, 'gave a stream its subjects back');
  }

  #subjectsOf({ subjects }: Stream): string[] {
    return subjects.map((subject) => this.bus.subject(subject));
  }

  async #create(stream: Stream): Promise<StreamInfo> {
    return (await this.manager()).streams.add({
      name: this.nameOf(stream),
      description: `configurator ${randomUUID()}`,
      subjects: this.#subjectsOf(stream),
      storage: StorageType.File,
      num_replicas: this.#settings.STREAM_REPLICAS,
      max_age: nanos(this.#settings.EVENT_RETENTION_HOURS * 3_600_000),
      max_bytes: this.#settings.STREAM_MAX_MB * 1024 * 1024,
    });
  }
}
