// Loaded once a file is chosen or asked for: the readers and the schemas are many times the size of the console.
import './without-eval.js';
import { PRODUCT_SECTIONS } from '@configurator/catalog-files/importing/catalog-after.js';
import {
  Import,
  type ImportSettings,
  type Outcome,
} from '@configurator/catalog-files/importing/import-catalog.js';
import { type Services, Snapshot } from '@configurator/catalog-files/importing/snapshot.js';
import type { Remark } from '@configurator/catalog-files/parsing/faults.js';
import type { ReadSettings } from '@configurator/catalog-files/parsing/reading.js';
import { readCatalog, type Source } from '@configurator/catalog-files/read-catalog.js';

export { template } from '@configurator/catalog-files/template.js';
export { writeCatalog } from '@configurator/catalog-files/write-catalog.js';

export interface FileNotes {
  readonly warnings: readonly Remark[];
  /** The file's sections that are for the products service, while that is away. */
  readonly leftOut: readonly string[];
}

/** Reads the file each time, since a sheet is filled in from the catalog as it is then. */
export async function importFile(
  services: Services,
  source: Source,
  settings: ImportSettings & { reading: ReadSettings },
  onRead: (notes: FileNotes) => void,
): Promise<{ body: Outcome; etag?: string }> {
  const stored = new Snapshot(services);
  const read = await readCatalog([source], { ...settings.reading, stored, prune: settings.prune });
  const leftOut = PRODUCT_SECTIONS.filter((section) => !services.products && read.catalog[section]?.length);
  onRead({ warnings: read.warnings, leftOut });
  return new Import(services, stored, read, settings).run();
}
