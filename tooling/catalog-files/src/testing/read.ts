import type { CatalogFile } from '@configurator/contracts';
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

/** In place of the services. */
export function storedAs(catalog: CatalogFile): ReadSettings {
  const whole = () => Promise.resolve(structuredClone(catalog));
  return { stored: { options: whole, products: whole } };
}

/** The catalog, with its first price list and all warnings in one text. */
export async function outcomeOf(...file: Parameters<typeof read>) {
  const { catalog, warnings } = await read(...file);
  const names = catalog.groups?.map(({ options }) => options.map(({ name }) => name));
  return {
    ...catalog,
    catalog,
    names,
    list: catalog.products?.[0]?.prices?.[0],
    said: warnings.map(remarkText).join('\n'),
  };
}
