import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { ProductFile } from '../../domain/product-edits/change-request.js';
import { invalidAmong } from '../../domain/product-edits/invalid-variants.js';
import type { Reader } from './ports.js';

/** Empty sections are written too, so that an import with prune restores exactly this state. */
export async function exportFile(reader: Reader, catalog: OptionProvider): Promise<ProductFile> {
  const products = await reader.all('product');
  const variants = await reader.all('variant');
  const broken = invalidAmong(variants, new Map(products.map((product) => [product.id, product])), catalog);
  return {
    attributes: await reader.all('attribute'),
    categories: await reader.all('category'),
    products,
    variants: variants.map((variant) => (broken.has(variant) ? { ...variant, broken: true } : variant)),
  };
}
