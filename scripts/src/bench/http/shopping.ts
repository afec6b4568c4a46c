import type { CatalogFile } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { type BenchmarkContext, startSystem, type System } from '../runner/index.js';

/** Runs `work` on a system that holds the named catalog, or says why it cannot. */
export async function withCatalog(
  { catalogs, note }: BenchmarkContext,
  name: string,
  work: (system: System, product: string, file: CatalogFile) => Promise<void>,
): Promise<void> {
  const file = catalogs.find((catalog) => catalog.name === name)?.read();
  const product = file?.products?.[0]?.id;
  if (!file || !product) {
    note(`Not measured on ${name}: name a folder that has ${name}.json.`);
    return;
  }
  const system = await startSystem();
  try {
    await system.load(file);
    await system.checkoutClient.getAnalysis({ product });
    await work(system, product, file);
  } finally {
    await system.stop();
  }
}

/** Valid configurations, each the completion of a few seeded clicks on available options. */
export async function validConfigurations(
  client: ProductsClient,
  product: string,
  count: number,
): Promise<string[][]> {
  const configurations: string[][] = [];
  for (let shopper = 0; shopper < count; shopper++) {
    let selections: string[] = [];
    for (let click = 0; click < 8; click++) {
      const { options } = (await client.evaluate({ product, body: { selections } })).body;
      const available = Object.keys(options).filter((option) => options[option]?.state === 'available');
      const option = available[(shopper * 7919 + click * 104_729) % available.length];
      if (option)
        selections = (await client.repair({ product, body: { selections, option } })).body.selections;
    }
    configurations.push((await client.complete({ product, body: { selections } })).body.selections);
  }
  return configurations;
}

/** The index-th of very many carts that all have a completion, and that all differ. */
export function cart(configurations: readonly string[][], index: number): string[] {
  const whole = configurations[index % configurations.length] ?? [];
  const bits = Math.floor(index / configurations.length) + 1;
  const stride = Math.max(1, Math.floor(whole.length / 24));
  return whole.filter(
    (_, place) =>
      place % stride === 0 && place / stride < 24 && (Math.imul(bits, 0x9e3779) >> (place / stride)) & 1,
  );
}
