import {
  productWithout,
  type Removal,
  variantWithout,
  withoutListValue,
} from '../../domain/taxonomy/value-removal.js';
import { claim } from './edit-thing.js';
import { carryOut } from './judge-proposal.js';
import { findValues } from './lookup.js';
import type { Editing } from './product-editor.js';

/** When forced, the products and variants that have the value lose it in the same transaction. */
export async function removeValue(editing: Editing, removal: Removal, force: boolean): Promise<void> {
  const { writer, catalog } = editing;
  const attribute = withoutListValue(await claim(editing, 'attribute', removal.attribute), removal);
  const carrying = force ? [{ attribute: attribute.id, values: [removal.value] }] : [];
  const cards = await writer.productsAtStake({ categories: [], carrying });
  const products = await findValues(
    writer,
    'product',
    cards.map(({ id }) => id),
  );
  const variants = await writer.variants({ carrying });
  await carryOut(writer, catalog, {
    attribute: { put: [{ after: attribute }] },
    product: { put: products.map((product) => ({ after: productWithout(product, removal) })) },
    variant: { put: variants.map((variant) => ({ after: variantWithout(variant, removal) })) },
  });
}
