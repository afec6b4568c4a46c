import { FileError, remarkText } from '../parsing/faults.js';
import { readCatalog } from '../read-catalog.js';
import type { ReadSettings } from '../parsing/reading.js';

export function read(name: string, content: string | Uint8Array, settings?: ReadSettings) {
  return readCatalog([{ name, bytes: Buffer.from(content) }], settings);
}

export async function catalogOf(...file: Parameters<typeof read>) {
  return (await read(...file)).catalog;
}

/** All that is said of a file that must be refused. */
export async function faultsOf(...file: Parameters<typeof read>) {
  const outcome = await read(...file).catch((error: unknown) => error);
  if (!(outcome instanceof FileError))
    throw new Error(`Not refused: ${String(JSON.stringify(outcome))}`, { cause: outcome });
  return outcome.faults
    .map((fault) => remarkText(fault) + (fault.question ? ` --${fault.question.setting}` : ''))
    .join('\n');
}
