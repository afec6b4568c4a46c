import assert from 'node:assert/strict';
import type { CatalogFile } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import { OfflineCatalog } from '@configurator/products-management/offline';
import fc from 'fast-check';

const SHOPPERS = 1_000;
/** A shopper's first clicks may replace earlier ones; later ones only add, so that every walk ends. */
const WAVERING_CLICKS = 12;

type Configurator = ReturnType<OfflineCatalog['configurator']>;

/** Goes through the options in the given order and clicks those that are available, until the guide says "complete". */
async function shop(
  configurator: Configurator,
  order: readonly string[],
): Promise<{ selections: string[]; clicks: number }> {
  let selections: string[] = [];
  const assess = (): ReturnType<Configurator['assess']> =>
    configurator.assess({ selections, inputs: {}, currency: undefined });
  let assessment = await assess();
  let clicks = 0;
  // Twice, as a replaced choice can open an option that was passed over.
  for (const option of [...order, ...order]) {
    if (clicks >= WAVERING_CLICKS && assessment.summary.complete) break;
    if (assessment.stateOf(option) !== 'available') continue;
    const offered = configurator.option(option);
    const others = offered?.replaces
      ? selections.filter((each) => !each.startsWith(`${offered.group}:`))
      : selections;
    if (clicks >= WAVERING_CLICKS && others.length < selections.length) continue;
    selections = [...others, option];
    clicks++;
    assessment = await assess();
    assert.ok(assessment.summary.consistent, `${option} was available, and is a dead end`);
  }
  return { selections: [...selections, ...assessment.implied()], clicks };
}

/** The clicks run the service's own code in this process, as there are too many for HTTP. The service judges the end. */
export async function checkShoppers(
  client: ProductsClient,
  product: string,
  file: CatalogFile,
): Promise<string> {
  const configurator = new OfflineCatalog(file).configurator(product);
  const options = (file.groups ?? []).flatMap((group) => group.options.map(({ id }) => `${group.id}:${id}`));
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
