import type { OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { Standing } from './analysis.js';

export interface Outlook extends Standing {
  readonly resolved: ResolvedProduct;
}

export interface ProductImpact {
  readonly product: ProductIdentity;
  readonly name: string;
  readonly before: Pick<Standing, 'sellable' | 'count'>;
  readonly after: Pick<Standing, 'sellable' | 'count'>;
  readonly dying: OptionIdentity[];
  readonly revived: OptionIdentity[];
}

function living({ resolved, dead }: Outlook): Set<OptionIdentity> {
  const options = new Set(resolved.optionIndex.options.map(({ identity }) => identity));
  for (const identity of dead) options.delete(identity);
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
