import type { Variant, VariantView } from '@configurator/contracts';
import { variantIdentity } from '../../domain/product-edits/things.js';
import { viewOf } from '../../domain/products/variant.js';
import { putThing, type Saved } from './edit-thing.js';
import { demand } from './lookup.js';
import type { Reader, Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

export interface VariantAddress {
  readonly product: string;
  readonly variant: string;
}

export async function readVariant(
  reader: Reader,
  { product, variant }: VariantAddress,
): Promise<Stamped<VariantView>> {
  const owner = await demand(reader, 'product', product);
  const { value, stamp } = await demand(reader, 'variant', variantIdentity(product, variant));
  return { value: viewOf(value, owner.value), stamp };
}

export async function putVariant(
  editing: Editing,
  variant: Variant,
  inBody = true,
): Promise<Saved<VariantView>> {
  const owner = await demand(editing.writer, 'product', variant.product);
  const saved = await putThing(editing, 'variant', variant, inBody);
  return { ...saved, value: viewOf(variant, owner.value) };
}

export async function editOverrides(
  editing: Editing,
  address: VariantAddress & { readonly attribute: string },
  change: (variant: Variant) => Variant,
): Promise<Saved<VariantView>> {
  const { attributes, ...variant } = (await readVariant(editing.writer, address)).value;
  await demand(editing.writer, 'attribute', address.attribute);
  return putVariant(editing, change(variant), false);
}
