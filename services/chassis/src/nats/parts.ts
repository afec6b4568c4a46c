import { gunzipSync, gzipSync } from 'node:zlib';
import { type CloudEvent, cloudEventSchema, PART_TYPE, partSchema } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';

/** As base64 this is two thirds of the 1 MiB that NATS takes by default. */
const PART_BYTES = 512 * 1024;
const MOST_UNFINISHED = 8;

const envelopeSchema = cloudEventSchema.loose();

/** The event as it travels: itself, or several events of PART_TYPE if it is too large for one message. */
export function toMessages(event: CloudEvent): { id: string; payload: string }[] {
  const payload = JSON.stringify(event);
  if (Buffer.byteLength(payload) <= PART_BYTES) return [{ id: event.id, payload }];
  const zipped = gzipSync(payload, { level: 3 });
  const count = Math.ceil(zipped.length / PART_BYTES);
  return Array.from({ length: count }, (_, index) => {
    const id = `${event.id}.${index}`;
    const gzip = zipped.toString('base64', index * PART_BYTES, (index + 1) * PART_BYTES);
    return {
      id,
      payload: JSON.stringify({
        ...event,
        id,
        type: PART_TYPE,
        data: { event: event.id, index, count, gzip },
      }),
    };
  });
}

function parse(bytes: Uint8Array): CloudEvent {
  return envelopeSchema.parse(JSON.parse(new TextDecoder().decode(bytes)));
}

/** Turns messages back into events. Parts may repeat and come in any order. */
export class EventJoiner {
  readonly #unfinished = new Map<string, Map<number, Buffer>>();

  /** The event that this message is or completes. Throws on a message that is no event. */
  add(payload: Uint8Array): CloudEvent | undefined {
    const event = parse(payload);
    if (event.type !== PART_TYPE) return event;
    const part = partSchema.parse(event.data);
    const slices = this.#unfinished.get(part.event) ?? new Map<number, Buffer>();
    slices.set(part.index, Buffer.from(part.gzip, 'base64'));
    this.#unfinished.delete(part.event);
    if (slices.size < part.count) {
      this.#unfinished.set(part.event, slices);
      const [oldest = ''] = this.#unfinished.keys();
      if (this.#unfinished.size > MOST_UNFINISHED) this.#unfinished.delete(oldest);
      return undefined;
    }
    const zipped = Buffer.concat([...slices].sort(([one], [other]) => one - other).map(([, slice]) => slice));
    return parse(gunzipSync(zipped, { maxOutputLength: 2 * LIMITS.catalogBodyBytes }));
  }
}
