import type { Writing } from '@configurator/chassis';
import { ruleSummarySchema } from '@configurator/contracts';
import { identified } from '@configurator/shared-kernel';
import type { ClientSession, Db } from 'mongodb';
import { z } from 'zod';
import type { Catalog, NewRevision, OpenCatalog } from '../../domain/catalog/catalog.js';
import { type Dependent, dependentsIn } from '../../domain/catalog/dependents.js';
import type { OptionGroup } from '../../domain/option-group/option-group.js';
import { type CatalogRule, type RuleSummary, summaryOf } from '../../domain/rule/catalog-rule.js';
import { ClaimIndex } from './claim-index.js';
import { groupFormat, ruleFormat } from './formats.js';
import { MongoHistory } from './mongo-history.js';
import { MongoRepository } from './mongo-repository.js';

const outlineSchema = z.object({
  format: z.literal(1),
  id: z.string(),
  position: z.int(),
  summary: ruleSummarySchema.optional(),
});

/** The catalog as one transaction sees it. */
export class MongoCatalog implements Catalog {
  readonly revision: number;
  readonly groups: MongoRepository<OptionGroup>;
  readonly rules: MongoRepository<CatalogRule>;
  readonly history: MongoHistory;
  readonly #db: Db;
  readonly #session: ClientSession;

  constructor(db: Db, session: ClientSession, revision: number) {
    this.revision = revision;
    this.groups = new MongoRepository(db, session, groupFormat);
    this.rules = new MongoRepository(db, session, ruleFormat);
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
        summary: whole
          ? summaryOf(whole.definition)
          : identified<RuleSummary>(ruleSummarySchema.parse(summary)),
      });
    }
    return summaries;
  }

  async dependentsOf(claims: readonly string[]): Promise<Dependent[]> {
    const claimants = await new ClaimIndex(this.#db, this.#session).claimants(claims);
    const groups = await this.groups.named([...claimants.group.keys()]);
    const wanted = new Set(claims);
    return [
      ...groups.flatMap(({ definition }) => dependentsIn(definition, wanted)),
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
