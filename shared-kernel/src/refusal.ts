import type { RefusalCode } from './refusal-codes.js';

/** The way to a place in a file or a request. */
export type Path = readonly (string | number)[];

/** One thing that is wrong, with the ids concerned as further fields. */
export interface Fault {
  readonly code: RefusalCode;
  readonly message: string;
  /** Where in the request body or file, as a JSON Pointer. */
  readonly path?: string;
  readonly [id: string]: unknown;
}

/** A request that is turned down on purpose. `details` become fields of the problem reply. */
export class Refusal extends Error {
  readonly code: RefusalCode;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: RefusalCode, message: string, details: Readonly<Record<string, unknown>> = {}) {
    super(message);
    this.name = 'Refusal';
    this.code = code;
    this.details = details;
  }
}

/** One refusal for all the faults: it takes its code and ids from the first, and lists each in `errors`. */
export function refusalOf(faults: readonly [Fault, ...Fault[]]): Refusal {
  const { code, message, ...ids } = faults[0];
  const more = faults.length > 1 ? ` (${faults.length - 1} more in "errors")` : '';
  return new Refusal(code, message + more, { ...ids, errors: faults });
}

export function refuseIfAny([first, ...others]: readonly Fault[]): void {
  if (first) throw refusalOf([first, ...others]);
}

export function pointer(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

export function faultAt(path: Path, code: RefusalCode, message: string, ids: object = {}): Fault {
  return { code, message, path: pointer(path), ...ids };
}

/** A fault of a part, as a fault of the whole that has the part at `path`. Without a path it has no place there. */
export function faultWithin(path: Path | undefined, { code, message, path: place, ...ids }: Fault): Fault {
  return { code, message, ...(path && place !== undefined && { path: pointer(path) + place }), ...ids };
}
