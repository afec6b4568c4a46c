import type { Page } from '@configurator/contracts';
import type { ProductCard } from '../../domain/products/product.js';
import type { CategoryIdentity } from '../../domain/taxonomy/definitions.js';
import { filterOf } from '../../domain/taxonomy/filter.js';
import type { Paging, Reader } from './ports.js';

export interface ProductQuery extends Paging {
  readonly category?: CategoryIdentity;
  readonly attribute?: string | string[];
  readonly status?: ProductCard['status'];
}

export async function listProducts(
  reader: Reader,
  query: ProductQuery,
  seesDrafts: boolean,
): Promise<Page<ProductCard>> {
  const filter = filterOf(await reader.taxonomy(), query.category, [query.attribute ?? []].flat());
  if (!seesDrafts && query.status === 'draft') return { items: [] };
  return reader.search({ ...filter, status: seesDrafts ? query.status : 'active' }, query);
}
