import type { ProductIdentity } from '@configurator/shared-kernel';
import type { ProductAtRevision } from '../../domain/configurator/configurator.js';
import { SalesCalendar } from '../../domain/configurator/sales-calendar.js';
import type { ProductWithVariants } from '../../domain/products/product-with-variants.js';
import { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';
import { TableEncoder } from '../../domain/resolved-product/tables.js';
import type { CatalogCache } from './ports.js';
import type { ProductCache } from './product-cache.js';

interface Entry {
  readonly source: ProductWithVariants;
  made?: Omit<ProductAtRevision, 'revision'>;
  /** What was made stays until the next is made, which takes over its encoded tables. */
  isStale: boolean;
}

type Listener = (product: ProductIdentity, change: 'changed' | 'gone') => void;

/** The products in memory, each resolved against the catalog when first asked for after a change that touches it. */
export class ResolvedProducts {
  readonly tables = new TableEncoder();
  readonly #cache: CatalogCache;
  readonly #productCache: ProductCache;
  readonly #entries = new Map<ProductIdentity, Entry>();
  readonly #listeners: Listener[] = [];

  constructor(cache: CatalogCache, productCache: ProductCache) {
    this.#cache = cache;
    this.#productCache = productCache;
    for (const source of productCache.all()) this.#place(source.product.id, source);
    productCache.onChange((id, source) => this.#place(id, source));
    cache.onChange((touched) => {
      for (const [id, entry] of this.#entries)
        if (!entry.isStale && entry.made?.resolved.isTouchedBy(touched)) {
          entry.isStale = true;
          this.#tell(id, 'changed');
        }
    });
  }

  /** Undefined if there is no such product. */
  async current(product: ProductIdentity, atLeast?: number): Promise<ProductAtRevision | undefined> {
    await this.#cache.reach(atLeast);
    const source = this.#productCache.peek(product) ?? (await this.#productCache.get(product));
    return source && this.#resolve(this.#entries.get(product) ?? { source, isStale: true });
  }

  /** Only if it is in memory, where this does not count as a use. */
  held(product: ProductIdentity): ProductAtRevision | undefined {
    const entry = this.#entries.get(product);
    return entry && this.#resolve(entry);
  }

  /** The listener hears at once of every product that is there already. */
  onChange(listener: Listener): void {
    this.#listeners.push(listener);
    for (const id of this.#entries.keys()) listener(id, 'changed');
  }

  #resolve(entry: Entry): ProductAtRevision {
    const { catalog } = this.#cache;
    if (entry.isStale || !entry.made) {
      const resolved = new ResolvedProduct(entry.source.product, entry.source.variants, catalog, this.tables);
      entry.made = { resolved, calendar: new SalesCalendar(resolved) };
      entry.isStale = false;
    }
    const { resolved, calendar } = entry.made;
    return { resolved, calendar, revision: catalog.revision };
  }

  #place(id: ProductIdentity, source: ProductWithVariants | undefined): void {
    if (source) this.#entries.set(id, { source, made: this.#entries.get(id)?.made, isStale: true });
    else this.#entries.delete(id);
    this.#tell(id, source ? 'changed' : 'gone');
  }

  #tell(id: ProductIdentity, change: 'changed' | 'gone'): void {
    for (const listener of this.#listeners) listener(id, change);
  }
}
