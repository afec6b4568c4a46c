import { Queue } from '@configurator/chassis';
import type { ProductWithVariants, ListingSource } from '../../domain/products/product-with-variants.js';
import type { ProductCache } from './ports.js';

type Listener = (id: string, listing: ProductWithVariants | undefined) => void;

/** Few enough that a shopper, or a change to a product in use, never waits long behind one read. */
const BATCH = 25;

export class MemoryProductCache implements ProductCache {
  readonly #source: ListingSource;
  readonly #capacity: number;
  readonly #version: () => Promise<string>;
  readonly #held = new Map<string, { listing: ProductWithVariants; usedAt: number }>();
  readonly #listeners: Listener[] = [];
  /** Loads take turns, so that an older read never lands on a newer one. */
  readonly #queue = new Queue();
  #clock = 0;
  #polledVersion: string | undefined;
  #newest = new Set<string>();
  /** Those of the newest that are still to be loaded, oldest first. */
  #awaited: string[] = [];

  /** `version` is cheap, and changes whenever any product does. */
  constructor(source: ListingSource, capacity: number, version: () => Promise<string>) {
    this.#source = source;
    this.#capacity = capacity;
    this.#version = version;
  }

  peek(id: string): ProductWithVariants | undefined {
    const entry = this.#held.get(id);
    if (entry) entry.usedAt = ++this.#clock;
    return entry?.listing;
  }

  async get(id: string): Promise<ProductWithVariants | undefined> {
    return this.peek(id) ?? this.refresh(id);
  }

  async refresh(id: string): Promise<ProductWithVariants | undefined> {
    const stamp = (await this.#source.stamps([id])).get(id);
    const isCurrent = (): boolean => this.#held.get(id)?.listing.stamp === stamp;
    if (isCurrent()) return this.peek(id);
    return this.#queue.run(async () => {
      if (!isCurrent()) await this.#load([id]);
      return this.peek(id);
    });
  }

  sync(): Promise<void> {
    // The next poll tries again, and reports a failure that lasts.
    return this.#reloadChanged().catch(() => undefined);
  }

  /**
   * Follows changes, and loads some new products before anyone asks, so that they are answered for if the
   * database goes. True if more of those are left.
   */
  async poll(): Promise<boolean> {
    const version = await this.#version();
    if (version !== this.#polledVersion) {
      await this.#reloadChanged();
      const newest = await this.#source.newest(this.#capacity);
      const awaited = new Set(this.#awaited);
      this.#awaited = newest.filter((id) => awaited.has(id) || !this.#newest.has(id)).reverse();
      this.#newest = new Set(newest);
      this.#polledVersion = version;
    }
    const batch = this.#awaited.slice(0, BATCH);
    await this.#queue.run(() => this.#load(batch.filter((id) => !this.#held.has(id))));
    this.#awaited = this.#awaited.slice(BATCH);
    return this.#awaited.length > 0;
  }

  listings(): ProductWithVariants[] {
    return [...this.#held.values()].map(({ listing }) => listing);
  }

  onChange(listener: Listener): void {
    this.#listeners.push(listener);
  }

  async #reloadChanged(): Promise<void> {
    // After the loads under way, which may have read a product just before it changed.
    const held = await this.#queue.run(() => Promise.resolve(this.listings()));
    const stamps = await this.#source.stamps(held.map(({ product }) => product.id));
    const changed = held
      .filter(({ product, stamp }) => stamps.get(product.id) !== stamp)
      .map(({ product }) => product.id);
    for (let from = 0; from < changed.length; from += BATCH)
      await this.#queue.run(() => this.#load(changed.slice(from, from + BATCH)));
  }

  async #load(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    const listings = await this.#source.read(ids);
    for (const id of ids) {
      const listing = listings.get(id);
      if (listing?.stamp !== this.#held.get(id)?.listing.stamp) this.#put(id, listing);
    }
    if (this.#held.size <= this.#capacity) return;
    const leastUsedFirst = [...this.#held].sort(([, one], [, other]) => one.usedAt - other.usedAt);
    for (const [id] of leastUsedFirst.slice(0, -this.#capacity)) this.#put(id, undefined);
  }

  #put(id: string, listing: ProductWithVariants | undefined): void {
    if (listing) this.#held.set(id, { listing, usedAt: ++this.#clock });
    else this.#held.delete(id);
    for (const listener of this.#listeners) listener(id, listing);
  }
}
