import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { ProductFile } from '../../domain/product-edits/change-request.js';
import { type Definitions, identityOf, type Kind } from '../../domain/product-edits/entries.js';
import { invalidAmong } from '../../domain/product-edits/invalid-variants.js';
import type { Reader } from './ports.js';
import { checkReachable } from './read-history.js';

/** Empty sections are written too, so that an import with prune restores exactly this state. */
export async function exportFile(
  reader: Reader,
  catalog: OptionProvider,
  revision?: number,
): Promise<ProductFile> {
  if (revision !== undefined) await checkReachable(reader.history, revision);
  const past = revision === undefined ? undefined : await reader.history.asOf(revision);
  async function all<K extends Kind>(kind: K): Promise<Definitions[K][]> {
    const present: Definitions[K][] = await reader.all(kind);
    if (!past) return present;
    const entries = new Map([
      ...present.map((entry) => [identityOf(kind, entry), entry] as const),
      ...past[kind],
    ]);
    return [...entries.values()].filter((entry) => entry !== undefined);
  }
  const products = await all('product');
  const variants = await all('variant');
  const broken = invalidAmong(variants, new Map(products.map((product) => [product.id, product])), catalog);
  return {
    attributes: await all('attribute'),
    categories: await all('category'),
    products,
    variants: variants.map((variant) => (broken.has(variant) ? { ...variant, broken: true } : variant)),
  };
}
