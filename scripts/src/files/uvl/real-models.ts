import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkCatalog } from '../../cli/check-catalog.js';
import { readCatalogFiles } from '../read-catalog.js';

interface Expected {
  readonly count: string;
  readonly dead: readonly string[];
}

export interface UvlResult {
  readonly summary: string;
  readonly failures: readonly string[];
}

async function checkModel(folder: string, file: string): Promise<UvlResult> {
  const expectedFile = join(folder, `${basename(file, '.uvl')}.expected.json`);
  const expected = JSON.parse(readFileSync(expectedFile, 'utf8')) as Expected;
  const [verdict] = await checkCatalog(await readCatalogFiles([join(folder, 'files', file)]));
  // The features are the same, however they are grouped.
  const features = (references: readonly string[]): string =>
    references
      .map((reference) => reference.split(':')[1])
      .sort()
      .join();
  const dead = verdict?.dead.map(({ option }) => option) ?? [];
  const failures = [
    verdict?.count !== expected.count &&
      `${file} counts ${verdict?.count ?? 'nothing'}, not ${expected.count}`,
    features(dead) !== features(expected.dead) &&
      `${file} has other dead options than the ${expected.dead.length} expected`,
  ];
  const summary = `${file}: ${dead.length} dead options, and a count of ${verdict?.count?.length ?? 0} digits`;
  return { summary, failures: failures.filter((failure) => failure !== false) };
}

/** Compares each `files/NAME.uvl` of a folder of catalogs with its `NAME.expected.json`. */
export async function checkUvlCatalogs(folder: string): Promise<UvlResult[]> {
  const results: UvlResult[] = [];
  for (const file of readdirSync(join(folder, 'files')).filter((name) => name.endsWith('.uvl')))
    results.push(await checkModel(folder, file));
  return results;
}
