import { randomUUID } from 'node:crypto';
import type { Stream } from '@configurator/contracts';
import { headers, type JetStreamManager, nanos, type NatsError, StorageType, type StreamInfo } from 'nats';
import type { Settings } from '../settings.js';
import type { Bus } from './bus.js';

const STREAM_NOT_FOUND = 10059;
const OPTIONS = { timeout: 2_000, checkAPI: false };

export interface StreamState {
  /** Differs between a stream and one that was made in its place. */
  readonly incarnation: string;
  readonly lastSequence: number;
}

export interface Message {
  readonly id: string;
  readonly subject: string;
  readonly payload: string;
  readonly traceparent?: string;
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

  async ensure(stream: Stream): Promise<StreamState> {
    const { streams } = await this.manager();
    const find = (): Promise<StreamInfo> => streams.info(this.nameOf(stream));
    const { config, created, state } = await find().catch((error: unknown) => {
      if ((error as NatsError).api_error?.err_code !== STREAM_NOT_FOUND) throw error;
      // Another replica may get there first.
      return this.#create(stream).catch((refusal: unknown) =>
        find().catch(() => Promise.reject(refusal as Error)),
      );
    });
    // Cluster nodes disagree on when a stream was created, so ours carry an id.
    const incarnation =
      /^configurator (\S+)$/.exec(config.description ?? '')?.[1] ?? `${config.name} ${created}`;
    return { incarnation, lastSequence: state.last_seq };
  }

  /** Resolves with the message's sequence once the stream has stored it, or has seen its id before. */
  async publish({ id, subject, payload, traceparent }: Message): Promise<number> {
    const fields = headers();
    fields.set('Content-Type', 'application/cloudevents+json');
    if (traceparent) fields.set('traceparent', traceparent);
    const jetStream = this.bus.connection.jetstream(OPTIONS);
    return (await jetStream.publish(this.bus.subject(subject), payload, { msgID: id, headers: fields })).seq;
  }

  async #create(stream: Stream): Promise<StreamInfo> {
    return (await this.manager()).streams.add({
      name: this.nameOf(stream),
      description: `configurator ${randomUUID()}`,
      subjects: stream.subjects.map((subject) => this.bus.subject(subject)),
      storage: StorageType.File,
      num_replicas: this.#settings.STREAM_REPLICAS,
      max_age: nanos(this.#settings.EVENT_RETENTION_HOURS * 3_600_000),
      max_bytes: this.#settings.STREAM_MAX_MB * 1024 * 1024,
    });
  }
}
