import { type Fault, pointer, type RefusalCode } from '@configurator/shared-kernel';
import type { Path } from './plan.js';

/** A fault that still knows its place in the proposal rather than in a request. */
export interface Finding {
  readonly code: RefusalCode;
  readonly message: string;
  readonly place?: Path;
  readonly ids: Readonly<Record<string, unknown>>;
}

export function faultOf({ code, message, place, ids }: Finding, body: Path | undefined): Fault {
  const inBody = place && body?.every((step, index) => place[index] === step);
  return { code, message, ...(inBody && { path: pointer(place.slice(body?.length)) }), ...ids };
}
