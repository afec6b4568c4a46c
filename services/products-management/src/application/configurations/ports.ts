import type { Caller } from '@configurator/chassis';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { ProductConfiguration } from '../../domain/configuration/product-configuration.js';
import type { Evaluation } from '../../domain/configurator/evaluation.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { CatalogCache } from '../caches/ports.js';
import type { ProductCache } from '../caches/product-cache.js';
import type { Configurators } from '../questions/configurators.js';

/** A configuration as the shopper gets it. It is kept as it is, for a request that is repeated. */
export interface View {
  readonly id: string;
  readonly json: string;
  readonly etag: string;
  readonly revision: number;
}

export interface ConfigurationRepository {
  find(id: ConfigurationIdentity): Promise<ProductConfiguration | undefined>;
  /** What an earlier request with this caller's Idempotency-Key got. */
  recall(caller: Caller): Promise<View | undefined>;
  /**
   * Stores this version whole, with its event if it is confirmed. Gives the view to reply with, or undefined if
   * another change came first.
   */
  save(configuration: ProductConfiguration, view: View, caller: Caller): Promise<View | undefined>;
}

export interface EvaluationWriter {
  /** The fields and the evaluation's `options`, as JSON. */
  withOptions(fields: object, evaluation: Evaluation): string;
  formVersion(configurator: Configurator): string;
}

/** What the use cases work with. */
export interface Checkout {
  readonly configurations: ConfigurationRepository;
  readonly configurators: Configurators;
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  readonly writer: EvaluationWriter;
  readonly draftLifeMs: number;
  now(): Date;
}
