import type { CatalogFile } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { planOf } from './domain/catalog/plan.js';
import { Prospect } from './domain/catalog/prospect.js';
import { review } from './domain/catalog/review.js';

/** What an import of the file's groups and rules into an empty catalog would be refused for. */
export function catalogFaults({ groups, rules }: CatalogFile): Fault[] {
  const plan = planOf({ groups, rules, body: [] }, { groups: [], rules: [] });
  return review(plan, new Prospect(plan), []);
}
