import { setTimeout as pause } from 'node:timers/promises';
import type { CatalogFile, Product } from '@configurator/contracts';
import { asInAShop, choicesOf, configuratorOf, evaluationTimes, randomCarts } from './engine/evaluations.js';
import { type Benchmark, type BenchmarkContext, median, startSystem, type System } from './runner/index.js';
import { millisecondsOf, syntheticCatalog } from './synthetic-catalog.js';

const GROUPS = Array.from({ length: 200 }, (_, group) => `g${group}`);
/** Half of every group, so that the call rewrites them all. */
const THOUSAND = GROUPS.flatMap((group) => [5, 6, 7, 8, 9].map((option) => `${group}:o${option}`));
const ROUNDS = 20;
const REST_MS = 100;

/** Every tenth option is sold out, but for those of one configuration, so that the product can still be sold. */
async function partlySoldOut(file: CatalogFile): Promise<CatalogFile> {
  const kept = new Set<string>((await configuratorOf(file).complete(choicesOf([]), 'defaults')).selections);
  let number = 0;
  const groups = file.groups?.map((group) => ({
    ...group,
    options: group.options.map((option) => ({
      ...option,
      availability: { inStock: number++ % 10 !== 0 || kept.has(`${group.id}:${option.id}`) },
    })),
  }));
  return { ...file, groups };
}

async function evaluating({ catalogs, report }: BenchmarkContext): Promise<void> {
  for (const catalog of catalogs) {
    const file = asInAShop(catalog.read());
    const configurator = configuratorOf(await partlySoldOut(file));
    const [value = 0, plain = 0] = await evaluationTimes(await randomCarts(configurator), [
      { configurator },
      { configurator: configuratorOf(file) },
    ]);
    const name = `${catalog.name}: evaluate with ${configurator.period.termsIn(undefined).withheld.length} withheld`;
    report({ name, value, unit: 'ms', baseline: { name: 'none', value: plain }, target: { atMost: 1.2 } });
  }
}

function productAt(round: number): Product {
  const options = Object.fromEntries(THOUSAND.map((option) => [option, 100 + round]));
  const from = new Date(Date.UTC(2000, 0, round)).toISOString();
  return {
    id: 'all',
    name: 'All',
    offers: GROUPS.map((group) => ({ group })),
    prices: [
      {
        currency: 'EUR',
        base: round,
        options,
        overrides: [{ id: 'offer', when: 'g1:o0', from, options: { 'g0:o5': round } }],
        surcharges: [{ id: 'levy', percent: round, from }],
      },
    ],
  };
}

async function compiles(system: System): Promise<number> {
  const { text } = await system.products.request('GET', '/metrics');
  const counts = [...text.matchAll(/compile_duration_seconds_count\S* (\d+)/g)];
  if (counts.length === 0) throw new Error('The service reports no compile at all.');
  return counts.reduce((sum, [, count]) => sum + Number(count), 0);
}

/** From sending the write to the reply of an `evaluate` that shows it. */
function stockToShopper(system: System, options: readonly string[], inStock: boolean): Promise<number> {
  const body = Object.fromEntries(options.map((option) => [option, { inStock }]));
  return millisecondsOf(async () => {
    const { catalogRevision } = await system.optionsClient.setAvailability({ body });
    const reply = await system.shopperClient.evaluate({
      product: 'all',
      body: { selections: [] },
      catalogRevision,
    });
    if (options.some((option) => (reply.body.options[option]?.state === 'available') !== inStock))
      throw new Error(`Revision ${reply.body.catalogRevision} does not show the write.`);
  });
}

async function changing(system: System, { report }: BenchmarkContext): Promise<void> {
  await system.load({ ...syntheticCatalog(GROUPS.length), products: [productAt(0)] });
  await system.checkoutClient.getAnalysis({ product: 'all' });
  const compiled = await compiles(system);
  const [many, one]: [number[], number[]] = [[], []];
  for (let round = 1; round <= ROUNDS; round++) {
    many.push(await stockToShopper(system, THOUSAND, round % 2 === 0));
    await pause(REST_MS);
    one.push(await stockToShopper(system, ['g0:o0'], round % 2 === 0));
    const until = new Date(Date.UTC(2000 + 50 * (round % 2), 0, round)).toISOString();
    await system.optionsClient.setAvailability({ body: { 'g0:o3': { until } } });
    await system.productsClient.putProduct({ product: 'all', body: productAt(round) });
    await system.checkoutClient.count({ product: 'all', body: { selections: [] } });
    await pause(REST_MS);
  }
  report({
    name: '1,000 stock changes in one call reach a shopper, median',
    value: median(many),
    unit: 'ms',
    baseline: { name: 'one change', value: median(one) },
    target: { atMost: 5 },
  });
  report({
    name: `Compiles after ${4 * ROUNDS} writes of stock, dates and amounts`,
    value: (await compiles(system)) - compiled,
    unit: 'compiles',
    target: { atMost: 0 },
  });
}

export const benchmark: Benchmark = {
  title: 'Stock, dates and amounts',
  async run(context) {
    await evaluating(context);
    const system = await startSystem();
    try {
      await changing(system, context);
    } finally {
      await system.stop();
    }
  },
};
