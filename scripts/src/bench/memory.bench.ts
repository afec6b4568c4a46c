import type { CatalogFileInput } from '@configurator/contracts';
import { type Benchmark, startSystem, type System } from './runner/index.js';

const PRODUCTS = 1_000;
const GROUPS = 400;
/** Of five options each. */
const OFFERED = 40;
const OPTIONS = ['a', 'b', 'c', 'd', 'e'];

/** No two products offer the same options, so none can share a circuit. */
function manyProducts(): CatalogFileInput {
  const groups = Array.from({ length: GROUPS }, (_, index) => ({
    id: `g${index}`,
    name: `Group ${index}`,
    min: index % 2,
    options: OPTIONS.map((id) => ({ id, name: `Option ${id} of ${index}` })),
  }));
  const rules = groups.flatMap(({ id }, index) =>
    [1, 3].map((distance) => {
      const other = `g${(index + distance) % GROUPS}`;
      const pick = (offset: number): string => OPTIONS[(index * distance + offset) % OPTIONS.length] ?? '';
      return {
        id: `${id}-${distance}`,
        assert: { if: `${id}:${pick(0)}`, then: { any: [`${other}:${pick(1)}`, `${other}:${pick(3)}`] } },
      };
    }),
  );
  const products = Array.from({ length: PRODUCTS }, (_, index) => {
    const ids = Array.from({ length: OFFERED }, (_, place) => `g${(index + place) % GROUPS}`);
    const prices = ids.flatMap((group) =>
      OPTIONS.map((option, place) => [`${group}:${option}`, 100 * place + index] as const),
    );
    const own = {
      id: 'own',
      assert: { not: { all: [`${ids[index % 31] ?? ''}:a`, `${ids[32 + (index % 7)] ?? ''}:b`] } },
    };
    return {
      id: `p${index}`,
      name: `Product ${index}`,
      offers: ids.map((group) => ({ group })),
      rules: [own],
      prices: [{ currency: 'EUR', options: Object.fromEntries(prices) }],
    };
  });
  return { format: 1, groups, rules, products };
}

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
      await system.load(manyProducts());
      let most = 0;
      for (let index = 0; index < PRODUCTS; index++) {
        await system.checkoutClient.evaluate({ product: `p${index}`, body: { selections: [] } });
        if (index % 50 === 49) most = Math.max(most, await residentMegabytes(system));
      }
      const name = `${PRODUCTS} products of ${OFFERED * OPTIONS.length} options`;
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
