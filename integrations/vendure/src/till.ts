import { createProductsClient, ProblemError, type ProductsClient } from '@configurator/contracts/client';
import { minorDigits } from '@configurator/shared-kernel';
import {
  type CustomOrderLineFields,
  Logger,
  type PriceCalculationResult,
  type ProductVariant,
  type RequestContext,
} from '@vendure/core';
import type { ConfiguratorSettings } from './settings.js';

export interface Line {
  readonly productVariant: ProductVariant;
  readonly customFields?: CustomOrderLineFields;
}

export type Verdict =
  { readonly refusal: string } | { readonly refusal?: undefined; readonly price: PriceCalculationResult };

const UNKNOWN = 'There is no such configuration.';

/** Asks the configurator whether a line may be sold, and at what price. It never guesses: no answer is a refusal. */
export class Till {
  readonly #settings: ConfiguratorSettings;
  /** The decimal places of every amount in Vendure, whatever the currency. */
  readonly #precision: number;

  constructor(settings: ConfiguratorSettings, precision: number) {
    this.#settings = settings;
    this.#precision = precision;
  }

  /** Undefined for an ordinary line, which is none of the configurator's business. */
  async verify(
    ctx: RequestContext,
    { productVariant, customFields }: Line,
    currency: string,
  ): Promise<Verdict | undefined> {
    const product = productVariant.customFields.configuratorProduct;
    const configuration = customFields?.configurationId;
    if (!product) return configuration ? { refusal: 'This product takes no configuration.' } : undefined;
    if (!configuration) return { refusal: 'This product needs a confirmed configuration.' };
    if (!/^[\w-]+$/.test(configuration)) return { refusal: UNKNOWN };
    try {
      const request = { configuration, body: { product, currency }, signal: this.#deadline() };
      const { body } = await this.#client(ctx).verify(request);
      if (!body.valid) return { refusal: body.problems.map(({ message }) => message).join(' ') };
      return this.#priced(body.total, currency, body.taxIncluded ?? ctx.channel.pricesIncludeTax);
    } catch (error) {
      if (error instanceof ProblemError && error.problem.status === 404) return { refusal: UNKNOWN };
      Logger.error(`A configuration could not be verified: ${String(error)}`, 'ConfiguratorPlugin');
      return { refusal: 'The configuration cannot be checked just now. Please try again.' };
    }
  }

  /** What was chosen and what the workshop needs, an item a line. */
  async describe(ctx: RequestContext, configuration: string): Promise<CustomOrderLineFields> {
    const { body } = await this.#client(ctx).getConfiguration({ configuration, signal: this.#deadline() });
    if (body.status !== 'confirmed') throw new Error(`The configuration ${configuration} is not confirmed.`);
    const choices = body.items.map(
      ({ groupName, name, quantity = 1 }) => `${groupName}: ${quantity > 1 ? `${quantity} × ` : ''}${name}`,
    );
    const inputs = body.inputItems.map(({ name, text }) => `${name}: ${text}`);
    const parts = (body.parts ?? []).map(({ sku, name, quantity }) => `${quantity} × ${sku} (${name})`);
    return { configurationSummary: [...choices, ...inputs].join('\n'), configurationParts: parts.join('\n') };
  }

  #priced(total: number | undefined, currency: string, priceIncludesTax: boolean): Verdict {
    if (total === undefined) return { refusal: 'This configuration has no price.' };
    const shift = this.#precision - minorDigits(currency);
    const price = shift < 0 ? total / 10 ** -shift : total * 10 ** shift;
    if (Number.isSafeInteger(price)) return { price: { price, priceIncludesTax } };
    return { refusal: `This shop cannot charge that price in ${currency} exactly.` };
  }

  #client({ languageCode }: RequestContext): ProductsClient {
    const { url: baseUrl, token } = this.#settings;
    return createProductsClient({ baseUrl, token, language: languageCode.replaceAll('_', '-') });
  }

  #deadline(): AbortSignal {
    return AbortSignal.timeout(this.#settings.timeoutMs ?? 10_000);
  }
}
