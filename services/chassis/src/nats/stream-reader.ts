import type { Stream } from '@configurator/contracts';
import { AckPolicy, type ConsumerConfig, type ConsumerMessages, DeliverPolicy, nanos } from 'nats';
import type { Streams, StreamState } from './streams.js';

/**
 * Hands a stream's messages to `take`, one at a time. A consumer falls silent when its server restarts or
 * its stream is recreated, so `supervise` must be called regularly to replace one that has. Messages can
 * still be missed or repeated; `take` has to notice.
 */
export class StreamReader {
  readonly #streams: Streams;
  readonly #stream: Stream;
  readonly #take: (subject: string, payload: Uint8Array) => Promise<void>;
  #messages: ConsumerMessages | undefined;
  #incarnation: string | undefined;
  #sequence = 0;
  #behindAt: number | undefined;
  #busy = false;

  constructor(
    streams: Streams,
    stream: Stream,
    take: (subject: string, payload: Uint8Array) => Promise<void>,
  ) {
    this.#streams = streams;
    this.#stream = stream;
    this.#take = take;
  }

  /**
   * The first consumer of a stream starts with the messages stored from `since` on, or with new ones if the taker
   * `isCurrent`. That is asked after the stream's end was read, so nothing falls in between.
   */
  async supervise(since: Date, isCurrent: () => Promise<boolean>): Promise<void> {
    const state = await this.#streams.ensure(this.#stream);
    const sameStream = state.incarnation === this.#incarnation && state.lastSequence >= this.#sequence;
    const stalled = this.#behindAt === this.#sequence && !this.#busy;
    this.#behindAt = state.lastSequence > this.#sequence ? this.#sequence : undefined;
    if (this.#messages && sameStream && !stalled) return;
    const seen = sameStream ? this.#sequence : (await isCurrent()) ? state.lastSequence : undefined;
    await this.#consume(
      state,
      seen === undefined
        ? { deliver_policy: DeliverPolicy.StartTime, opt_start_time: since.toISOString() }
        : { deliver_policy: DeliverPolicy.StartSequence, opt_start_seq: seen + 1 },
    );
  }

  /** Drops the consumer; the next `supervise` makes another. */
  stop(): void {
    this.#messages?.stop();
    this.#messages = undefined;
  }

  async #consume({ incarnation }: StreamState, start: Partial<ConsumerConfig>): Promise<void> {
    this.stop();
    const manager = await this.#streams.manager();
    const info = await manager.consumers.add(this.#streams.nameOf(this.#stream), {
      ...start,
      ack_policy: AckPolicy.None,
      inactive_threshold: nanos(30_000),
      mem_storage: true,
      num_replicas: 1,
    });
    const consumer = await manager.jetstream().consumers.get(info.stream_name, info.name);
    this.#messages = await consumer.consume({ max_bytes: 8 * 1024 * 1024 });
    this.#incarnation = incarnation;
    this.#sequence = info.delivered.stream_seq;
    this.#behindAt = undefined;
    void this.#drain(this.#messages);
  }

  async #drain(messages: ConsumerMessages): Promise<void> {
    try {
      for await (const message of messages) {
        if (messages !== this.#messages) return;
        this.#sequence = message.seq;
        this.#busy = true;
        await this.#take(message.subject, message.data).finally(() => (this.#busy = false));
      }
    } catch (error) {
      this.#streams.bus.logger.warn({ err: error, stream: this.#stream.name }, 'a consumer failed');
    }
    if (messages === this.#messages) this.stop();
  }
}
