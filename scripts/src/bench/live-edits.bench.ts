import { setTimeout as sleep } from 'node:timers/promises';
import type { CatalogFile } from '@configurator/contracts';
import { cart, validConfigurations, withCatalog } from './http/shopping.js';
import { type Benchmark, median, percentile, type Row, type System } from './runner/index.js';
import { millisecondsOf } from './synthetic-catalog.js';

const CATALOG = 'renault-big';
const SHOPPERS = 4;
const THINKING_MS = 10;
const SECONDS = 5;
const ROUNDS = 3;

type Carts = readonly string[][];

/** Each edit gives a model that was never compiled, and leaves every cart a completion. */
function editor(system: System, file: CatalogFile, carts: Carts): () => Promise<unknown> {
  const used = new Set(carts.flat());
  const unused = (file.groups ?? [])
    .flatMap((group) => group.options.map(({ id }) => `${group.id}:${id}`))
    .filter((option) => !used.has(option));
  return () =>
    system.optionsClient.putRule({ rule: 'edited', body: { assert: { not: unused.shift() ?? '' } } });
}

async function waits(
  system: System,
  product: string,
  carts: Carts,
  eachSecond?: () => Promise<unknown>,
): Promise<number[]> {
  const samples: number[] = [];
  const end = performance.now() + 1000 * SECONDS;
  const shop = async (): Promise<void> => {
    while (performance.now() < end) {
      const body = { selections: cart(carts, samples.length) };
      samples.push(await millisecondsOf(() => system.checkoutClient.evaluate({ product, body })));
      await sleep(THINKING_MS);
    }
  };
  const edit = async (): Promise<void> => {
    for (let second = 0; second < SECONDS; second++) await Promise.all([eachSecond?.(), sleep(1000)]);
  };
  await Promise.all([edit(), ...Array.from({ length: SHOPPERS }, shop)]);
  return samples;
}

async function whileEditing(system: System, product: string, file: CatalogFile): Promise<Row> {
  const carts = await validConfigurations(system.checkoutClient, product, 20);
  const edit = editor(system, file, carts);
  const [quiet, edited]: [number[], number[]] = [[], []];
  await waits(system, product, carts, edit);
  for (let round = 0; round < ROUNDS; round++) {
    // The analysis waits for the last edit's compile.
    await system.checkoutClient.getAnalysis({ product });
    quiet.push(...(await waits(system, product, carts)));
    edited.push(...(await waits(system, product, carts, edit)));
  }
  return {
    name: 'evaluate, p99, with a rule edit each second',
    value: percentile(edited, 99),
    unit: 'ms',
    baseline: { name: 'quiet', value: percentile(quiet, 99) },
    target: { atMost: 3 },
  };
}

async function afterRestart(system: System, product: string): Promise<Row> {
  const circuits = system.database('products').collection('circuits');
  const first = async (): Promise<number> => {
    await system.products.restart();
    return millisecondsOf(() => system.checkoutClient.evaluate({ product, body: { selections: [] } }));
  };
  const [compiling, loading]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    await circuits.deleteMany({});
    compiling.push(await first());
    loading.push(await first());
  }
  return {
    name: "A restarted replica's first evaluate",
    value: median(loading),
    unit: 'ms',
    baseline: { name: 'with a compile', value: median(compiling) },
    target: { atMost: 0.2 },
  };
}

export const benchmark: Benchmark = {
  title: `Edits and restarts, ${CATALOG}`,
  async run(context) {
    await withCatalog(context, CATALOG, async (system, product, file) => {
      context.report(await afterRestart(system, product));
      context.report(await whileEditing(system, product, file));
      context.note(`${SHOPPERS} shoppers, who each ask again ${THINKING_MS} ms after an answer.`);
    });
  },
};
