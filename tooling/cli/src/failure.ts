import { ProblemError } from '@configurator/contracts/client';
import { FileError, type Remark, remarkText } from '@configurator/catalog-files/problems.js';
import { messageOf } from './stack/errors.js';
import { counted, firstLines } from './phrases.js';
import { printJson, tell } from './terminal.js';

export const EXIT = { refused: 1, usage: 2, unavailable: 3, partlyApplied: 4 } as const;

/** How a command ends when it cannot do its job. */
export class Failure extends Error {
  constructor(
    readonly exitCode: number,
    readonly code: string,
    message: string,
    readonly problems: readonly Remark[] = [],
  ) {
    super(message);
  }
}

export function misuse(message: string): Failure {
  return new Failure(EXIT.usage, 'USAGE', message);
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof FileError)
    return new Failure(
      EXIT.refused,
      'INVALID_FILE',
      `${counted(error.problems.length, 'problem')}.`,
      error.problems,
    );
  if (!(error instanceof ProblemError)) return new Failure(EXIT.refused, 'FAILED', messageOf(error));
  const { status, code, detail, errors = [] } = error.problem;
  if (status === 401 || status === 403)
    return new Failure(EXIT.unavailable, code, `${detail} Give the admin token in ADMIN_TOKEN or --token.`);
  if (status === 429 || status >= 500) return new Failure(EXIT.unavailable, code, detail);
  return errors.length > 1
    ? new Failure(EXIT.refused, code, `${counted(errors.length, 'problem')}.`, errors)
    : new Failure(EXIT.refused, code, detail);
}

export function reportFailure(error: unknown, asJson: boolean): void {
  const { exitCode, code, message, problems } = failureOf(error);
  if (asJson) printJson({ error: { code, message, problems } });
  else
    tell([...firstLines(problems.map(remarkText)), ...(code === 'FAILED' ? message.split('\n') : [message])]);
  process.exitCode = exitCode;
}
