import {
  type Database,
  GENESIS,
  type Replica,
  type Revision,
  sameHead,
  StoredHead,
} from '@configurator/chassis';
import { type Head, productsFeed, usageSnapshotSchema } from '@configurator/contracts';
import { identified, same } from '@configurator/shared-kernel';
import type { ClientSession } from 'mongodb';
import { claimsOfProduct, type Usage } from '../../domain/catalog/claims.js';
import { ClaimIndex, type Claims } from './claim-index.js';

/** What each product names. All replicas share this copy, and whichever comes first moves it on. */
export class ProductUsage implements Replica {
  readonly #database: Database;
  readonly #head: StoredHead;

  constructor(database: Database) {
    this.#database = database;
    this.#head = new StoredHead(database.db, productsFeed.stream.name);
  }

  async head(session?: ClientSession): Promise<Head> {
    const { revision, commit } = (await this.#head.read(session)) ?? GENESIS;
    return { revision, commit };
  }

  async changedAt(): Promise<Date | undefined> {
    return (await this.#head.read())?.at;
  }

  apply({ parent, head, announcements }: Revision): Promise<void> {
    const claims: Claims = new Map();
    for (const each of announcements)
      if (each.topic === 'products.product')
        claims.set(
          each.id,
          each.action === 'deleted' ? [] : claimsOfProduct(identified<Usage>(each.data.usage)),
        );
    return this.#database.transact(async (session) => {
      if (!sameHead(await this.head(session), parent)) return;
      await this.#head.write(session, head);
      await new ClaimIndex(this.#database.db, session).update('product', [...claims.keys()], claims);
    });
  }

  replace(head: Head, snapshot: unknown): Promise<void> {
    const { products } = usageSnapshotSchema.parse(snapshot);
    return this.#database.transact(async (session) => {
      if ((await this.head(session)).revision >= head.revision) return;
      await this.#head.write(session, head);
      const index = new ClaimIndex(this.#database.db, session);
      // Only differences are written, as a snapshot mostly repeats what is held.
      const outdated = await index.all('product');
      const fresh: Claims = new Map();
      for (const { id, usage } of products) {
        const claims = claimsOfProduct(identified<Usage>(usage));
        if (same(outdated.get(id), claims)) outdated.delete(id);
        else fresh.set(id, claims);
      }
      await index.update('product', [...outdated.keys()], fresh);
    });
  }
}
