import { type Fault, type ProductIdentity, refuseIfAny } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { catalogFaults } from '../products/catalog-fit.js';
import { consistencyFaults } from '../products/consistency.js';
import type { ProductDefinition } from '../products/definition.js';
import { Product, type ProductCard } from '../products/product.js';
import type { Variant } from '../products/variant.js';
import { type Dependent, inUseFaults } from '../taxonomy/dependents.js';
import { categoryMismatches, productMismatches, valuesMismatches } from '../taxonomy/mismatches.js';
import type { Taxonomy } from '../taxonomy/taxonomy.js';
import { categoryChecker } from '../taxonomy/tree.js';
import { definitionFaults } from '../values/value-definition.js';
import { type Definitions, identityOf, type Kind, KINDS } from './entries.js';
import { entriesAfter, faultsOfPut, type Plan, type PlannedPut, type Section, untouchedBy } from './plan.js';
import { mapInSteps, type Steps } from './steps.js';
import { variantChecker } from './variant-checker.js';

/** What is stored that a plan must be judged beside. What the plan puts or deletes is ignored in it. */
export interface Surroundings {
  /** As the plan leaves it. */
  readonly taxonomy: Taxonomy;
  /** Those that the change of the taxonomy may affect. */
  readonly products: readonly ProductCard[];
  /** Those that it may affect, and those that share a product or a SKU with a variant that is put. */
  readonly variants: readonly Variant[];
  /** The products of those variants, and of the ones that are put. */
  readonly owners: readonly Product[];
}

/** A plan without faults. No other can be stored. */
export type AcceptedPlan = Omit<Plan, 'product'> & { readonly product: Section<'product', Product> };

function dependentsOf(
  plan: Plan,
  { taxonomy, products, variants }: Surroundings,
  owners: ReadonlyMap<ProductIdentity, ProductDefinition>,
): Dependent[] {
  const anyDeleted = plan.attribute.deleted.length + plan.category.deleted.length > 0;
  const categories = anyDeleted ? untouchedBy(plan, 'category', taxonomy.categories.values()) : [];
  return [
    ...categories.map((category): Dependent => ({
      section: 'categories',
      identity: category.id,
      mismatches: categoryMismatches(taxonomy, category),
    })),
    ...products
      .filter(({ id }) => !plan.product.touched.has(id))
      .map((product): Dependent => ({
        section: 'products',
        identity: product.id,
        mismatches: productMismatches(taxonomy, product),
      })),
    ...variants.map((variant): Dependent => {
      const owner = owners.get(variant.product);
      const mismatches = owner ? valuesMismatches(taxonomy, owner, 'overrides', variant.overrides) : [];
      return { section: 'variants', identity: identityOf('variant', variant), mismatches };
    }),
  ];
}

/** All that is wrong with a plan. */
export function* review(plan: Plan, surroundings: Surroundings, catalog: OptionProvider): Steps<Fault[]> {
  const { taxonomy } = surroundings;
  const owners = new Map(
    entriesAfter(plan, 'product', surroundings.owners).map((owner) => [owner.id, owner]),
  );
  const variants = untouchedBy(plan, 'variant', surroundings.variants);
  const checkCategory = categoryChecker(taxonomy);
  function* faultsOf<K extends Kind>(
    kind: K,
    check: (put: PlannedPut<Definitions[K]>) => Fault[],
  ): Steps<Fault[]> {
    return (yield* mapInSteps(plan[kind].puts, (put) => faultsOfPut(kind, put, check(put)))).flat();
  }
  return [
    ...KINDS.flatMap((kind) => plan[kind].clashes),
    ...(yield* faultsOf('attribute', ({ after }) => definitionFaults(after, 'INVALID_ATTRIBUTE'))),
    ...(yield* faultsOf('category', ({ before, after }) => checkCategory(after, before))),
    ...(yield* faultsOf('product', ({ before, after }) => [
      ...catalogFaults(after, before, catalog),
      ...consistencyFaults(after),
      ...productMismatches(taxonomy, after).map(({ fault }) => fault),
    ])),
    ...(yield* faultsOf(
      'variant',
      variantChecker(plan.variant.puts, { catalog, taxonomy, owners, neighbours: variants }),
    )),
    ...inUseFaults(dependentsOf(plan, { ...surroundings, variants }, owners)),
  ];
}

/** Refuses a plan with all its faults, or makes its products. */
export function* accept(
  plan: Plan,
  surroundings: Surroundings,
  catalog: OptionProvider,
): Steps<AcceptedPlan> {
  refuseIfAny(yield* review(plan, surroundings, catalog));
  const puts = yield* mapInSteps(plan.product.puts, (put) => ({ ...put, after: Product.create(put.after) }));
  return { ...plan, product: { ...plan.product, puts } };
}
