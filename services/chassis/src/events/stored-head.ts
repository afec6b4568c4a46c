import { type Head, headSchema } from '@configurator/contracts';
import type { ClientSession, Collection, Db } from 'mongodb';
import { z } from 'zod';

/** Where every history begins. */
export const GENESIS: Head = { revision: 0, commit: '' };

export function sameHead(one: Head, other: Head): boolean {
  return one.revision === other.revision && one.commit === other.commit;
}

const documentSchema = headSchema.extend({ format: z.literal(1), at: z.date() });

export interface DatedHead extends Head {
  /** When it was last known to be the newest. */
  readonly at: Date;
}

/** How far a history, or a stored copy of one, has come. Whoever writes it in a transaction excludes all others. */
export class StoredHead {
  readonly #heads: Collection<{ _id: string } & z.output<typeof documentSchema>>;
  readonly #id: string;

  constructor(db: Db, id: string) {
    this.#heads = db.collection('heads');
    this.#id = id;
  }

  async read(session?: ClientSession): Promise<DatedHead | undefined> {
    const document = await this.#heads.findOne({ _id: this.#id }, { session });
    if (!document) return undefined;
    const { revision, commit, at } = documentSchema.parse(document);
    return { revision, commit, at };
  }

  async write(session: ClientSession, { revision, commit }: Head, at = new Date()): Promise<void> {
    await this.#heads.updateOne(
      { _id: this.#id },
      { $set: { format: 1, revision, commit, at } },
      { session, upsert: true },
    );
  }

  async clear(session: ClientSession): Promise<void> {
    await this.#heads.deleteOne({ _id: this.#id }, { session });
  }

  /** Moves on by one revision, and returns the head before. */
  async raise(session: ClientSession, commit: string): Promise<Head> {
    const before = await this.#heads.findOneAndUpdate(
      { _id: this.#id },
      { $inc: { revision: 1 }, $set: { format: 1, commit, at: new Date() } },
      { session, upsert: true },
    );
    return headSchema.parse(before ?? GENESIS);
  }
}
