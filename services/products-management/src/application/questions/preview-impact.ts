import type { Impact } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { CatalogChange } from '../../domain/options/option-provider.js';
import type { ProductSource } from '../../domain/products/product-with-variants.js';
import type { CatalogCache } from '../caches/ports.js';
import type { ProductCache } from '../caches/product-cache.js';
import { DryRun, type Judging } from './dry-run.js';

const MOST_PRODUCTS = 10_000_000;
const READ_TOGETHER = 100;

interface Previewing extends Judging {
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  readonly source: ProductSource;
}

async function preview(previewing: Previewing, change: CatalogChange): Promise<Impact> {
  const { cache, productCache, source } = previewing;
  const dryRun = new DryRun(previewing);
  const [present, future] = [cache.catalog.copy(), cache.catalog.copy()];
  const touched = future.apply(present.revision, change);
  if (touched !== 'all' && touched.size === 0) return dryRun.outcome(0);
  await productCache.sync();
  const held = new Map(productCache.all().map((each) => [each.product.id, each]));
  const ids = [...new Set([...held.keys(), ...(await source.newest(MOST_PRODUCTS))])];
  let read: Awaited<ReturnType<ProductSource['read']>> = new Map();
  for (const [index, id] of ids.entries()) {
    if (!dryRun.hasTime) return dryRun.outcome(ids.length - index);
    if (!held.has(id) && !read.has(id)) read = await source.read(ids.slice(index, index + READ_TOGETHER));
    const found = held.get(id) ?? read.get(id);
    if (found && (touched === 'all' || found.product.offers.some(({ group }) => touched.has(group))))
      await dryRun.judge({ ...found, catalog: present }, { ...found, catalog: future });
  }
  return dryRun.outcome(0);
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
    const message = `The effect on products is unknown. ${error.message}`;
    return { answered: false, complete: false, message, products: [] };
  }
  return preview(previewing, change);
}
