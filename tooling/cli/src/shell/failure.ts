import { Failure, failureOf } from '@configurator/catalog-files/importing/failure.js';
import { advisedText } from './advice.js';
import { firstLines } from './phrases.js';
import { printJson, tell } from './terminal.js';

export const EXIT = { refused: 1, usage: 2, unavailable: 3, partlyApplied: 4 } as const;

export const TOKEN_ADVICE = ' Give the admin token in ADMIN_TOKEN or --token.';

export function misuse(message: string): Failure {
  return new Failure('usage', 'USAGE', message);
}

export function reportFailure(error: unknown, asJson: boolean): void {
  const { kind, code, message, faults } = failureOf(error, TOKEN_ADVICE);
  if (asJson) printJson({ error: { code, message, problems: faults } });
  else
    tell([...firstLines(faults.map(advisedText)), ...(code === 'FAILED' ? message.split('\n') : [message])]);
  process.exitCode = EXIT[kind];
}
