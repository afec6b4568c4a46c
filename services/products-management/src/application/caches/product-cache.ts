import { Queue } from '@configurator/chassis';
import type { ProductIdentity } from '@configurator/shared-kernel';
import { LRUCache } from 'lru-cache';
import type { ProductSource, ProductWithVariants } from '../../domain/products/product-with-variants.js';

type Listener = (id: ProductIdentity, held: ProductWithVariants | undefined) => void;

/** Few enough that a shopper, or a change to a product in use, never waits long behind one read. */
const BATCH = 25;

/** The products in memory: those used or changed last, up to a set number. */
export class ProductCache {
  readonly #source: ProductSource;
  readonly #version: () => Promise<string>;
  readonly #held: LRUCache<ProductIdentity, ProductWithVariants>;
  readonly #listeners: Listener[] = [];
  /** Loads take turns, so that an older read never lands on a newer one. */
  readonly #queue = new Queue();
  #polledVersion: string | undefined;
  #newest = new Set<ProductIdentity>();
  /** Those of the newest that are still to be loaded, oldest first. */
  #awaited: ProductIdentity[] = [];

  /** `version` is cheap, and changes whenever any product does. */
  constructor(source: ProductSource, capacity: number, version: () => Promise<string>) {
    this.#source = source;
    this.#held = new LRUCache({
      max: capacity,
      disposeAfter: (_, id, reason) => {
        if (reason === 'evict') this.#tell(id, undefined);
      },
    });
    this.#version = version;
  }

  /** Without I/O. It stays the same object until its stamp changes. */
  peek(id: ProductIdentity): ProductWithVariants | undefined {
    return this.#held.get(id);
  }

  /** From memory, or else from the database. */
  async get(id: ProductIdentity): Promise<ProductWithVariants | undefined> {
    return this.peek(id) ?? this.refresh(id);
  }

  /** As the database has it now. */
  async refresh(id: ProductIdentity): Promise<ProductWithVariants | undefined> {
    const stamp = (await this.#source.stamps([id])).get(id);
    const isCurrent = (): boolean => this.#held.peek(id)?.stamp === stamp;
    if (isCurrent()) return this.peek(id);
    return this.#queue.run(async () => {
      if (!isCurrent()) await this.#load([id]);
      return this.peek(id);
    });
  }

  /** Brings the products in memory up to date; a write awaits it before it replies. It never fails. */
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
      const newest = await this.#source.newest(this.#held.max);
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

  all(): ProductWithVariants[] {
    return [...this.#held.values()].reverse();
  }

  /** Tells of each product that arrives or changes, and with undefined of each that leaves. */
  onChange(listener: Listener): void {
    this.#listeners.push(listener);
  }

  async #reloadChanged(): Promise<void> {
    // After the loads under way, which may have read a product just before it changed.
    const held = await this.#queue.run(() => Promise.resolve(this.all()));
    const stamps = await this.#source.stamps(held.map(({ product }) => product.id));
    const changed = held
      .filter(({ product, stamp }) => stamps.get(product.id) !== stamp)
      .map(({ product }) => product.id);
    for (let from = 0; from < changed.length; from += BATCH)
      await this.#queue.run(() => this.#load(changed.slice(from, from + BATCH)));
  }

  async #load(ids: readonly ProductIdentity[]): Promise<void> {
    if (ids.length === 0) return;
    const read = await this.#source.read(ids);
    for (const id of ids) {
      const found = read.get(id);
      if (found?.stamp === this.#held.peek(id)?.stamp) continue;
      if (found) this.#held.set(id, found);
      else this.#held.delete(id);
      this.#tell(id, found);
    }
  }

  #tell(id: ProductIdentity, held: ProductWithVariants | undefined): void {
    for (const listener of this.#listeners) listener(id, held);
  }
}
