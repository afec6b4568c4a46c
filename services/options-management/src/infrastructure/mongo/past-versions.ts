import { deltaBetween, deltaSchema, pack, packed, unpack, withDelta } from '@configurator/chassis';
import { Binary, type ClientSession, type Collection, type Db } from 'mongodb';
import { z } from 'zod';

const heading = {
  id: z.string(),
  position: z.int(),
  /** The revision that made this version. */
  since: z.int(),
};

export const versionSchema = z.object({ format: z.literal(1), ...heading, content: z.instanceof(Binary) });

/** A version that was replaced is kept as the way back to it from the next one. One that was deleted is kept whole. */
const pastSchema = z.discriminatedUnion('format', [
  versionSchema,
  z.object({ format: z.literal(2), ...heading, wayBack: packed(deltaSchema) }),
]);

export type Version = z.output<typeof versionSchema>;
/** `until` is the revision that replaced or deleted it. */
type Past = z.input<typeof pastSchema> & { kind: string; until: number };

export interface Outgoing {
  readonly version: Version;
  /** Its content, and that of the version which takes its place. */
  readonly replaced?: { readonly before: unknown; readonly after: unknown };
}

/** The versions of groups, or of rules, that are no longer the present ones. */
export class PastVersions {
  readonly #documents: Collection<Past>;
  readonly #session: ClientSession;
  readonly #kind: string;

  constructor(db: Db, session: ClientSession, kind: string) {
    this.#documents = db.collection('pastVersions');
    this.#session = session;
    this.#kind = kind;
  }

  async keep(outgoing: readonly Outgoing[], until: number): Promise<void> {
    const documents = outgoing.map(({ version: { id, position, since, content }, replaced }): Past => {
      const kept = { id, position, since, kind: this.#kind, until };
      if (!replaced) return { format: 1, ...kept, content };
      return { format: 2, ...kept, wayBack: pack(deltaBetween(replaced.after, replaced.before)) };
    });
    if (documents.length > 0) await this.#documents.insertMany(documents, { session: this.#session });
  }

  /** Undoes, newest first, what was written after the revision. */
  async rewind(
    present: readonly Version[],
    revision: number,
  ): Promise<{ position: number; content: unknown }[]> {
    const opened = ({
      position,
      since,
      content,
    }: Version): { position: number; since: number; content: unknown } => ({
      position,
      since,
      content: unpack(content),
    });
    const versions = new Map(present.map((version) => [version.id, opened(version)]));
    const filter = { kind: this.#kind, until: { $gt: revision } };
    for await (const document of this.#documents.find(filter, {
      session: this.#session,
      sort: { until: -1 },
    })) {
      const past = pastSchema.parse(document);
      if (past.format === 1) versions.set(past.id, opened(past));
      else
        versions.set(past.id, { ...past, content: withDelta(versions.get(past.id)?.content, past.wayBack) });
    }
    return [...versions.values()].filter(({ since }) => since <= revision);
  }
}
