import { variantWithout } from '../../domain/products/variant.js';
import { type Removal, withoutListValue } from '../../domain/taxonomy/value-removal.js';
import { applyChange } from './apply-change.js';
import { claim, findEntries } from './lookup.js';
import type { Editing } from './product-editor.js';

/** When forced, the products and variants that have the value lose it in the same transaction. */
export async function removeValue(editing: Editing, removal: Removal, force: boolean): Promise<void> {
  const { writer } = editing;
  const attribute = withoutListValue(await claim(editing, 'attribute', removal.attribute), removal);
  const carrying = force ? [{ attribute: attribute.id, values: [removal.value] }] : [];
  const cards = await writer.affectedProducts({ categories: [], carrying });
  const products = await findEntries(
    writer,
    'product',
    cards.map(({ id }) => id),
  );
  const variants = await writer.variants({ carrying });
  await applyChange(editing, {
    attribute: { puts: [{ after: attribute }] },
    product: { puts: products.map((product) => ({ after: product.withoutValue(removal) })) },
    variant: { puts: variants.map((variant) => ({ after: variantWithout(variant, removal) })) },
  });
}
