import type { ProductImpact } from '@configurator/contracts';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Standing } from './analysis.js';

export interface Outlook extends Standing {
  readonly resolved: ResolvedProduct;
}

function living({ resolved, dead }: Outlook): Set<string> {
  const options = new Set(resolved.optionIndex.options.map(({ reference }) => reference));
  for (const reference of dead) options.delete(reference);
  return options;
}

/** An option that is deleted dies too; one that is new was never dead, so it is not revived. */
export function impactOf(before: Outlook, after: Outlook): ProductImpact {
  const survivors = living(after);
  const unsettled = new Set([...(before.undecided ?? []), ...(after.undecided ?? [])]);
  return {
    product: before.resolved.product.id,
    name: before.resolved.product.name,
    before: { sellable: before.sellable, count: before.count },
    after: { sellable: after.sellable, count: after.count },
    dying: [...living(before)].filter((option) => !survivors.has(option) && !unsettled.has(option)),
    revived: before.dead.filter((option) => survivors.has(option) && !unsettled.has(option)),
  };
}
