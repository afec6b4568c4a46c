import { type RuntimeVendureConfig, type Type, VendurePlugin } from '@vendure/core';
import { cartGuard, configuredPrices } from './cart.js';
import { LINE_FIELDS, VARIANT_FIELDS } from './fields.js';
import { PaymentGuard } from './payment.js';
import type { ConfiguratorSettings } from './settings.js';
import { Till } from './till.js';

function configured(config: RuntimeVendureConfig, settings: ConfiguratorSettings): RuntimeVendureConfig {
  const { customFields, orderOptions, paymentOptions, entityOptions } = config;
  const till = new Till(settings, entityOptions.moneyStrategy.precision ?? 2);
  const paymentGuard = new PaymentGuard(till);
  customFields.ProductVariant.push(...VARIANT_FIELDS);
  customFields.OrderLine.push(...LINE_FIELDS);
  orderOptions.orderInterceptors.push(cartGuard(till));
  orderOptions.orderItemPriceCalculationStrategy = configuredPrices(
    till,
    orderOptions.orderItemPriceCalculationStrategy,
  );
  orderOptions.process.push(paymentGuard);
  for (const handler of paymentOptions.paymentMethodHandlers) paymentGuard.protect(handler);
  return config;
}

/** List it after the plugins that add payment handlers or price order lines, as it builds on theirs. */
export function configuratorPlugin(settings: ConfiguratorSettings): Type<object> {
  if (!URL.canParse(settings.url) || !settings.token)
    throw new TypeError(
      'The configurator plugin needs the `url` of the products service, and a checkout `token`.',
    );
  class ConfiguratorPlugin {}
  VendurePlugin({ compatibility: '^3.7.3', configuration: (config) => configured(config, settings) })(
    ConfiguratorPlugin,
  );
  return ConfiguratorPlugin;
}

export type { ConfiguratorSettings };
