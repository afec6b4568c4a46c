import { LIMITS } from '@configurator/shared-kernel';
import type { Route } from './route.js';

export interface BodyLimits {
  /** Once decompressed. */
  readonly bytes: number;
  /** In the whole body. */
  readonly values: number;
  readonly itemsInList: number;
  readonly keysInMap: number;
  /** Checking stops after so many. */
  readonly faults: number;
  /** In BODY_TIMEOUT_MS. */
  readonly timeouts: number;
}

const SHOPPING: BodyLimits = {
  bytes: 1024 * 1024,
  values: 30_000,
  itemsInList: 30_000,
  keysInMap: 2_000,
  faults: 20,
  timeouts: 1,
};
const EDITING: BodyLimits = {
  bytes: LIMITS.bodyBytes,
  values: Infinity,
  itemsInList: LIMITS.tableRows,
  keysInMap: LIMITS.groups,
  faults: 100,
  timeouts: 1,
};
const IMPORTING: BodyLimits = { ...EDITING, bytes: LIMITS.catalogBodyBytes, timeouts: 10 };

export function bodyLimitsOf({ scope, large }: Route): BodyLimits {
  if (scope !== 'admin') return SHOPPING;
  return large ? IMPORTING : EDITING;
}
