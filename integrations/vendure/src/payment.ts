import {
  type CreatePaymentResult,
  EntityHydrator,
  type Order,
  type OrderProcess,
  type OrderState,
  type PaymentMethodHandler,
  type RequestContext,
  type Injector,
} from '@vendure/core';
import type { Till } from './till.js';

/** Verifies every configured line again, on the way to payment and once more as the shopper pays. */
export class PaymentGuard implements OrderProcess<OrderState> {
  readonly #till: Till;
  #hydrator: EntityHydrator | undefined;

  constructor(till: Till) {
    this.#till = till;
  }

  init(injector: Injector): void {
    this.#hydrator = injector.get(EntityHydrator);
  }

  async onTransitionStart(
    _: OrderState,
    to: OrderState,
    { ctx, order }: { ctx: RequestContext; order: Order },
  ): Promise<string | undefined> {
    return to === 'ArrangingPayment' ? this.#refusal(ctx, order) : undefined;
  }

  /**
   * An order can wait for its payment for any time, and Vendure has no hook before a handler charges. A payment
   * that a gateway's webhook or an admin records has been made already, so it is not turned down.
   */
  protect(handler: PaymentMethodHandler): void {
    const charge = handler.createPayment.bind(handler);
    handler.createPayment = async (ctx, order, amount, ...rest): ReturnType<typeof charge> => {
      const errorMessage = ctx.apiType === 'shop' ? await this.#refusal(ctx, order) : undefined;
      if (errorMessage === undefined) return charge(ctx, order, amount, ...rest);
      const declined: CreatePaymentResult = { amount, state: 'Declined', errorMessage };
      return { method: handler.code, metadata: {}, ...declined };
    };
  }

  async #refusal(ctx: RequestContext, order: Order): Promise<string | undefined> {
    await this.#hydrator?.hydrate(ctx, order, { relations: ['lines.productVariant'] });
    for (const line of order.lines) {
      const verdict = await this.#till.verify(ctx, line, order.currencyCode);
      if (!verdict) continue;
      if (verdict.refusal !== undefined) return verdict.refusal;
      const { price, priceIncludesTax } = verdict.price;
      if (price !== line.listPrice || priceIncludesTax !== line.listPriceIncludesTax)
        return 'A configured item is not at its verified price. Please add it again.';
    }
    return undefined;
  }
}
