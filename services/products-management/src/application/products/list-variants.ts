import type { Page } from '@configurator/contracts';
import type { ProductIdentity } from '@configurator/shared-kernel';
import { type VariantView, viewOf } from '../../domain/products/variant.js';
import { demand } from './lookup.js';
import type { Paging, Reader } from './ports.js';

export async function listVariants(
  reader: Reader,
  product: ProductIdentity,
  paging: Paging,
): Promise<Page<VariantView>> {
  const owner = await demand(reader, 'product', product);
  const page = await reader.page('variant', paging, product);
  return { ...page, items: page.items.map((variant) => viewOf(variant, owner.value)) };
}
