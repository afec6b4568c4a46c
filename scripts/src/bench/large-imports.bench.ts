import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { ImportReport } from '@configurator/contracts';
import { type Benchmark, startSystem, type System } from './runner/index.js';
import { millisecondsOf } from './synthetic-catalog.js';

const PRODUCTS = 20_000;
const ROWS = 500_000;
/** Caches load, and products compile, after the reply. */
const AFTERMATH_MS = 3_000;

const ids = (count: number): string[] => Array.from({ length: count }, (_, index) => `o${index}`);
const group = (id: string, size: number): { id: string; name: string; options: object[] } => ({
  id,
  name: id,
  options: ids(size).map((option) => ({ id: option, name: option })),
});
const offered = ['a', 'b', 'c', 'd'];
const columns = ['x', 'y', 'z'];
const offersOf = (groups: string[]): object[] => groups.map((id) => ({ group: id }));

function products(base: number): object[] {
  const amounts = offered.flatMap((id) =>
    ids(5).map((option, index) => [`${id}:${option}`, 100 * index] as const),
  );
  return Array.from({ length: PRODUCTS }, (_, index) => ({
    id: `p${index}`,
    name: `Product ${index}`,
    offers: offersOf(offered),
    prices: [{ currency: 'EUR', base: base + index, options: Object.fromEntries(amounts) }],
  }));
}

function tableRule(): object {
  const allow = Array.from({ length: ROWS }, (_, row) =>
    [1, 100, 10_000].map((unit) => `o${Math.floor(row / unit) % 100}`),
  );
  return { id: 'table', table: { groups: columns, allow } };
}

/** The body is made beforehand, and the reply is small or read afterwards, so that this process delays no shopper. */
function importer(replica: System['products'], sections: object, query = ''): () => Promise<string> {
  const body = gzipSync(JSON.stringify({ format: 1, ...sections }));
  return async () => {
    const { status, text } = await replica.request('POST', `/v1/imports${query}`, {
      body,
      headers: { 'Content-Encoding': 'gzip' },
    });
    if (status !== 200) throw new Error(`The import was refused: ${text.slice(0, 500)}`);
    return text;
  };
}

async function longestWait(
  system: System,
  write: () => Promise<unknown>,
): Promise<{ waitMs: number; writeMs: number }> {
  const state = { isOver: false, waitMs: 0 };
  const writing = millisecondsOf(write).finally(() => sleep(AFTERMATH_MS).then(() => (state.isOver = true)));
  const shop = async (): Promise<void> => {
    while (!state.isOver) {
      const ms = await millisecondsOf(() =>
        system.productsClient.evaluate({ product: 'other', body: { selections: [] } }),
      );
      state.waitMs = Math.max(state.waitMs, ms);
      await sleep(10);
    }
  };
  const [writeMs] = await Promise.all([writing, shop()]);
  return { waitMs: state.waitMs, writeMs };
}

export const benchmark: Benchmark = {
  title: 'Large imports',
  async run({ report, note }) {
    const system = await startSystem({});
    try {
      const groups = [
        ...offered.map((id) => group(id, 5)),
        ...columns.map((id) => group(id, 100)),
        group('own', 5),
      ];
      await importer(system.options, { groups })();
      await importer(system.products, {
        products: [{ id: 'other', name: 'Other', offers: offersOf(['own']) }],
      })();
      const tabled = { id: 'tabled', name: 'Tabled', offers: offersOf(columns), rules: [tableRule()] };
      const writes = {
        '20,000 new products': importer(system.products, { products: products(1_000) }),
        'new prices for them all': importer(system.products, { products: products(2_000) }),
        'a catalog table of 500,000 rows': importer(system.options, { rules: [tableRule()] }),
        'a product with such a table': importer(system.products, { products: [tabled] }),
      };
      for (const [name, write] of Object.entries(writes)) {
        const { waitMs, writeMs } = await longestWait(system, write);
        report({
          name: `A shopper's longest wait during ${name}`,
          value: waitMs,
          unit: 'ms',
          baseline: { name: 'the import', value: writeMs },
        });
      }
      const rehearse = importer(system.options, { groups: [group('a', 6)] }, '?dryRun=true');
      const began = performance.now();
      const { impact } = JSON.parse(await rehearse()) as ImportReport;
      const seconds = ((performance.now() - began) / 1_000).toFixed(1);
      note(
        `A dry run of one new option judged ${impact?.products.length} of ${PRODUCTS} products in ${seconds} s.`,
      );
    } finally {
      await system.stop();
    }
  },
};
