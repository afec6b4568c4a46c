import { type Logger, pino } from 'pino';
import type { Settings } from './settings.js';

/** Drivers hang their options and topologies on errors, so only these fields are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, code } = error as Error & { code?: unknown };
  return { type: name, message: withoutCredentials(message), code, stack: withoutCredentials(stack ?? '') };
}

export function withoutCredentials(text: string): string {
  return text.replace(/:\/\/[^\s/]*@/g, '://***@');
}

export function createLogger(service: string, level: Settings['LOG_LEVEL']): Logger {
  return pino({ level, name: service, serializers: { err: describeError } });
}
