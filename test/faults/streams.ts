import type { Stream } from '@configurator/contracts';
import type { System } from '../support/index.js';

/** Marks the copies that the test itself publishes, so that they never stand in for a lost event. */
export const COPY_HEADER = 'Test-Copy';

export async function streamManager(system: System) {
  return (await system.nats()).jetstreamManager({ checkAPI: false, timeout: 2_000 });
}

export function streamName(system: System, stream: Stream) {
  return `${system.namespace}_${stream.name}`;
}

/** The events in a stream, oldest first, as a subscriber from another team would get them. */
export async function eventsIn(system: System, stream: Stream) {
  const manager = await streamManager(system);
  const consumer = await manager.jetstream().consumers.get(streamName(system, stream));
  const { state } = await manager.streams.info(streamName(system, stream));
  const events = [];
  if (state.messages === 0) return events;
  for await (const message of await consumer.fetch({ max_messages: state.messages, expires: 10_000 }))
    if (!message.headers?.has(COPY_HEADER)) events.push(message.json());
  return events;
}
