import type { CatalogFileInput, OptionsClient, ProductsClient } from '@configurator/contracts/client';

/** Imports a catalog into both services, and gives the revision that they now share. */
export async function loadCatalog(
  catalog: CatalogFileInput,
  options: OptionsClient,
  products: ProductsClient | undefined,
): Promise<number> {
  const { catalogRevision = 0 } = await options.importCatalog({ body: catalog });
  await products?.importProducts({ body: catalog, catalogRevision });
  return catalogRevision;
}
