import type { Impact, ImpactRequest, ProductImpact } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { standingOf } from '../../domain/configurator/analysis.js';
import { impactOf, type Outlook } from '../../domain/configurator/impact.js';
import { listed } from '../../domain/configurator/wording.js';
import { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';
import type { ListingSource } from '../../domain/products/product-with-variants.js';
import type { CatalogCache, ProductCache } from '../caches/ports.js';
import type { Compilations } from '../caches/compilations.js';

/** Less than the options service waits by default, so that a partial answer still arrives. */
const PREVIEW_MS = 90_000;
const MOST_PRODUCTS = 10_000_000;

export interface Previewing {
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  readonly listings: ListingSource;
  readonly compilations: Compilations;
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
    unjudged.length > 0
      ? `The effect on ${listed(unjudged, 'and')} could not be fully worked out in time.`
      : '',
    unseen > 0 ? `There was no time to look at ${unseen} of the products.` : '',
  ];
  return sentences.join(' ').trim() || undefined;
}

async function preview(
  { cache, productCache, listings, compilations }: Previewing,
  change: ImpactRequest,
): Promise<Impact> {
  const deadline = performance.now() + PREVIEW_MS;
  const [present, future] = [cache.catalog.copy(), cache.catalog.copy()];
  const touched = future.apply(present.revision, change);
  await productCache.sync();
  const shelved = new Map(productCache.listings().map((listing) => [listing.product.id, listing]));
  const waiting = new Set([...shelved.keys(), ...(await listings.newest(MOST_PRODUCTS))]);
  const products: ProductImpact[] = [];
  const unjudged: string[] = [];
  for (const id of waiting) {
    if (performance.now() > deadline) break;
    waiting.delete(id);
    const product = (shelved.get(id) ?? (await listings.read([id])).get(id))?.product;
    if (!product || (touched !== 'all' && !product.offers.some(({ group }) => touched.has(group)))) continue;
    // Most products need no compile, and shoppers get their turn between them.
    await new Promise(setImmediate);
    const before = await outlookOf(new ResolvedProduct(product, [], present), compilations, deadline);
    const after =
      before && (await outlookOf(new ResolvedProduct(product, [], future), compilations, deadline));
    if (after) products.push(impactOf(before, after));
    if (!after || before.undecided || after.undecided) unjudged.push(`"${id}"`);
  }
  products.sort((one, other) => (one.product < other.product ? -1 : 1));
  return { answered: true, message: caveat(unjudged, waiting.size), products };
}

/** What a change to the catalog would do to each product that it touches. It is tried on a copy. */
export async function previewImpact(previewing: Previewing, change: ImpactRequest): Promise<Impact> {
  try {
    await previewing.cache.reach(change.catalogRevision);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { answered: false, message: `The effect on products is unknown. ${error.message}`, products: [] };
  }
  return preview(previewing, change);
}
