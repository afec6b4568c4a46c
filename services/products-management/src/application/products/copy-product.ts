import type { Product } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { copyOf } from '../../domain/products/template.js';
import { claim } from './edit-thing.js';
import { carryOut } from './judge-proposal.js';
import { findValues } from './lookup.js';
import type { Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

/** Variants stay behind, as a SKU belongs to one variant only. */
export async function copyProduct(
  editing: Editing,
  template: string,
  { id, name }: { id: string; name?: string },
): Promise<Stamped<Product>> {
  const { writer, catalog } = editing;
  const copy = copyOf(await claim(editing, 'product', template), id, name);
  const [taken] = await findValues(writer, 'product', [id]);
  if (taken)
    throw new Refusal('DUPLICATED_PRODUCT', `The product "${taken.id}" exists already.`, {
      product: taken.id,
    });
  await carryOut(writer, catalog, { product: { put: [{ after: copy }] } });
  return { value: copy, stamp: writer.stamp };
}
