import { dirname, join } from 'node:path';
import type { CatalogFile } from '@configurator/contracts';
import { type BenchmarkContext, catalogsIn } from '../runner/benchmark.js';

/** A catalog of the folder, or of its `numbers/`. */
export function catalogNamed(
  { catalogs }: BenchmarkContext,
  name: string,
): { path: string; file: CatalogFile } {
  const [first] = catalogs;
  const all = first ? [...catalogs, ...catalogsIn(join(dirname(first.path), 'numbers'))] : [];
  const found = all.find((catalog) => catalog.name === name);
  if (!found) throw new Error(`The folder of catalogs has no ${name}.json.`);
  return { path: found.path, file: found.read() };
}
