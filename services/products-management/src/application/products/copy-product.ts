import { type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { Product } from '../../domain/products/product.js';
import { applyChange } from './apply-change.js';
import { claim, findEntries } from './lookup.js';
import type { Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

/** Variants stay behind, as a SKU belongs to one variant only. */
export async function copyProduct(
  editing: Editing,
  template: ProductIdentity,
  id: ProductIdentity,
  name?: string,
): Promise<Stamped<Product>> {
  const copy = (await claim(editing, 'product', template)).copyAs(id, name);
  const [taken] = await findEntries(editing.writer, 'product', [id]);
  if (taken)
    throw new Refusal('DUPLICATED_PRODUCT', `The product "${taken.id}" exists already.`, {
      product: taken.id,
    });
  await applyChange(editing, { product: { puts: [{ after: copy }] } });
  return { value: copy, stamp: editing.writer.stamp };
}
