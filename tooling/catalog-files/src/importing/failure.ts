import { ProblemError } from '@configurator/contracts/client';
import { FileError, type Remark } from '../parsing/faults.js';

export type FailureKind = 'refused' | 'usage' | 'unavailable' | 'partlyApplied';

/** The code for a request that was sent and not answered, and so may have taken effect. */
export const NO_REPLY = 'NO_REPLY';

/** How an import or a command ends when it cannot do its job. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    readonly code: string,
    message: string,
    readonly faults: readonly Remark[] = [],
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

export function tally({ length }: readonly Remark[]): string {
  return `${length.toLocaleString('en')} ${length === 1 ? 'problem' : 'problems'}.`;
}

/** `tokenAdvice` follows the service's words when it refuses the token. */
export function failureOf(error: unknown, tokenAdvice = ''): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof FileError)
    return new Failure('refused', 'INVALID_FILE', tally(error.faults), error.faults);
  if (!(error instanceof ProblemError))
    return new Failure('refused', 'FAILED', error instanceof Error ? error.message : String(error));
  const { status, code, detail, errors = [] } = error.problem;
  if (status === 401 || status === 403) return new Failure('unavailable', code, detail + tokenAdvice);
  if (status === 429 || status >= 500) return new Failure('unavailable', code, detail);
  if (errors.length > 1) return new Failure('refused', code, tally(errors), errors);
  return new Failure('refused', code, detail);
}
