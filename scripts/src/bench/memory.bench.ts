import { manyProducts, OPTIONS_PER_PRODUCT } from './many-products.js';
import { type Benchmark, startSystem, type System } from './runner/index.js';

const PRODUCTS = 1_000;

async function residentMegabytes(system: System): Promise<number> {
  const { text } = await system.products.request('GET', '/metrics');
  return Number(/^process_resident_memory_bytes (\d+)/m.exec(text)?.[1]) / 1e6;
}

export const benchmark: Benchmark = {
  title: 'Memory of the products service',
  async run({ report, note }) {
    const system = await startSystem();
    try {
      const empty = await residentMegabytes(system);
      await system.load(manyProducts(PRODUCTS));
      let most = 0;
      for (let index = 0; index < PRODUCTS; index++) {
        await system.checkoutClient.evaluate({ product: `p${index}`, body: { selections: [] } });
        if (index % 50 === 49) most = Math.max(most, await residentMegabytes(system));
      }
      const name = `${PRODUCTS} products of ${OPTIONS_PER_PRODUCT} options`;
      report({ name, value: most, unit: 'MB', target: { atMost: 500 } });
      report({ name, value: most, unit: 'MB', baseline: { name: 'empty', value: empty } });
      note(
        'The highest resident size, worker threads included, while each product is compiled and evaluated.',
      );
    } finally {
      await system.stop();
    }
  },
};
