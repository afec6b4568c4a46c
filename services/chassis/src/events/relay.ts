import type { Stream } from '@configurator/contracts';
import type { Loop } from '../background.js';
import type { Message, StreamState } from '../nats/streams.js';
import type { Runtime } from '../runtime.js';
import type { Outbox } from './outbox.js';
import { batchesOf } from './batches.js';
import { fitted } from '../nats/parts.js';

const POLL_MS = 500;
const AUDIT_MS = 2_000;

/**
 * Publishes an outbox. Every replica runs one, with no leader: each sends a revision only once the one
 * before it is stored, so a revision's first appearance is in order, and the stream drops repeats by id.
 */
export function startRelay(runtime: Runtime, stream: Stream, outbox: Outbox): Loop {
  const { streams, metrics, logger } = runtime;
  const labels = { stream: stream.name };
  const age = metrics
    .gauge('outbox_oldest_age_seconds', 'Age of the next unsent message.', ['stream'])
    .labels(labels);
  const published = metrics
    .counter('outbox_published_total', 'Messages that NATS acknowledged.', ['stream'])
    .labels(labels);
  published.inc(0);
  let audited: (StreamState & { at: number }) | undefined;

  async function audit(): Promise<NonNullable<typeof audited>> {
    const state = await streams.ensure(stream);
    await outbox.recognise(state.incarnation, (sequence) => streams.idAt(stream, sequence));
    const lost = await outbox.resendLost(state);
    if (lost > 0) {
      logger.warn({ ...labels, messages: lost }, 'sending again what the stream may have lost');
      loop.wake();
    }
    return { ...state, at: performance.now() };
  }

  async function publish(message: Message, mostBytes: number): Promise<number> {
    let sequence = 0;
    for (const piece of fitted(message, mostBytes)) sequence = await streams.publish(stream, piece);
    return sequence;
  }

  async function relay(): Promise<void> {
    const messages = await outbox.unsent();
    age.set(messages[0] ? (Date.now() - messages[0].createdAt.getTime()) / 1000 : 0);
    const known = audited ?? (await audit());
    // Until this batch is through, so that a failure is followed by a look at the stream.
    audited = undefined;
    const sequences = new Map<string, number>();
    try {
      for (const batch of batchesOf(messages)) {
        const sending = batch.map(async (message) =>
          sequences.set(message.id, await publish(message, known.mostBytes)),
        );
        // All must have ended before any is recorded, also if one fails.
        await Promise.allSettled(sending);
        await Promise.all(sending);
      }
    } finally {
      published.inc(sequences.size);
      await outbox.markSent(known.incarnation, sequences);
    }
    audited = performance.now() - known.at > AUDIT_MS ? await audit() : known;
    if (messages.length > 0) loop.wake();
  }

  const loop = runtime.every(`relay to ${stream.name}`, POLL_MS, relay);
  runtime.bus.onConnected(() => {
    audited = undefined;
    loop.wake();
  });
  return loop;
}
