import { asInAShop, configuratorOf, evaluationTimes, randomCarts } from './engine/evaluations.js';
import { cart, validConfigurations, withCatalog } from './http/shopping.js';
import { type Benchmark, type Load, ratesInTurn, type Row } from './runner/index.js';

const CONFIGURATIONS = 30;

function row(name: string, value: number, plain: number): Row {
  return {
    name,
    value,
    unit: 'ms',
    baseline: { name: 'price deltas alone', value: plain },
    target: { atMost: 2 },
  };
}

export const benchmark: Benchmark = {
  title: 'Evaluating with a suggestion and all its deltas',
  async run(context) {
    for (const catalog of context.catalogs) {
      const configurator = configuratorOf(asInAShop(catalog.read()));
      const [suggesting = 0, plain = 0] = await evaluationTimes(await randomCarts(configurator), [
        { configurator, suggest: true },
        { configurator },
      ]);
      context.report(row(`${catalog.name}, without HTTP`, suggesting, plain));
    }

    await withCatalog(context, 'pc-richmond', async (system, product) => {
      const valid = await validConfigurations(system.checkoutClient, product, CONFIGURATIONS);
      const load = (suggest: boolean): Load => ({
        url: system.products.url,
        token: system.tokens.checkout,
        next: (index) => ({
          path: `/v1/products/${product}/evaluate`,
          body: { selections: cart(valid, index), suggest },
        }),
      });
      const [suggesting = 0, plain = 0] = await ratesInTurn([load(true), load(false)]);
      context.report(row('pc-richmond, over HTTP', 1000 / suggesting, 1000 / plain));
    });
  },
};
