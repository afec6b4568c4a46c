import { FileError, remarkText } from '@configurator/catalog-files/parsing/faults.js';
import type { ReadSettings } from '@configurator/catalog-files/parsing/reading.js';
import { readCatalog, type Source } from '@configurator/catalog-files/read-catalog.js';
import type { CatalogFile } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { identified, type OptionIdentity } from '@configurator/shared-kernel';

/** What became of a file, in terms that do not depend on how its rules are spelt. */
export interface Outcome {
  readonly refusal?: string;
  readonly warnings?: string;
  readonly options?: readonly string[];
  /** For each product and price list, the base and then each option's amount. */
  readonly prices?: readonly (readonly number[])[];
  /** For each product, how many configurations it has. */
  readonly counts?: readonly number[];
  /** Of the first product, with the names of the two options. */
  readonly forbidden?: readonly string[];
  readonly variants?: number;
}

async function forbiddenPairs(
  { groups = [], products = [] }: CatalogFile,
  offline: OfflineCatalog,
): Promise<string[]> {
  const options = groups.flatMap((group) =>
    group.options.map(({ id, name }) => ({ group, name, reference: `${group.id}:${id}` })),
  );
  const configurator = offline.configurator(products[0]?.id ?? '');
  const pairs: string[] = [];
  for (const [at, one] of options.entries())
    for (const other of options.slice(at + 1).filter(({ group }) => group !== one.group)) {
      const selections = identified<OptionIdentity[]>([one.reference, other.reference]);
      if ((await configurator.count({ selections, inputs: {}, currency: undefined })) === 0n)
        pairs.push(`${one.name} + ${other.name}`);
    }
  return pairs;
}

export async function outcomeOf(source: Source, settings: ReadSettings): Promise<Outcome> {
  try {
    const { catalog, warnings } = await readCatalog([source], settings);
    const { groups = [], products = [], rules = [] } = catalog;
    const offline = new OfflineCatalog(catalog);
    const counts: number[] = [];
    for (const { id } of products) counts.push(Number((await offline.analyse(id)).count));
    return {
      counts,
      warnings: warnings.map(remarkText).join('\n'),
      options: groups.flatMap(({ options }) => options.map(({ name }) => name)),
      prices: products.flatMap(({ prices = [] }) =>
        prices.map(({ base, options = {} }) => [base, ...Object.values(options)]),
      ),
      forbidden: rules.length > 0 ? await forbiddenPairs(catalog, offline) : [],
      variants: catalog.variants?.length ?? 0,
    };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { refusal: error.message };
  }
}
