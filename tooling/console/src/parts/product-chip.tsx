import type { VNode } from 'preact';
import { productsAddress } from '../state/products.js';
import { useStore } from '../state/store.js';

/** A link to the product's configurator, if the service has been told where that is. */
export function ProductChip({ id }: { id: string }): VNode {
  const page = useStore(productsAddress);
  return (
    <span class="chip">
      {page === undefined ? (
        <span>{id}</span>
      ) : (
        <a href={new URL(`#product=${id}`, page).href} target="_blank" rel="noreferrer">
          {id}
        </a>
      )}
    </span>
  );
}
