import type { Writing } from '@configurator/chassis';
import { type RuleSummary, ruleSummarySchema } from '@configurator/contracts';
import type { ClientSession, Db } from 'mongodb';
import { z } from 'zod';
import type { Catalog, NewRevision, OpenCatalog } from '../../domain/catalog/repository.js';
import { type User, usersIn } from '../../domain/catalog/usage.js';
import type { OptionGroup } from '../../domain/option-group/option-group.js';
import { type CatalogRule, summaryOf } from '../../domain/rule/catalog-rule.js';
import { ClaimIndex } from './claim-index.js';
import { groupFormat, ruleFormat } from './formats.js';
import { MongoHistory } from './mongo-history.js';
import { MongoHoldings } from './mongo-holdings.js';

const outlineSchema = z.object({
  format: z.literal(1),
  id: z.string(),
  position: z.int(),
  summary: ruleSummarySchema.optional(),
});

/** The catalog as one transaction sees it. */
export class MongoCatalog implements Catalog {
  readonly revision: number;
  readonly groups: MongoHoldings<OptionGroup>;
  readonly rules: MongoHoldings<CatalogRule>;
  readonly history: MongoHistory;
  readonly #db: Db;
  readonly #session: ClientSession;

  constructor(db: Db, session: ClientSession, revision: number) {
    this.revision = revision;
    this.groups = new MongoHoldings(db, session, groupFormat);
    this.rules = new MongoHoldings(db, session, ruleFormat);
    this.history = new MongoHistory(db, session);
    this.#db = db;
    this.#session = session;
  }

  async ruleSummaries(after: number, limit: number): Promise<{ summary: RuleSummary; position: number }[]> {
    const options = { session: this.#session, limit, projection: { content: 0 } };
    const documents = this.#db.collection('rules').find({ position: { $gt: after } }, options);
    const summaries = [];
    for (const document of await documents.sort({ position: 1 }).toArray()) {
      const { id, position, summary } = outlineSchema.parse(document);
      const [whole] = summary ? [] : await this.rules.named([id]);
      summaries.push({
        position,
        summary: whole ? summaryOf(whole.definition) : ruleSummarySchema.parse(summary),
      });
    }
    return summaries;
  }

  async usersOf(claims: readonly string[]): Promise<User[]> {
    const claimants = await new ClaimIndex(this.#db, this.#session).claimants(claims);
    const groups = await this.groups.named([...claimants.group.keys()]);
    const wanted = new Set(claims);
    return [
      ...groups.flatMap(({ definition }) => usersIn(definition, wanted)),
      ...(['rule', 'product'] as const).flatMap((kind) =>
        [...claimants[kind]].map(([id, made]) => ({ kind, id, claims: made })),
      ),
    ];
  }
}

export class OpenMongoCatalog extends MongoCatalog implements OpenCatalog {
  readonly stamp: string;
  readonly #writing: Writing;
  readonly #actor: string;

  constructor(db: Db, writing: Writing, actor: string) {
    super(db, writing.session, writing.revision - 1);
    this.stamp = writing.commit;
    this.#writing = writing;
    this.#actor = actor;
  }

  async save(revision: NewRevision): Promise<void> {
    await this.groups.save(revision.groups, this.#writing);
    await this.rules.save(revision.rules, this.#writing);
    await this.history.record(this.#writing.revision, this.#actor, revision);
  }
}
