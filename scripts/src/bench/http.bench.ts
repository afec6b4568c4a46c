import { cart, validConfigurations, withCatalog } from './http/shopping.js';
import { type Benchmark, compareWithBareRoute, type Load, ratesInTurn, type System } from './runner/index.js';

const CONFIGURATIONS = 100;

function questions(system: System, path: string, selections: (index: number) => string[]): Load {
  return {
    url: system.products.url,
    token: system.tokens.checkout,
    next: (index) => ({ path, body: { selections: selections(index) } }),
  };
}

export const benchmark: Benchmark = {
  title: 'Questions over HTTP',
  async run(context) {
    const { report, note } = context;
    await withCatalog(context, 'renault-megane', async (system, product) => {
      const valid = await validConfigurations(system.checkoutClient, product, CONFIGURATIONS);
      const validate = questions(
        system,
        `/v1/products/${product}/validate`,
        (index) => valid[index % valid.length] ?? [],
      );
      report({
        name: 'validate, renault-megane',
        target: { atLeast: 0.7 },
        ...(await compareWithBareRoute(validate)),
      });
      const evaluate = questions(system, `/v1/products/${product}/evaluate`, (index) => cart(valid, index));
      report({
        name: 'evaluate, renault-megane',
        target: { atLeast: 0.8 },
        ...(await compareWithBareRoute(evaluate)),
      });
    });

    await withCatalog(context, 'pc-richmond', async (system, product) => {
      const { body } = await system.productsClient.getProduct({ product });
      await system.productsClient.putProduct({
        product: 'unpriced',
        body: { ...body, id: 'unpriced', prices: undefined },
      });
      const valid = await validConfigurations(system.checkoutClient, 'unpriced', CONFIGURATIONS);
      const loads = [product, 'unpriced'].map((id) =>
        questions(system, `/v1/products/${id}/evaluate`, (index) => cart(valid, index)),
      );
      const [priced = 0, plain = 0] = await ratesInTurn(loads);
      report({
        name: 'evaluate with price deltas, pc-richmond',
        value: 1000 / priced,
        unit: 'ms',
        baseline: { name: 'without prices', value: 1000 / plain },
        target: { atMost: 3 },
      });
    });
    note('validate gets whole valid configurations. Every evaluate is a different part of one.');
  },
};
