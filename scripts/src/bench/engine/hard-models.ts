import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type BenchmarkContext, type CatalogOnDisk, catalogsIn } from '../runner/benchmark.js';
import { circuitOf, type Model, modelOf, processorMillisecondsOf } from './subject.js';

/** Those of the folder `hard` beside the named catalogs, or none, with a note. */
export function hardCatalogs({ catalogs, note }: BenchmarkContext): CatalogOnDisk[] {
  const folder = catalogs[0] && join(dirname(catalogs[0].path), 'hard');
  if (folder && existsSync(folder)) return catalogsIn(folder);
  note('Name a folder of catalogs that has a folder `hard` to run this.');
  return [];
}

export function modelIn(catalog: CatalogOnDisk): Model {
  const model = modelOf(catalog.read());
  if (!model) throw new Error(`${catalog.name} has no product.`);
  return model;
}

export function compileMilliseconds(model: Model): number {
  return processorMillisecondsOf(() => {
    if (!circuitOf(model)) throw new Error('A model does not compile within the budget.');
  });
}
