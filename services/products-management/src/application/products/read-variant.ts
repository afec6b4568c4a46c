import { VariantIdentity, type VariantView, viewOf } from '../../domain/products/variant.js';
import { demand } from './lookup.js';
import type { Reader, Stamped } from './ports.js';

export async function readVariant(reader: Reader, identity: VariantIdentity): Promise<Stamped<VariantView>> {
  const owner = await demand(reader, 'product', VariantIdentity.productOf(identity));
  const { value, stamp } = await demand(reader, 'variant', identity);
  return { value: viewOf(value, owner.value), stamp };
}
