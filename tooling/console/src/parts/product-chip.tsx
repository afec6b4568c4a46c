import type { VNode } from 'preact';
import { productAddress } from '../state/address.js';
import { productsAddress } from '../state/products.js';
import { useStore } from '../state/store.js';

/** A link to the product, if the console has been told where the products service is. */
export function ProductChip({ id }: { id: string }): VNode {
  const page = useStore(productsAddress);
  return (
    <span class="chip">{page === undefined ? <span>{id}</span> : <a href={productAddress(id)}>{id}</a>}</span>
  );
}
