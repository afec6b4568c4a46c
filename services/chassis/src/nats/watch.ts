import type { CloudEvent } from '@configurator/contracts';
import { connect, type Msg } from 'nats';
import { EventJoiner } from './parts.js';
import type { NatsSettings } from '../settings.js';
import { connectionOptions, inNamespace } from './bus.js';

/** One thing seen on NATS: a whole event, or any other message with its JSON if it has some. */
export interface Sighting {
  readonly subject: string;
  readonly bytes: number;
  readonly event?: CloudEvent;
  readonly json?: unknown;
}

function sightingOf(message: Msg, joiner: EventJoiner): Sighting | undefined {
  const seen = { subject: message.subject, bytes: message.data.length };
  try {
    const event = joiner.add(message.data);
    return event && { ...seen, event };
  } catch {
    try {
      return { ...seen, json: message.json() };
    } catch {
      return seen;
    }
  }
}

/** Listens without taking part, and rejoins events that came in parts. Resolves, once listening, with how to stop. */
export async function watchSubjects(
  settings: NatsSettings,
  subjects: readonly string[],
  listener: (sighting: Sighting) => void,
): Promise<() => Promise<void>> {
  const connection = await connect(connectionOptions(settings, 'configurator watch'));
  const joiner = new EventJoiner();
  for (const subject of subjects)
    connection.subscribe(inNamespace(settings, subject), {
      callback(error, message) {
        const sighting = error
          ? { subject, bytes: 0, json: { error: error.message } }
          : sightingOf(message, joiner);
        if (sighting) listener(sighting);
      },
    });
  await connection.flush();
  return () => connection.close();
}
