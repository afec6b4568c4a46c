import type { Caller } from '@configurator/chassis';
import { type Fault, type RefusalCode, Refusal } from '@configurator/shared-kernel';
import type { LocalCatalog } from '../../domain/options/local-catalog.js';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { CatalogCache } from '../caches/ports.js';
import type { ProductCache } from '../caches/product-cache.js';
import type { ProductStore, Reader, Writer } from './ports.js';

export interface Asking {
  readonly caller: Caller;
  /** The least catalog revision to judge by. */
  readonly revision: number | undefined;
}

/** One attempt at a write. */
export interface Editing {
  readonly writer: Writer;
  readonly catalog: OptionProvider;
  readonly caller: Caller;
}

const CURED_BY_A_NEWER_CATALOG: readonly RefusalCode[] = [
  'UNKNOWN_REFERENCE',
  'INVALID_OFFER',
  'INVALID_TABLE',
  'INVALID_TERM',
  'INVALID_PRICE',
  'INVALID_VARIANT',
];

function mayBeCured(error: unknown): boolean {
  const faults = error instanceof Refusal ? (error.details.errors as Fault[] | undefined) : undefined;
  return faults?.some(({ code }) => CURED_BY_A_NEWER_CATALOG.includes(code)) ?? false;
}

/** Runs use cases against a catalog that is new enough, and shows shoppers what they changed. */
export class ProductEditor {
  readonly #store: ProductStore;
  readonly #cache: CatalogCache;
  readonly #productCache: ProductCache;

  constructor(store: ProductStore, cache: CatalogCache, productCache: ProductCache) {
    this.#store = store;
    this.#cache = cache;
    this.#productCache = productCache;
  }

  async write<Result>(
    { caller, revision }: Asking,
    work: (editing: Editing) => Promise<Result>,
  ): Promise<Result> {
    const result = await this.#caughtUp(revision, () =>
      this.#store.write(caller, (writer) => work({ writer, caller, catalog: this.#cache.catalog })),
    );
    // A product must not outlast, in a crash, the revision that has its options.
    await Promise.all([this.#cache.flush(), this.#productCache.sync()]);
    return result;
  }

  /** For what is judged by the catalog but changes nothing. */
  inspect<Result>(
    { revision }: Asking,
    work: (reader: Reader, catalog: LocalCatalog) => Promise<Result>,
  ): Promise<Result> {
    return this.#caughtUp(revision, () => this.#store.read((reader) => work(reader, this.#cache.catalog)));
  }

  /** A client that has just changed the catalog and forgot the header is not refused for being quick. */
  async #caughtUp<Result>(revision: number | undefined, attempt: () => Promise<Result>): Promise<Result> {
    await this.#cache.reach(revision);
    const judgedBy = this.#cache.catalog.revision;
    try {
      return await attempt();
    } catch (error) {
      if (!mayBeCured(error)) throw error;
      // A silent options service leaves the refusal as it is.
      await this.#cache.ensureCurrent().catch(() => undefined);
      if (this.#cache.catalog.revision === judgedBy) throw error;
      return attempt();
    }
  }
}
