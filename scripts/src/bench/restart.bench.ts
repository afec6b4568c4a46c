import { createProductsClient } from '@configurator/contracts/client';
import { eventually } from '@configurator/cli/stack/eventually.js';
import { manyProducts } from './many-products.js';
import { type Benchmark, median, startSystem, type System } from './runner/index.js';
import { millisecondsOf } from './synthetic-catalog.js';

const [FEW, MANY] = [20, 2_000];
const ROUNDS = 5;

/** From a replica's launch until it has served a buyer and an admin, and follows the other replica. */
async function comeBack(system: System, round: number): Promise<number> {
  const replica = await system.addReplica('products');
  await replica.kill();
  const client = createProductsClient(system.clientSettings(replica));
  const priced = (base: number): Parameters<typeof client.putProduct>[0] => ({
    product: 'edited',
    body: { name: 'Edited', offers: [{ group: 'g0' }], prices: [{ currency: 'EUR', base }] },
  });
  const elapsed = await millisecondsOf(async () => {
    await replica.start();
    const { selections } = (await client.complete({ product: 'p0', body: { selections: [] } })).body;
    const { id } = (await client.createConfiguration({ body: { product: 'p0', selections } })).body;
    await client.confirm({ configuration: id });
    await client.putProduct(priced(0));
    // Asking puts the product in memory, from where only following can correct it.
    await client.validate({ product: 'edited', body: { selections: [] } });
    await system.productsClient.putProduct(priced(round));
    await eventually(
      async () => {
        const { body } = await client.validate({ product: 'edited', body: { selections: [] } });
        return body.price?.total === round;
      },
      { timeoutMs: 120_000 },
    );
  });
  await replica.kill();
  return elapsed;
}

export const benchmark: Benchmark = {
  title: 'A products replica after SIGKILL',
  async run({ report, note }) {
    const [few, many] = [await startSystem(), await startSystem()];
    try {
      await few.load(manyProducts(FEW));
      await many.load(manyProducts(MANY));
      const times = { few: [] as number[], many: [] as number[] };
      for (let round = 1; round <= ROUNDS; round++) {
        times.few.push(await comeBack(few, round));
        times.many.push(await comeBack(many, round));
      }
      report({
        name: `Serving everyone again, with ${MANY} products`,
        value: median(times.many),
        unit: 'ms',
        baseline: { name: `${FEW} products`, value: median(times.few) },
        target: { atMost: 2 },
      });
      note(
        `The median of ${ROUNDS} launches, each until a confirmation, a product edit, and a price changed through another replica.`,
      );
    } finally {
      await Promise.all([few.stop(), many.stop()]);
    }
  },
};
