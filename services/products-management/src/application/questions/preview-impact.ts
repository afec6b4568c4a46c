import type { Impact } from '@configurator/contracts';
import { listed, Refusal } from '@configurator/shared-kernel';
import { standingOf } from '../../domain/configurator/analysis.js';
import { impactOf, type Outlook, type ProductImpact } from '../../domain/configurator/impact.js';
import type { CatalogChange } from '../../domain/options/option-provider.js';
import type { TableEncoder } from '../../domain/resolved-product/tables.js';
import { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';
import type { ProductSource } from '../../domain/products/product-with-variants.js';
import type { CatalogCache } from '../caches/ports.js';
import type { ProductCache } from '../caches/product-cache.js';
import type { Compilations } from '../caches/compilations.js';

/** Less than the options service waits by default, so that a partial answer still arrives. */
const PREVIEW_MS = 90_000;
const MOST_PRODUCTS = 10_000_000;

interface Previewing {
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  readonly source: ProductSource;
  readonly compilations: Compilations;
  readonly tables: TableEncoder;
}

/** Undefined if the product is too hard to judge in time. */
async function outlookOf(
  resolved: ResolvedProduct,
  compilations: Compilations,
  deadline: number,
): Promise<Outlook | undefined> {
  const engine = await compilations.trial(
    resolved.model,
    resolved.product.id,
    Math.max(0, deadline - performance.now()),
  );
  try {
    return engine && { resolved, ...(await standingOf(resolved.optionIndex, engine)) };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function caveat(unjudged: readonly string[], unseen: number): string | undefined {
  const sentences = [
    unjudged.length > 0 ? `The effect on ${listed(unjudged)} could not be fully worked out in time.` : '',
    unseen > 0 ? `There was no time to look at ${unseen} of the products.` : '',
  ];
  return sentences.join(' ').trim() || undefined;
}

async function preview(
  { cache, productCache, source, compilations, tables }: Previewing,
  change: CatalogChange,
): Promise<Impact> {
  const deadline = performance.now() + PREVIEW_MS;
  const [present, future] = [cache.catalog.copy(), cache.catalog.copy()];
  const touched = future.apply(present.revision, change);
  await productCache.sync();
  const held = new Map(productCache.all().map((each) => [each.product.id, each]));
  const waiting = new Set([...held.keys(), ...(await source.newest(MOST_PRODUCTS))]);
  const products: ProductImpact[] = [];
  const unjudged: string[] = [];
  for (const id of waiting) {
    if (performance.now() > deadline) break;
    waiting.delete(id);
    const product = (held.get(id) ?? (await source.read([id])).get(id))?.product;
    if (!product || (touched !== 'all' && !product.offers.some(({ group }) => touched.has(group)))) continue;
    // Most products need no compile, and shoppers get their turn between them.
    await new Promise(setImmediate);
    const before = await outlookOf(new ResolvedProduct(product, [], present, tables), compilations, deadline);
    const after =
      before && (await outlookOf(new ResolvedProduct(product, [], future, tables), compilations, deadline));
    if (after) products.push(impactOf(before, after));
    if (!after || before.undecided || after.undecided) unjudged.push(`"${id}"`);
  }
  products.sort((one, other) => (one.product < other.product ? -1 : 1));
  return { answered: true, message: caveat(unjudged, waiting.size), products };
}

/** What a change to the catalog would do to each product that it touches. It is tried on a copy. */
export async function previewImpact(
  previewing: Previewing,
  change: CatalogChange,
  revision: number,
): Promise<Impact> {
  try {
    await previewing.cache.reach(revision);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { answered: false, message: `The effect on products is unknown. ${error.message}`, products: [] };
  }
  return preview(previewing, change);
}
