import type { ProductImpact } from '@configurator/contracts';
import type { Offering } from '../offering/offering.js';
import type { Standing } from './analysis.js';

export interface Outlook extends Standing {
  readonly offering: Offering;
}

function living({ offering, dead }: Outlook): Set<string> {
  const options = new Set(offering.layout.options.map(({ reference }) => reference));
  for (const reference of dead) options.delete(reference);
  return options;
}

/** An option that is deleted dies too; one that is new was never dead, so it is not revived. */
export function impactOf(before: Outlook, after: Outlook): ProductImpact {
  const survivors = living(after);
  const unsettled = new Set([...(before.undecided ?? []), ...(after.undecided ?? [])]);
  return {
    product: before.offering.product.id,
    name: before.offering.product.name,
    before: { sellable: before.sellable, count: before.count },
    after: { sellable: after.sellable, count: after.count },
    dying: [...living(before)].filter((option) => !survivors.has(option) && !unsettled.has(option)),
    revived: before.dead.filter((option) => survivors.has(option) && !unsettled.has(option)),
  };
}
