import type { CatalogFile } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { planOf } from './domain/catalog/plan.js';
import { CatalogAfterChange } from './domain/catalog/catalog-after-change.js';
import { review } from './domain/catalog/review.js';
import { decodeFile } from './infrastructure/wire.js';

/** What an import of the file's groups and rules into an empty catalog would be refused for. */
export function catalogFaults(file: CatalogFile): Fault[] {
  const plan = planOf({ ...decodeFile(file), body: [] }, { groups: [], rules: [] });
  return review(plan, new CatalogAfterChange(plan), []);
}
