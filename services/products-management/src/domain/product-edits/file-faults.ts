import type { Fault } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { Taxonomy } from '../taxonomy/taxonomy.js';
import { type ProductFile, requestToImport } from './change-request.js';
import { type Plan, sectionOf, taxonomyAfter } from './plan.js';
import { review } from './review.js';
import { atOnce } from './steps.js';

/** What an import of the file into a products service that holds nothing but `catalog` would be refused for. */
export function fileFaults(file: ProductFile, catalog: OptionProvider): Fault[] {
  const request = requestToImport(file);
  const plan: Plan = {
    attribute: atOnce(sectionOf('attribute', request.attribute)),
    category: atOnce(sectionOf('category', request.category)),
    product: atOnce(sectionOf('product', request.product)),
    variant: atOnce(sectionOf('variant', request.variant)),
  };
  const taxonomy = taxonomyAfter(plan, new Taxonomy([], []));
  return atOnce(review(plan, { taxonomy, products: [], variants: [], owners: [] }, catalog));
}
