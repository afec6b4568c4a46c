import assert from 'node:assert/strict';
import type { CatalogFile } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { OfflineCatalog } from '@configurator/products-management/offline';
import {
  identified,
  type OptionGroupIdentity,
  OptionIdentity,
  Selections,
} from '@configurator/shared-kernel';
import fc from 'fast-check';

const SHOPPERS = 1_000;
/** A shopper's first clicks may replace earlier ones; later ones only add, so that every walk ends. */
const WAVERING_CLICKS = 12;

type Configurator = ReturnType<OfflineCatalog['configurator']>;

/** Goes through the options in the given order and clicks those that are available, until all is "complete". */
async function shop(
  configurator: Configurator,
  order: readonly OptionIdentity[],
): Promise<{ selections: string[]; clicks: number }> {
  let selections = Selections.NONE;
  const evaluate = (): ReturnType<Configurator['evaluate']> =>
    configurator.evaluate({ selections: selections.options, inputs: {}, currency: undefined });
  let evaluation = await evaluate();
  let clicks = 0;
  // Twice, as a replaced choice can open an option that was passed over.
  for (const option of [...order, ...order]) {
    if (clicks >= WAVERING_CLICKS && evaluation.summary.complete) break;
    if (evaluation.stateOf(option) !== 'available') continue;
    const next = selections.with(option, configurator.offered(option).group);
    if (clicks >= WAVERING_CLICKS && next.options.length <= selections.options.length) continue;
    selections = next;
    clicks++;
    evaluation = await evaluate();
    assert.ok(evaluation.summary.consistent, `${option} was available, and is a dead end`);
  }
  return { selections: [...selections.options, ...evaluation.implied()], clicks };
}

/** The clicks run the service's own code in this process, as there are too many for HTTP. The service judges the end. */
export async function checkShoppers(
  client: ProductsClient,
  product: string,
  file: CatalogFile,
): Promise<string> {
  const configurator = new OfflineCatalog(file).configurator(product);
  const options = (file.groups ?? []).flatMap((group) =>
    group.options.map(({ id }) => OptionIdentity.of(identified<OptionGroupIdentity>(group.id), id)),
  );
  let total = 0;
  const orders = fc.sample(fc.shuffledSubarray(options, { minLength: options.length }), {
    seed: 1,
    numRuns: SHOPPERS,
  });
  for (const [shopper, order] of orders.entries()) {
    const { selections, clicks } = await shop(configurator, order);
    assert.deepEqual(
      (await client.validate({ product, body: { selections } })).body.violations,
      [],
      `shopper ${shopper}`,
    );
    total += clicks;
  }
  return `${SHOPPERS} random shoppers end in a valid configuration, after ${total} clicks`;
}
