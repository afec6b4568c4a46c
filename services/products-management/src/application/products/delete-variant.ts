import { VariantIdentity } from '../../domain/products/variant.js';
import { deleteEntry } from './delete-entry.js';
import { demand } from './lookup.js';
import type { Editing } from './product-editor.js';

export async function deleteVariant(editing: Editing, variant: VariantIdentity): Promise<void> {
  await demand(editing.writer, 'product', VariantIdentity.productOf(variant));
  await deleteEntry(editing, 'variant', variant);
}
