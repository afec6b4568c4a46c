import { isUtf8 } from 'node:buffer';
import { type BodyLimits, bodyLimitsOf, type Route, valueOrRefuse } from '@configurator/contracts';
import { LIMITS, Refusal } from '@configurator/shared-kernel';
import type { Request } from 'express';
import type { z } from 'zod';
import type { Settings } from '../settings.js';
import { SlicedParser } from '../sliced-parser.js';
import { checkBounds } from './body-bounds.js';
import { encodingOf, inflated, receive, tooLarge } from './body-bytes.js';
import { BodyLane, type Room, SMALL_BYTES } from './body-lane.js';
import { sharedTurns } from './turns.js';

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;
/** Too short to be costly to parse, however it nests. */
const TINY_BYTES = 2048;
const MIB = 1024 * 1024;

function parseJson(bytes: Buffer): unknown {
  if (!isUtf8(bytes)) throw new Refusal('MALFORMED_JSON', 'The body is not UTF-8.');
  const text = bytes.toString();
  try {
    return JSON.parse(text.startsWith('\uFEFF') ? text.slice(1) : text);
  } catch (error) {
    throw new Refusal('MALFORMED_JSON', `The body is not JSON: ${(error as Error).message}.`);
  }
}

/** Undefined if anything is wrong, which the thorough way then finds and words. */
function accepted(schema: z.ZodType, bytes: Buffer): unknown {
  try {
    return schema.safeParse(parseJson(bytes)).data;
  } catch {
    return undefined;
  }
}

export interface BodyLanes {
  readonly shoppers: BodyLane;
  readonly admins: BodyLane;
  readonly endOfTurn: () => Promise<void>;
}

/** Visitors cannot keep an admin out, and their large bodies get a twentieth of the time at most. */
export function openBodyLanes(): BodyLanes {
  return {
    shoppers: new BodyLane(32 * MIB, 19),
    admins: new BodyLane(2 * LIMITS.catalogBodyBytes, 0),
    endOfTurn: sharedTurns(),
  };
}

/** Reads one route's bodies. Each is inflated only once it is all there, so one that stalls holds little. */
export class BodyReader {
  readonly #limits: BodyLimits;
  readonly #parser: SlicedParser<z.ZodType>;
  /** Only for a question. Whatever its schema accepts is within all bounds. */
  readonly #question: z.ZodType | undefined;
  readonly #lane: BodyLane;
  readonly #endOfTurn: () => Promise<void>;
  readonly #timeoutMs: number;

  constructor(route: Route, schema: z.ZodType, lanes: BodyLanes, settings: Settings) {
    this.#limits = bodyLimitsOf(route);
    this.#parser = new SlicedParser(schema, this.#limits.faults);
    this.#question = route.question ? schema : undefined;
    this.#lane = route.scope === 'admin' ? lanes.admins : lanes.shoppers;
    this.#endOfTurn = lanes.endOfTurn;
    this.#timeoutMs = settings.BODY_TIMEOUT_MS * this.#limits.timeouts;
  }

  /** To be released once the request is answered, as its parsed body lives until then. */
  room(): Room {
    return this.#lane.room();
  }

  async read(request: Request, room: Room): Promise<unknown> {
    const { bytes: most } = this.#limits;
    if (Number(request.headers['content-length']) > most) throw tooLarge(most);
    const encoding = encodingOf(request);
    // By then a small body is mostly all there.
    await this.#endOfTurn();
    const sent = await receive(request, this.#timeoutMs, (length) => {
      if (length > most) throw tooLarge(most);
      room.growTo(length);
    });
    if (sent.length <= SMALL_BYTES) {
      const small = encoding && sent.length > 0 ? await inflated(encoding.now, sent, SMALL_BYTES) : sent;
      if (small) return this.#parse(request, small);
    }
    return this.#lane.inTurn(async () => {
      const bytes = encoding ? await inflated(encoding.inBackground, sent, most) : sent;
      if (!bytes) throw tooLarge(most);
      room.growTo(bytes.length);
      return this.#parse(request, bytes);
    });
  }

  /** An empty body is undefined. */
  async #parse(request: Request, bytes: Buffer): Promise<unknown> {
    // For the fingerprint of an Idempotency-Key.
    request.body = bytes;
    if (bytes.length > 0 && !JSON_TYPE.test(request.headers['content-type'] ?? 'application/json'))
      throw new Refusal(
        'UNSUPPORTED_MEDIA_TYPE',
        'Send JSON, with the header "Content-Type: application/json".',
      );
    const quick = this.#question && bytes.length <= TINY_BYTES ? accepted(this.#question, bytes) : undefined;
    if (quick !== undefined) return quick;
    await checkBounds(bytes, this.#limits);
    const json = bytes.length > 0 ? parseJson(bytes) : undefined;
    const result = bytes.length > SMALL_BYTES ? await this.#parser.inSlices(json) : this.#parser.atOnce(json);
    return valueOrRefuse(result, 'the body', this.#limits.faults);
  }
}
