import type { ClientSession, Collection, Db } from 'mongodb';
import { z } from 'zod';
import { inBatches } from './batches.js';

const claimantSchema = z.enum(['group', 'rule', 'product']);
const documentSchema = z.object({
  format: z.literal(1),
  kind: claimantSchema,
  id: z.string(),
  claims: z.array(z.string()),
});

export type Claimant = z.output<typeof claimantSchema>;
type ClaimsDocument = z.output<typeof documentSchema>;
/** By the id of the group, rule or product that makes them. */
export type Claims = Map<string, string[]>;

function claimsIn(documents: readonly ClaimsDocument[], kind: Claimant): Claims {
  const found: Claims = new Map();
  for (const { id, claims } of documents.filter((document) => document.kind === kind))
    found.set(id, [...new Set([...(found.get(id) ?? []), ...claims])]);
  return found;
}

/** Who counts on what. One claimant may take several documents. */
export class ClaimIndex {
  readonly #documents: Collection<ClaimsDocument>;
  readonly #session: ClientSession;

  constructor(db: Db, session: ClientSession) {
    this.#documents = db.collection('claims');
    this.#session = session;
  }

  /** Those who make any of the claims, in order of id. */
  async claimants(claims: readonly string[]): Promise<Record<Claimant, Claims>> {
    const batches = [];
    for (const batch of inBatches(claims)) batches.push(await this.#find({ claims: { $in: batch } }));
    const documents = batches.flat().sort((one, other) => (one.id < other.id ? -1 : 1));
    return {
      group: claimsIn(documents, 'group'),
      rule: claimsIn(documents, 'rule'),
      product: claimsIn(documents, 'product'),
    };
  }

  async all(kind: Claimant): Promise<Claims> {
    return claimsIn(await this.#find({ kind }), kind);
  }

  /** Drops all that the `outdated` claimed, and then adds `fresh`. */
  async update(kind: Claimant, outdated: readonly string[], fresh: Claims): Promise<void> {
    const options = { session: this.#session };
    for (const ids of inBatches(outdated))
      await this.#documents.deleteMany({ kind, id: { $in: ids } }, options);
    const documents = [...fresh].flatMap(([id, all]) =>
      inBatches(all).map((claims) => ({ format: 1 as const, kind, id, claims })),
    );
    if (documents.length > 0) await this.#documents.insertMany(documents, options);
  }

  async #find(filter: { kind: Claimant } | { claims: { $in: string[] } }): Promise<ClaimsDocument[]> {
    const documents = await this.#documents.find(filter, { session: this.#session }).toArray();
    return documents.map((document) => documentSchema.parse(document));
  }
}
