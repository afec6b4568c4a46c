import type { CatalogFile } from '@configurator/contracts';
import type { Answer, OptionsClient, ProductsClient } from '@configurator/contracts/client';
import type { StoredCatalog } from '../parsing/reading.js';

export interface Services {
  readonly options: OptionsClient;
  /** Without it, an import leaves out the file's products, variants, categories and attributes. */
  readonly products?: ProductsClient;
}

/** What the services hold, each read at most once. */
export class Snapshot implements StoredCatalog {
  private ofOptions?: Promise<Answer<CatalogFile>>;
  private ofProducts?: Promise<Answer<CatalogFile>>;

  constructor(private readonly services: Services) {}

  async options(): Promise<CatalogFile> {
    return (await (this.ofOptions ??= this.services.options.exportCatalog())).body;
  }

  async products(): Promise<CatalogFile> {
    return (await (this.ofProducts ??= this.services.products?.exportProducts()))?.body ?? { format: 1 };
  }

  async whole(): Promise<CatalogFile> {
    return { ...(await this.options()), ...(await this.products()) };
  }

  /** Of the groups and rules, if they have been read. */
  async etag(): Promise<string | undefined> {
    return (await this.ofOptions)?.etag;
  }
}
