import type { CatalogFile } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { Taxonomy } from '../taxonomy/taxonomy.js';
import { type Plan, proposalOf, sectionOf } from './plan.js';
import { review } from './review.js';

/** What an import of the file into a products service that holds nothing but `catalog` would be refused for. */
export function assortmentFaults(file: CatalogFile, catalog: OptionProvider): Fault[] {
  const proposal = proposalOf(file);
  const plan: Plan = {
    attribute: sectionOf('attribute', proposal.attribute),
    category: sectionOf('category', proposal.category),
    product: sectionOf('product', proposal.product),
    variant: sectionOf('variant', proposal.variant),
  };
  const taxonomy = new Taxonomy([], []).after(plan);
  return review(plan, { taxonomy, products: [], variants: [], owners: [] }, catalog);
}
