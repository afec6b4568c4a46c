import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { StackError } from './errors.js';

const stateSchema = z.object({
  format: z.literal(1),
  adminToken: z.string(),
  checkoutToken: z.string(),
  shopperToken: z.string().optional(),
  optionsUrl: z.string(),
  productsUrl: z.string(),
  /** Only of servers that the stack itself started, so that nobody's credentials are stored. */
  mongodbUrl: z.string().optional(),
  natsUrl: z.string().optional(),
  /** A first run that was cut short leaves 'loading', and the next run finishes it. */
  examples: z.enum(['undecided', 'loading', 'settled']),
});

export type StackState = z.output<typeof stateSchema>;

/** An empty variable counts as unset, as it does for the services. */
export function setting(name: string): string | undefined {
  return process.env[name] === '' ? undefined : process.env[name];
}

export function dataFolder(): string {
  return resolve(setting('DATA_DIR') ?? '.data');
}

/** The addresses and tokens of the local stack's latest run, if it has had one. */
export function readStackState(): StackState | undefined {
  const file = join(dataFolder(), 'stack.json');
  if (!existsSync(file)) return undefined;
  try {
    return stateSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    throw new StackError(
      `${file} is damaged or from a newer version. Delete it to get new tokens; the catalog stays.`,
    );
  }
}

export function writeStackState(state: StackState): void {
  const file = join(dataFolder(), 'stack.json');
  writeFileSync(`${file}.new`, `${JSON.stringify(state, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}
