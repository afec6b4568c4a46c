import type { Services } from '@configurator/catalog-files/importing/snapshot.js';
import { createProductsClient, type ProductsClient } from '@configurator/contracts/client';
import { api, session } from './session.js';
import { Store } from './store.js';

/** Where a browser reaches the products service. Without it, the console manages the options alone. */
export const productsAddress = new Store<string | undefined>(undefined);

export async function findProductsService(): Promise<void> {
  const reply = await fetch('page-settings.json');
  productsAddress.set(((await reply.json()) as { productsPage?: string }).productsPage);
}

/** A token that the products service refuses does not sign the admin out, as the options may still be managed. */
export function productsApi(): ProductsClient {
  return createProductsClient({
    baseUrl: productsAddress.value ?? '',
    token: session.value.token ?? '',
    async fetch(address, request) {
      if (productsAddress.value === undefined)
        throw new Error('The options service needs PRODUCTS_PAGE_URL, the address of the products service.');
      try {
        return await fetch(address, { ...request, cache: 'no-store' });
      } catch (cause) {
        if (!(cause instanceof TypeError)) throw cause;
        throw new Error(
          `The products service does not answer. If it is running, its CORS_ORIGINS must include ${location.origin}.`,
          { cause },
        );
      }
    },
  });
}

/** Counts this console's writes to the products service, so that what shows its data reads again. */
export const productWrites = new Store(0);

export function noteProductWrite(): void {
  productWrites.set(productWrites.value + 1);
}

/** Both services, or the options service alone while the other is away. */
export async function reachableServices(): Promise<Services> {
  try {
    await productsApi().listProducts({ query: { limit: 1 } });
    return { options: api(), products: productsApi() };
  } catch {
    return { options: api() };
  }
}
