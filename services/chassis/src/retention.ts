import type { Runtime } from './runtime.js';

const HOUR_MS = 3_600_000;

/** Has a service forget, at its start and then hourly, the history that is older than `HISTORY_DAYS`. */
export function retainHistory(runtime: Runtime, forget: (before: Date) => Promise<void>): void {
  const days = runtime.settings.HISTORY_DAYS;
  if (days > 0)
    runtime.every('forget old history', HOUR_MS, () => forget(new Date(Date.now() - days * 24 * HOUR_MS)));
}
