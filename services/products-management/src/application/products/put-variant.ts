import { type Variant, type VariantView, viewOf } from '../../domain/products/variant.js';
import { demand } from './lookup.js';
import type { Editing } from './product-editor.js';
import { putEntry, type Saved } from './put-entry.js';

export async function putVariant(
  editing: Editing,
  variant: Variant,
  inBody = true,
): Promise<Saved<VariantView>> {
  const owner = await demand(editing.writer, 'product', variant.product);
  const saved = await putEntry(editing, 'variant', variant, inBody);
  return { ...saved, value: viewOf(variant, owner.value) };
}
