import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import type { CatalogFile } from '@configurator/contracts';
import { checkCatalog } from '@configurator/cli/commands/check-catalog.js';
import { readCatalogFiles } from '@configurator/cli/shell/read-files.js';

interface Expected {
  readonly count: string;
  readonly dead: readonly string[];
}

interface UvlResult {
  readonly summary: string;
  readonly failures: readonly string[];
}

function optionCount({ groups = [] }: CatalogFile): number {
  return groups.reduce((sum, { options }) => sum + options.length, 0);
}

/** A feature's name is its option's id in both catalogs, while their groups' ids may differ. */
function features(references: readonly string[]): string {
  return references
    .map((reference) => splitReference(reference).option)
    .sort()
    .join();
}

async function checkModel(folder: string, file: string): Promise<UvlResult> {
  const twin = join(folder, basename(file, '.uvl'));
  const read = await readCatalogFiles([join(folder, 'files', file)]);
  const [verdict] = await checkCatalog(read);
  const { count = 'unknown', dead = [], sellable } = verdict ?? {};
  const own = optionCount(read.catalog);
  const summary = `${file} imports with ${own} options, ${dead.length} of them dead`;

  const converted = optionCount((await readCatalogFiles([`${twin}.json`])).catalog);
  if (own !== converted)
    return {
      summary: `${summary}; its count is not compared, as the JSON catalog is another edition with ${converted} options`,
      failures: sellable && dead.length === 0 ? [] : [`${file} cannot be sold, or has dead options`],
    };
  const expected = JSON.parse(readFileSync(`${twin}.expected.json`, 'utf8')) as Expected;
  const sameDead = features(dead.map(({ option }) => option)) === features(expected.dead);
  const failures = [
    ...(count === expected.count ? [] : [`${file} counts ${count}, not ${expected.count}`]),
    ...(sameDead ? [] : [`${file} has other dead options than the ${expected.dead.length} expected`]),
  ];
  return { summary: `${summary}; its dead options and its count were compared`, failures };
}

/** Compares each `files/NAME.uvl` of a folder of catalogs with its `NAME.expected.json`. */
export async function checkUvlCatalogs(folder: string): Promise<UvlResult[]> {
  const results: UvlResult[] = [];
  for (const file of readdirSync(join(folder, 'files')).filter((name) => name.endsWith('.uvl')))
    results.push(await checkModel(folder, file));
  return results;
}
