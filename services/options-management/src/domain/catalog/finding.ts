import type { Fault, ProblemCode } from '@configurator/contracts/language';
import { pointer } from '@configurator/contracts/language';
import type { Path } from './plan.js';

/** A fault that still knows its place in the proposal rather than in a request. */
export interface Finding {
  readonly code: ProblemCode;
  readonly message: string;
  readonly place?: Path;
  readonly ids: Readonly<Record<string, unknown>>;
}

export function faultOf({ code, message, place, ids }: Finding, body: Path | undefined): Fault {
  const inBody = place && body?.every((step, index) => place[index] === step);
  return { code, message, ...(inBody && { path: pointer(place.slice(body?.length)) }), ...ids };
}

const MOST_LISTED = 10;

/** Joins texts for a sentence, which stays readable however many there are. */
export function listed(texts: readonly string[], separator = ', '): string {
  const more = texts.length > MOST_LISTED ? [`… (${texts.length - MOST_LISTED} more)`] : [];
  return [...texts.slice(0, MOST_LISTED), ...more].join(separator);
}
