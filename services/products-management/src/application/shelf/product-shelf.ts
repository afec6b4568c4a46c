import { Queue } from '@configurator/chassis';
import type { Listing, ListingSource } from '../../domain/product/listing.js';
import type { Shelf } from './ports.js';

type Listener = (id: string, listing: Listing | undefined) => void;

export class ProductShelf implements Shelf {
  readonly #source: ListingSource;
  readonly #capacity: number;
  readonly #version: () => Promise<string>;
  readonly #held = new Map<string, { listing: Listing; usedAt: number }>();
  readonly #listeners: Listener[] = [];
  /** Loads take turns, so that an older read never lands on a newer one. */
  readonly #queue = new Queue();
  #clock = 0;
  #polledVersion: string | undefined;
  #newest = new Set<string>();

  /** `version` is cheap, and changes whenever any product does. */
  constructor(source: ListingSource, capacity: number, version: () => Promise<string>) {
    this.#source = source;
    this.#capacity = capacity;
    this.#version = version;
  }

  peek(id: string): Listing | undefined {
    const entry = this.#held.get(id);
    if (entry) entry.usedAt = ++this.#clock;
    return entry?.listing;
  }

  async get(id: string): Promise<Listing | undefined> {
    return this.peek(id) ?? this.refresh(id);
  }

  async refresh(id: string): Promise<Listing | undefined> {
    const stamp = (await this.#source.stamps([id])).get(id);
    const isCurrent = (): boolean => this.#held.get(id)?.listing.stamp === stamp;
    if (isCurrent()) return this.peek(id);
    return this.#queue.run(async () => (isCurrent() ? this.peek(id) : this.#load(id)));
  }

  sync(): Promise<void> {
    // The next poll tries again, and reports a failure that lasts.
    return this.#reloadChanged().catch(() => undefined);
  }

  /** Also loads new products before anyone asks, so that they are answered for if the database goes. */
  async poll(): Promise<void> {
    const version = await this.#version();
    if (version === this.#polledVersion) return;
    await this.#reloadChanged();
    const newest = await this.#source.newest(this.#capacity);
    for (const id of newest.toReversed())
      if (!this.#newest.has(id) && !this.#held.has(id)) await this.#queue.run(() => this.#load(id));
    this.#newest = new Set(newest);
    this.#polledVersion = version;
  }

  listings(): Listing[] {
    return [...this.#held.values()].map(({ listing }) => listing);
  }

  onChange(listener: Listener): void {
    this.#listeners.push(listener);
  }

  async #reloadChanged(): Promise<void> {
    // After the loads under way, which may have read a product just before it changed.
    const held = await this.#queue.run(() => Promise.resolve(this.listings()));
    const stamps = await this.#source.stamps(held.map(({ product }) => product.id));
    for (const { product, stamp } of held)
      if (stamps.get(product.id) !== stamp) await this.#queue.run(() => this.#load(product.id));
  }

  async #load(id: string): Promise<Listing | undefined> {
    const listing = await this.#source.read(id);
    if (listing?.stamp === this.#held.get(id)?.listing.stamp) return this.peek(id);
    this.#put(id, listing);
    if (this.#held.size > this.#capacity) {
      const [leastUsed] = [...this.#held].reduce((least, next) =>
        next[1].usedAt < least[1].usedAt ? next : least,
      );
      this.#put(leastUsed, undefined);
    }
    return listing;
  }

  #put(id: string, listing: Listing | undefined): void {
    if (listing) this.#held.set(id, { listing, usedAt: ++this.#clock });
    else this.#held.delete(id);
    for (const listener of this.#listeners) listener(id, listing);
  }
}
