import { differingFields } from '@configurator/shared-kernel';
import { entriesAfter } from '../../domain/product-edits/plan.js';
import type { AcceptedPlan } from '../../domain/product-edits/review.js';
import type { ProductWithVariants } from '../../domain/products/product-with-variants.js';
import { byProduct } from '../../domain/products/variant.js';
import { findEntries } from './lookup.js';
import type { Reader } from './ports.js';

type Version = Pick<ProductWithVariants, 'product' | 'variants'>;

export interface EditedProduct {
  /** Absent for a new product. */
  readonly before?: Version;
  readonly after: Version;
}

/** The fields that bear on what is sold, and for how much. */
const JUDGED = ['offers', 'rules', 'prices', 'inputs', 'parts', 'layers', 'tests', 'status'] as const;

/** The products that a plan could harm, as they are and as it would leave them. */
export async function editedProducts(reader: Reader, plan: AcceptedPlan): Promise<EditedProduct[]> {
  const reshaped = plan.product.puts.filter(
    ({ before, after }) => !before || differingFields(before, after, JUDGED).length > 0,
  );
  const ids = [
    ...new Set([
      ...reshaped.map(({ after }) => after.id),
      ...plan.variant.puts.map(({ after }) => after.product),
    ]),
  ];
  const stored = new Map((await findEntries(reader, 'product', ids)).map((product) => [product.id, product]));
  const written = new Map(plan.product.puts.map(({ after }) => [after.id, after]));
  const variants = await reader.variants({ products: ids });
  const [present, future] = [byProduct(variants), byProduct(entriesAfter(plan, 'variant', variants))];
  return ids.flatMap((id) => {
    const was = stored.get(id);
    const product = written.get(id) ?? was;
    if (!product) return [];
    return {
      before: was && { product: was, variants: present.get(id) ?? [] },
      after: { product, variants: future.get(id) ?? [] },
    };
  });
}
