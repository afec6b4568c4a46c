import assert from 'node:assert/strict';
import type { CatalogFile, OptionState } from '@configurator/contracts';
import type { ProductsClient } from '@configurator/contracts/client';
import type { System } from '@configurator/cli/stack/system.js';
import type { Expected } from './expected.js';

export async function checkRoundTrip(
  { optionsClient, productsClient }: System,
  file: CatalogFile,
): Promise<string> {
  const { body: catalog, catalogRevision } = await optionsClient.exportCatalog();
  assert.deepEqual(
    [catalog.groups, catalog.rules],
    [file.groups, file.rules],
    'the export differs from the file',
  );
  const { body: report } = await optionsClient.importCatalog({ body: catalog });
  assert.deepEqual([report.changes, report.catalogRevision], [[], catalogRevision]);
  const { body: products } = await productsClient.exportProducts();
  assert.deepEqual((await productsClient.importProducts({ body: products })).body.changes, []);
  return 'export then import changes nothing';
}

export async function checkVerdicts(
  client: ProductsClient,
  product: string,
  { valid, invalid }: Expected,
): Promise<string> {
  for (const [verdict, cases] of [
    [true, valid],
    [false, invalid],
  ] as const)
    for (const [index, selections] of cases.entries()) {
      const { body } = await client.validate({ product, body: { selections } });
      assert.equal(body.valid, verdict, `${verdict ? 'valid' : 'invalid'} case ${index}`);
    }
  return `${valid.length} valid and ${invalid.length} invalid cases`;
}

export async function checkAnalysis(
  client: ProductsClient,
  product: string,
  { count, dead, core }: Expected,
): Promise<string> {
  const { body } = await client.getAnalysis({ product });
  assert.deepEqual(
    [body.sellable, body.count, body.dead.toSorted(), body.core.toSorted()],
    [true, count, dead.toSorted(), core.toSorted()],
  );
  return `the count, ${dead.length} dead and ${core.length} core options`;
}

export async function checkClicks(
  client: ProductsClient,
  product: string,
  file: CatalogFile,
  { clicks, dead }: Expected,
): Promise<string> {
  const all = (file.groups ?? []).flatMap((group) =>
    group.options.map((option) => `${group.id}:${option.id}`),
  );
  for (const { selections, implied, blocked, count, from } of clicks) {
    // Later entries win, as the earlier states do.
    const lists: [OptionState, string[]][] = [
      ['available', all],
      ['blocked', blocked],
      ['implied', implied],
      ['unavailable', dead],
      ['selected', selections],
    ];
    const { body } = await client.evaluate({ product, body: { selections } });
    assert.deepEqual(
      Object.fromEntries(Object.entries(body.options).map(([option, { state }]) => [option, state])),
      Object.fromEntries(lists.flatMap(([state, options]) => options.map((option) => [option, state]))),
    );
    assert.equal(body.price?.from, from);
    assert.equal((await client.count({ product, body: { selections } })).body.count, count);
  }
  return `states${clicks.some(({ from }) => from !== undefined) ? ', prices' : ''} and counts after ${clicks.length} clicks`;
}
