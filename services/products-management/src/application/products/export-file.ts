import type { CatalogFile } from '@configurator/contracts';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import { invalidAmong } from '../../domain/products/validity.js';
import type { Reader } from './ports.js';

/** Empty sections are written too, so that an import with prune restores exactly this state. */
export async function exportFile(reader: Reader, catalog: OptionProvider): Promise<CatalogFile> {
  const products = await reader.all('product');
  const variants = await reader.all('variant');
  const broken = invalidAmong(variants, new Map(products.map((product) => [product.id, product])), catalog);
  return {
    format: 1,
    attributes: await reader.all('attribute'),
    categories: await reader.all('category'),
    products,
    variants: variants.map((variant) => (broken.has(variant) ? { ...variant, broken: true } : variant)),
  };
}
