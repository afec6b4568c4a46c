import type { Caller, Quota } from '@configurator/chassis';
import type { Page } from '@configurator/contracts';
import type { OptionGroupIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { MessageCatalogs } from '../../../messages/service.js';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type {
  DraftConfiguration,
  ProductConfiguration,
  Report,
} from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { Evaluation } from '../../domain/configurator/evaluation.js';
import type { CatalogCache } from '../caches/ports.js';
import type { ProductCache } from '../caches/product-cache.js';
import type { Configurators } from '../questions/configurators.js';

/** A configuration as the shopper gets it. */
export interface View {
  readonly id: string;
  readonly json: string;
  readonly etag: string;
  readonly revision: number;
}

/** What is kept for a request that is repeated: its reply, or the little that it takes to write that again. */
export type Receipt = View | { readonly configuration: DraftConfiguration; readonly report: Report };

export interface ConfigurationQuery {
  readonly status?: 'draft' | 'confirmed';
  readonly product?: ProductIdentity;
  readonly search?: string;
  readonly cursor?: string;
  readonly limit: number;
}

export interface Listed {
  readonly configuration: ProductConfiguration;
  /** When it was confirmed, or else started. */
  readonly listedAt: Date;
}

export interface ConfigurationRepository {
  find(id: ConfigurationIdentity): Promise<ProductConfiguration | undefined>;
  /** Newest first, without the drafts that have expired. */
  list(query: ConfigurationQuery, now: Date): Promise<Page<Listed>>;
  /** That of an earlier request with this caller's Idempotency-Key. */
  recall(caller: Caller): Promise<Receipt | undefined>;
  /** Stores this version whole, with its event if it is confirmed. False if another change, or a repeat, came first. */
  save(configuration: ProductConfiguration, receipt: Receipt, caller: Caller): Promise<boolean>;
  /** With its receipts and its event, and announces that. False if there is no such configuration. */
  erase(id: ConfigurationIdentity, caller: Caller): Promise<boolean>;
}

export interface EvaluationWriter {
  /** The fields and the evaluation's `options`, as JSON. */
  withOptions(fields: object, evaluation: Evaluation, groups?: readonly OptionGroupIdentity[]): string;
  formVersion(configurator: Configurator): string;
}

/** What the use cases work with. */
export interface Checkout {
  readonly configurations: ConfigurationRepository;
  readonly configurators: Configurators;
  readonly cache: CatalogCache;
  readonly productCache: ProductCache;
  readonly writer: EvaluationWriter;
  readonly messages: MessageCatalogs;
  /** What one address may store with a shopper token. */
  readonly quotas: Readonly<Record<'drafts' | 'confirmations', Quota>>;
  readonly draftLifeMs: number;
  readonly priceHoldMs: number;
  now(): Date;
}
