import type { ProblemCode } from './codes.js';

/** One thing that is wrong, with the ids concerned as further fields. */
export interface Fault {
  readonly code: ProblemCode;
  readonly message: string;
  /** Where in the request body or file, as a JSON Pointer. */
  readonly path?: string;
  readonly [id: string]: unknown;
}

/** A request that is turned down on purpose. `details` become fields of the problem reply. */
export class Refusal extends Error {
  readonly code: ProblemCode;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: ProblemCode, message: string, details: Readonly<Record<string, unknown>> = {}) {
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
