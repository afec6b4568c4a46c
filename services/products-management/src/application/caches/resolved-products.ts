import { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';
import type { ProductWithVariants } from '../../domain/products/product-with-variants.js';
import type { CatalogCache, ProductCache } from './ports.js';

/** An offering, and a revision of the catalog that it is true of. */
export interface Current {
  readonly resolved: ResolvedProduct;
  readonly revision: number;
}

interface Entry {
  readonly listing: ProductWithVariants;
  resolved?: ResolvedProduct;
  /** The old offering stays until the next is made, which takes over its encoded tables. */
  isStale: boolean;
}

type Listener = (product: string, change: 'changed' | 'gone') => void;

/** The shelf's products, each resolved against the catalog when first asked for after a change that touches it. */
export class ResolvedProducts {
  readonly #cache: CatalogCache;
  readonly #productCache: ProductCache;
  readonly #entries = new Map<string, Entry>();
  readonly #listeners: Listener[] = [];

  constructor(cache: CatalogCache, productCache: ProductCache) {
    this.#cache = cache;
    this.#productCache = productCache;
    for (const listing of productCache.listings()) this.#place(listing.product.id, listing);
    productCache.onChange((id, listing) => this.#place(id, listing));
    cache.onChange((touched) => {
      for (const [id, entry] of this.#entries)
        if (!entry.isStale && entry.resolved?.isTouchedBy(touched)) {
          entry.isStale = true;
          this.#tell(id, 'changed');
        }
    });
  }

  /** Undefined if there is no such product. */
  async current(product: string, atLeast?: number): Promise<Current | undefined> {
    await this.#cache.reach(atLeast);
    const listing = this.#productCache.peek(product) ?? (await this.#productCache.get(product));
    return listing && this.#resolve(this.#entries.get(product) ?? { listing, isStale: true });
  }

  /** Only if it is on the shelf, where this does not count as a use. */
  shelved(product: string): Current | undefined {
    const entry = this.#entries.get(product);
    return entry && this.#resolve(entry);
  }

  /** The listener hears at once of every product that is there already. */
  onChange(listener: Listener): void {
    this.#listeners.push(listener);
    for (const id of this.#entries.keys()) listener(id, 'changed');
  }

  #resolve(entry: Entry): Current {
    const { catalog } = this.#cache;
    if (entry.isStale || !entry.resolved) {
      entry.resolved = new ResolvedProduct(entry.listing.product, entry.listing.variants, catalog);
      entry.isStale = false;
    }
    return { resolved: entry.resolved, revision: catalog.revision };
  }

  #place(id: string, listing: ProductWithVariants | undefined): void {
    if (listing) this.#entries.set(id, { listing, resolved: this.#entries.get(id)?.resolved, isStale: true });
    else this.#entries.delete(id);
    this.#tell(id, listing ? 'changed' : 'gone');
  }

  #tell(id: string, change: 'changed' | 'gone'): void {
    for (const listener of this.#listeners) listener(id, change);
  }
}
