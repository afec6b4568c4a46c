import {
  type CustomOrderLineFields,
  type OrderInterceptor,
  type OrderItemPriceCalculationStrategy,
  UserInputError,
} from '@vendure/core';
import type { Till } from './till.js';

export function cartGuard(till: Till): OrderInterceptor {
  return {
    willAddItemToOrder: async (ctx, _, line) => (await till.verify(ctx, line, ctx.currencyCode))?.refusal,
    async willAdjustOrderLine(ctx, _, { orderLine, quantity, customFields }) {
      if (quantity === 0) return undefined;
      const { configurationId = orderLine.customFields.configurationId } = { ...customFields };
      const line = { productVariant: orderLine.productVariant, customFields: { configurationId } };
      return (await till.verify(ctx, line, ctx.currencyCode))?.refusal;
    },
  };
}

/** It verifies too, as Vendure prices lines that no interceptor has seen, such as after a change of currency. */
export function configuredPrices(
  till: Till,
  ordinary: OrderItemPriceCalculationStrategy,
): OrderItemPriceCalculationStrategy {
  return {
    init: (injector) => ordinary.init?.(injector),
    destroy: () => ordinary.destroy?.(),
    async calculateUnitPrice(ctx, productVariant, customFields: CustomOrderLineFields, order, quantity) {
      const verdict = await till.verify(ctx, { productVariant, customFields }, ctx.currencyCode);
      if (!verdict) return ordinary.calculateUnitPrice(ctx, productVariant, customFields, order, quantity);
      if (verdict.refusal !== undefined) throw new UserInputError('{reason}', { reason: verdict.refusal });
      // These are the line's own fields, which Vendure saves with the price.
      Object.assign(customFields, await till.describe(ctx, customFields.configurationId ?? ''));
      return verdict.price;
    },
  };
}
