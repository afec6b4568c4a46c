import type { CatalogFile } from '@configurator/contracts';
import type { Answer } from '@configurator/contracts/client';
import type { StoredCatalog } from '@configurator/catalog-files/reading.js';
import type { Services } from '../connection.js';

/** What the services hold, each read at most once. */
export class Snapshot implements StoredCatalog {
  private ofOptions?: Promise<Answer<CatalogFile>>;
  private ofProducts?: Promise<Answer<CatalogFile>>;

  constructor(private readonly services: Services) {}

  async options(): Promise<CatalogFile> {
    return (await (this.ofOptions ??= this.services.options.exportCatalog())).body;
  }

  async products(): Promise<CatalogFile> {
    return (await (this.ofProducts ??= this.services.products.exportProducts())).body;
  }

  async whole(): Promise<CatalogFile> {
    return { ...(await this.options()), ...(await this.products()) };
  }

  /** Of the groups and rules, if they have been read. */
  async etag(): Promise<string | undefined> {
    return (await this.ofOptions)?.etag;
  }
}
