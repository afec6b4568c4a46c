import { REFUSAL_KINDS, type RefusalCode } from '@configurator/shared-kernel';

const STATUSES = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  wrongMethod: 405,
  tooSlow: 408,
  conflict: 409,
  outdated: 412,
  tooLarge: 413,
  wrongFormat: 415,
  invalid: 422,
  tooFrequent: 429,
  failure: 500,
  unavailable: 503,
} as const;

export function statusOf(code: RefusalCode): number {
  return STATUSES[REFUSAL_KINDS[code]];
}
