import type { CatalogFile } from '@configurator/contracts';
import type { Reader } from './ports.js';

/** Empty sections are written too, so that an import with prune restores exactly this state. */
export async function exportFile(reader: Reader): Promise<CatalogFile> {
  return {
    format: 1,
    attributes: await reader.all('attribute'),
    categories: await reader.all('category'),
    products: await reader.all('product'),
    variants: await reader.all('variant'),
  };
}
