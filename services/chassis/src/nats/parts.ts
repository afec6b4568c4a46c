import { gunzipSync, gzipSync } from 'node:zlib';
import { type CloudEvent, cloudEventSchema, PART_TYPE, partSchema } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import type { z } from 'zod';
import type { Message } from '../nats/streams.js';

/** As base64 this is two thirds of the 1 MiB that NATS takes by default. */
const PART_BYTES = 512 * 1024;
const ENVELOPE_BYTES = 2 * 1024;
const MOST_UNFINISHED = 8;

const envelopeSchema = cloudEventSchema.loose();

type Part = z.output<typeof partSchema>;

/** Cuts one part of an event, which may be its only one, into `pieces` parts. */
function cut(envelope: CloudEvent, part: Part, pieces: number, pieceBytes: number): CloudEvent[] {
  const zipped = Buffer.from(part.gzip, 'base64');
  return Array.from({ length: pieces }, (_, piece) => {
    const index = part.index * pieces + piece;
    const gzip = zipped.toString('base64', piece * pieceBytes, (piece + 1) * pieceBytes);
    const data: Part = { event: part.event, index, count: part.count * pieces, gzip };
    return { ...envelope, id: `${envelope.id}.${piece}`, type: PART_TYPE, data };
  });
}

function inParts(event: CloudEvent, partBytes: number): CloudEvent[] {
  const zipped = gzipSync(JSON.stringify(event), { level: 3 });
  const whole = { event: event.id, index: 0, count: 1, gzip: zipped.toString('base64') };
  return cut(event, whole, Math.ceil(zipped.length / partBytes), partBytes);
}

const toMessage = (event: CloudEvent): { id: string; payload: string } => ({
  id: event.id,
  payload: JSON.stringify(event),
});

/** The event as it travels: itself, or several events of PART_TYPE if it is too large for one message. */
export function toMessages(event: CloudEvent): { id: string; payload: string }[] {
  const whole = toMessage(event);
  return Buffer.byteLength(whole.payload) <= PART_BYTES ? [whole] : inParts(event, PART_BYTES).map(toMessage);
}

/** A stored message, cut finer for a server that takes less than the default. The pieces' ids begin with its own. */
export function fitted(message: Message, mostBytes: number): Message[] {
  const pieceBytes = Math.floor(((mostBytes - ENVELOPE_BYTES) * 3) / 4);
  if (pieceBytes >= PART_BYTES) return [message];
  const event = JSON.parse(message.payload) as CloudEvent;
  if (event.type !== PART_TYPE && Buffer.byteLength(message.payload) <= mostBytes) return [message];
  // Every part is cut into as many, the short last one too, so that all agree on their number.
  const pieces =
    event.type === PART_TYPE
      ? cut(event, partSchema.parse(event.data), Math.ceil(PART_BYTES / pieceBytes), pieceBytes)
      : inParts(event, pieceBytes);
  return pieces.map((piece) => ({ ...message, ...toMessage(piece) }));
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
    // An event may come again, cut more finely.
    const key = `${part.event}/${part.count}`;
    const slices = this.#unfinished.get(key) ?? new Map<number, Buffer>();
    slices.set(part.index, Buffer.from(part.gzip, 'base64'));
    this.#unfinished.delete(key);
    if (slices.size < part.count) {
      this.#unfinished.set(key, slices);
      const [oldest = ''] = this.#unfinished.keys();
      if (this.#unfinished.size > MOST_UNFINISHED) this.#unfinished.delete(oldest);
      return undefined;
    }
    const zipped = Buffer.concat([...slices].sort(([one], [other]) => one - other).map(([, slice]) => slice));
    return parse(gunzipSync(zipped, { maxOutputLength: 2 * LIMITS.catalogBodyBytes }));
  }
}
