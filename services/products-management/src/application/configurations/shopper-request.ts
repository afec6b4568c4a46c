import { setTimeout as sleep } from 'node:timers/promises';
import type { Caller } from '@configurator/chassis';
import { type OptionGroupIdentity, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { evaluated } from '../../domain/configuration/draft.js';
import { driftOf } from '../../domain/configuration/drift.js';
import { productRemoved } from '../../domain/configuration/notices.js';
import type {
  DraftConfiguration,
  Outcome,
  ProductConfiguration,
  Report,
} from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { Asker } from '../questions/configurators.js';
import type { Checkout, Receipt, View } from './ports.js';
import { draftView, orphanView } from './views.js';

const TRIES = 25;

interface Shopper extends Asker {
  readonly caller: Caller;
  /** The groups whose options the reply has. All, without it. */
  readonly groups?: readonly OptionGroupIdentity[];
}

/**
 * The steps that the use cases share, for one request. A save gives undefined if another change came first. The
 * use case then starts over on the newer version, so that no click is lost.
 */
export class ShopperRequest {
  #lostRaces = 0;

  constructor(
    readonly checkout: Checkout,
    readonly shopper: Shopper,
  ) {}

  get messages(): ServiceMessages {
    return this.checkout.messages.for(this.shopper.acceptLanguage);
  }

  async find(id: ConfigurationIdentity): Promise<ProductConfiguration> {
    const configuration = await this.checkout.configurations.find(id);
    // The database removes expired drafts only once a minute.
    if (configuration && !configuration.hasExpired(this.checkout.now())) return configuration;
    throw this.missing();
  }

  missing(): Refusal {
    return new Refusal('MISSING_CONFIGURATION', this.messages.text('draft.missing'));
  }

  /** Ask after `find`: if that saw this very request's change, then this sees its record. */
  async earlierReply(): Promise<View | undefined> {
    const receipt = await this.checkout.configurations.recall(this.shopper.caller);
    return receipt && 'report' in receipt ? this.show(receipt.configuration, receipt.report) : receipt;
  }

  /** Undefined if the product is not sold. */
  async configuratorFor(product: ProductIdentity): Promise<Configurator | undefined> {
    const configurator = await this.checkout.configurators.find(product, this.shopper);
    configurator?.checkGroupsExist(this.shopper.groups ?? []);
    return configurator;
  }

  async configuratorOf({ product }: ProductConfiguration): Promise<Configurator> {
    const configurator = await this.configuratorFor(product);
    if (configurator) return configurator;
    const { code, message } = productRemoved(product, this.messages);
    throw new Refusal(code, message, { product });
  }

  /** Money is taken only on the newest catalog and product that can be known of. */
  async catchUp({ product }: ProductConfiguration): Promise<void> {
    await this.checkout.cache.ensureCurrent();
    await this.checkout.productCache.refresh(product);
  }

  /** A stored version against today's catalog. */
  async show(configuration: DraftConfiguration, report: Report = { changes: [] }): Promise<View> {
    const { cache, writer } = this.checkout;
    const configurator = await this.configuratorFor(configuration.product);
    if (!configurator) return orphanView(configuration, cache.catalog.revision, this.messages);
    const today = await evaluated(configurator, configuration.state);
    const changes = [...report.changes, ...driftOf(configuration.state, configurator, today)];
    return draftView(
      { configuration, today, report: { ...report, changes } },
      configurator,
      writer,
      this.shopper.groups,
    );
  }

  nextExpiry(): Date {
    return new Date(this.checkout.now().getTime() + this.checkout.draftLifeMs);
  }

  /** A reply grows with the product, so it is kept whole only for a shop's own request that changed something. */
  async saveDraft(
    outcome: Outcome,
    configurator: Configurator,
    changedNothing = false,
  ): Promise<View | undefined> {
    const { configuration, report } = outcome;
    const view = await draftView(outcome, configurator, this.checkout.writer, this.shopper.groups);
    const isBrief = changedNothing || this.shopper.caller.scope === 'shopper';
    return (await this.save(configuration, isBrief ? { configuration, report } : view)) ? view : undefined;
  }

  async save(configuration: ProductConfiguration, receipt: Receipt): Promise<boolean> {
    if (this.#lostRaces === 0) this.#admit(configuration);
    if (await this.checkout.configurations.save(configuration, receipt, this.shopper.caller)) return true;
    await sleep(Math.random() * this.#lostRaces * 5);
    if (++this.#lostRaces < TRIES) return false;
    throw new Refusal('CONFIGURATION_BUSY', this.messages.text('draft.busy'));
  }

  /** Only what gets stored counts, so neither a refusal nor a repeat uses up a quota. */
  #admit(configuration: ProductConfiguration): void {
    const { caller } = this.shopper;
    if (caller.scope !== 'shopper') return;
    const { drafts, confirmations } = this.checkout.quotas;
    if (configuration.version === 1) drafts.admit(caller.address);
    if (configuration.isConfirmed()) confirmations.admit(caller.address);
  }
}
