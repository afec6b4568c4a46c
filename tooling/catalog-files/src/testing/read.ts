import { FileError, remarkText } from '../problems.js';
import { readCatalog } from '../read-catalog.js';
import type { ReadSettings } from '../reading.js';

export function read(name: string, content: string | Buffer, settings?: ReadSettings) {
  return readCatalog([{ name, bytes: Buffer.from(content) }], settings);
}

export async function catalogOf(...file: Parameters<typeof read>) {
  return (await read(...file)).catalog;
}

/** All that is said of a file that must be refused. */
export async function complaintOf(...file: Parameters<typeof read>) {
  const outcome = await read(...file).catch((error: unknown) => error);
  if (!(outcome instanceof FileError))
    throw new Error(`Not refused: ${String(JSON.stringify(outcome))}`, { cause: outcome });
  return outcome.problems.map(remarkText).join('\n');
}
