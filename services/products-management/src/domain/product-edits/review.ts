import type { Product, Variant } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { catalogFindings } from '../products/catalog-fit.js';
import { consistencyFindings } from '../products/consistency.js';
import { categoryBreaches, type Classified, productBreaches, variantBreaches } from '../taxonomy/breaches.js';
import { type Bystander, objectionsOf } from '../taxonomy/objections.js';
import type { Taxonomy } from '../taxonomy/taxonomy.js';
import { categoryFaults } from '../taxonomy/tree.js';
import { definitionFindings } from '../values/definition.js';
import { variantFaults } from '../products/variant-faults.js';
import { faultsAt } from './finding.js';
import type { Plan } from './plan.js';
import { identityOf, KINDS } from './things.js';

/** The stored things that a plan must be judged beside. What the plan edits or deletes is ignored in them. */
export interface Surroundings {
  /** As the plan leaves it. */
  readonly taxonomy: Taxonomy;
  /** Those at stake in the change of the taxonomy. */
  readonly products: readonly Classified[];
  /** Those at stake, and those that share a product or a SKU with an edited variant. */
  readonly variants: readonly Variant[];
  /** The products of those variants, and of the edited ones. */
  readonly owners: readonly Product[];
}

function ownersAfter({ product }: Plan, stored: readonly Product[]): Map<string, Product> {
  const owners = [
    ...stored.filter(({ id }) => !product.touched.has(id)),
    ...product.edits.map(({ after }) => after),
  ];
  return new Map(owners.map((owner) => [owner.id, owner]));
}

function bystandersOf(
  plan: Plan,
  { taxonomy, products, variants }: Surroundings,
  owners: ReadonlyMap<string, Product>,
): Bystander[] {
  const anyDeleted = plan.attribute.deleted.length + plan.category.deleted.length > 0;
  return [
    ...(anyDeleted ? [...taxonomy.categories.values()] : [])
      .filter(({ id }) => !plan.category.touched.has(id))
      .map((category): Bystander => ({
        section: 'categories',
        identity: category.id,
        breaches: categoryBreaches(taxonomy, category),
      })),
    ...products
      .filter(({ id }) => !plan.product.touched.has(id))
      .map((product): Bystander => ({
        section: 'products',
        identity: product.id,
        breaches: productBreaches(taxonomy, product),
      })),
    ...variants.map((variant): Bystander => {
      const owner = owners.get(variant.product);
      const breaches = owner ? variantBreaches(taxonomy, variant, owner) : [];
      return { section: 'variants', identity: identityOf(variant), breaches };
    }),
  ];
}

function productFaults({ product }: Plan, taxonomy: Taxonomy, catalog: OptionProvider): Fault[] {
  return product.edits.flatMap(({ before, after, path }) => {
    const findings = [
      ...catalogFindings(after, before, catalog),
      ...consistencyFindings(after),
      ...productBreaches(taxonomy, after),
    ];
    return faultsAt(findings, path, { product: after.id });
  });
}

/** All that is wrong with a plan. */
export function review(plan: Plan, surroundings: Surroundings, catalog: OptionProvider): Fault[] {
  const { taxonomy } = surroundings;
  const owners = ownersAfter(plan, surroundings.owners);
  const variants = surroundings.variants.filter((variant) => !plan.variant.touched.has(identityOf(variant)));
  return [
    ...KINDS.flatMap((kind) => plan[kind].clashes),
    ...plan.attribute.edits.flatMap(({ after, path }) =>
      faultsAt(definitionFindings(after, 'INVALID_ATTRIBUTE'), path, { attribute: after.id }),
    ),
    ...categoryFaults(plan.category, taxonomy),
    ...productFaults(plan, taxonomy, catalog),
    ...variantFaults(plan.variant.edits, { catalog, taxonomy, owners, neighbours: variants }),
    ...objectionsOf(bystandersOf(plan, { ...surroundings, variants }, owners)),
  ];
}
