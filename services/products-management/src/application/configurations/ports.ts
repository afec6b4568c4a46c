import type { Caller } from '@configurator/chassis';
import type { Confirmation } from '@configurator/contracts';
import type { Advisor } from '../../domain/configuration/advisor.js';
import type { ProductConfiguration } from '../../domain/configuration/configuration.js';
import type { CatalogCache, ProductCache } from '../caches/ports.js';

/** A configuration as the shopper gets it. It is kept as it is, for a request that is repeated. */
export interface View {
  readonly id: string;
  readonly json: string;
  readonly etag: string;
  readonly revision: number;
}

export interface ConfigurationStore {
  /** Expired drafts are not found. */
  find(id: string): Promise<ProductConfiguration | undefined>;
  /** What an earlier request with this caller's Idempotency-Key got. */
  recall(caller: Caller): Promise<View | undefined>;
  /**
   * Stores the next version, with its event if it is a confirmation. Gives the view to reply with, or
   * undefined if another change came first.
   */
  save(
    configuration: ProductConfiguration,
    view: View,
    caller: Caller,
    confirmation?: Confirmation,
  ): Promise<View | undefined>;
}

export interface Shopper {
  readonly caller: Caller;
  readonly revision: number | undefined;
  readonly acceptLanguage: string | undefined;
}

export interface Checkout {
  readonly store: ConfigurationStore;
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  /** Undefined if there is no such product. */
  advisorFor(product: string, shopper: Shopper): Promise<Advisor | undefined>;
  newId(): string;
  now(): Date;
  readonly draftLifeMs: number;
}
