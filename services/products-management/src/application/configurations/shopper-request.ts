import { setTimeout as sleep } from 'node:timers/promises';
import type { Caller } from '@configurator/chassis';
import { Refusal } from '@configurator/shared-kernel';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { productRemoved } from '../../domain/configuration/notices.js';
import type { Outcome, ProductConfiguration } from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import type { Asker } from '../questions/configurators.js';
import type { Checkout, View } from './ports.js';
import { draftView } from './views.js';

const TRIES = 25;

/**
 * The steps that the use cases share, for one request. A save gives undefined if another change came first. The
 * use case then starts over on the newer version, so that no click is lost.
 */
export class ShopperRequest {
  #lostRaces = 0;

  constructor(
    readonly checkout: Checkout,
    readonly shopper: Asker & { readonly caller: Caller },
  ) {}

  async find(id: ConfigurationIdentity): Promise<ProductConfiguration> {
    const configuration = await this.checkout.configurations.find(id);
    // The database removes expired drafts only once a minute.
    if (configuration && !configuration.hasExpired(this.checkout.now())) return configuration;
    throw new Refusal('MISSING_CONFIGURATION', 'There is no such configuration, or it has expired.');
  }

  /** Ask after `find`: if that saw this very request's change, then this sees its record. */
  earlierReply(): Promise<View | undefined> {
    return this.checkout.configurations.recall(this.shopper.caller);
  }

  /** Refuses a change that cannot be made, before it waits for a compile. */
  configuratorToChange(configuration: ProductConfiguration): Promise<Configurator> {
    configuration.draftOrRefuse();
    this.shopper.caller.checkVersion(String(configuration.version));
    return this.configuratorOf(configuration);
  }

  async configuratorOf({ product }: ProductConfiguration): Promise<Configurator> {
    const configurator = await this.checkout.configurators.find(product, this.shopper);
    if (configurator) return configurator;
    const { code, message } = productRemoved(product);
    throw new Refusal(code, message, { product });
  }

  nextExpiry(): Date {
    return new Date(this.checkout.now().getTime() + this.checkout.draftLifeMs);
  }

  async saveDraft(outcome: Outcome, configurator: Configurator): Promise<View | undefined> {
    return this.save(outcome.configuration, await draftView(outcome, configurator, this.checkout.writer));
  }

  async save(configuration: ProductConfiguration, view: View): Promise<View | undefined> {
    const reply = await this.checkout.configurations.save(configuration, view, this.shopper.caller);
    if (reply) return reply;
    await sleep(Math.random() * this.#lostRaces * 5);
    if (++this.#lostRaces < TRIES) return undefined;
    throw new Refusal(
      'CONFIGURATION_BUSY',
      'Too many changes to this configuration came at once. This one was not made.',
    );
  }
}
