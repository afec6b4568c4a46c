import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '@configurator/shared-kernel';
import { type Benchmark, startSystem, type System } from './runner/index.js';
import { millisecondsOf } from './synthetic-catalog.js';

const PRODUCTS = 20_000;
/** For the saving of the catalog's copy, which follows the write. */
const AFTERMATH_MS = 1_500;

const times = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));
const options = times(100, (index) => ({ id: `o${index}`, name: 'Option' }));
const groups = ['a', 'b', 'c', 'shown'].map((id) => ({ id, name: id, options }));

/** Bodies are made beforehand, so that the shopper, who is in this process too, waits only for the service. */
function largeWrites(system: System): Record<string, () => Promise<unknown>> {
  const cells = (row: number): string[] => [1, 100, 10_000].map((unit) => `o${Math.floor(row / unit) % 100}`);
  const table = Buffer.from(
    JSON.stringify({ table: { groups: ['a', 'b', 'c'], allow: times(LIMITS.tableRows, cells) } }),
  );
  const products = times(PRODUCTS, (index) => ({
    id: `p${index}`,
    name: 'Product',
    offers: [{ group: 'shown' }],
  }));
  const file = Buffer.from(JSON.stringify({ format: 1, products }));
  const expectDone = ({ status, text }: { status: number; text: string }): void => {
    if (status >= 300) throw new Error(text);
  };
  return {
    [`a table of ${LIMITS.tableRows} rows`]: async (): Promise<void> => {
      const reply = await system.options.request('PUT', '/v1/rules/large', { body: table });
      expectDone(reply);
      await system.productsClient.getForm({
        product: 'shown',
        catalogRevision: Number(reply.headers['catalog-revision']),
      });
    },
    [`an import of ${PRODUCTS} products`]: () =>
      system.products.request('POST', '/v1/imports', { body: file }).then(expectDone),
  };
}

export const benchmark: Benchmark = {
  title: 'Shoppers during large writes',
  async run({ report, note }) {
    const system = await startSystem();
    try {
      await system.load({
        format: 1,
        groups,
        products: [{ id: 'shown', name: 'Shown', offers: [{ group: 'shown' }] }],
      });
      const ask = (): Promise<unknown> =>
        system.checkoutClient.validate({ product: 'shown', body: { selections: [] } });
      await ask();
      for (const [name, write] of Object.entries(largeWrites(system))) {
        const state = { writing: true };
        const writing = millisecondsOf(write)
          .then((ms) => sleep(AFTERMATH_MS, ms))
          .finally(() => (state.writing = false));
        let longest = 0;
        while (state.writing)
          [longest] = await Promise.all([millisecondsOf(ask).then((ms) => Math.max(longest, ms)), sleep(5)]);
        report({
          name: `Longest wait during ${name}`,
          value: longest,
          unit: 'ms',
          baseline: { name: 'the write', value: await writing },
        });
      }
      note('One shopper asks `validate` every 5 ms, of a product that the writes do not touch.');
    } finally {
      await system.stop();
    }
  },
};
