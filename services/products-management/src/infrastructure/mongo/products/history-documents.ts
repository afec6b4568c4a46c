import { deltaSchema, type Migration, packed } from '@configurator/chassis';
import { productChangeSchema } from '@configurator/contracts';
import { Binary, type Collection, type Db } from 'mongodb';
import { z } from 'zod';
import { KINDS } from '../../../domain/product-edits/entries.js';

/** One for each revision. */
export const headingSchema = z.object({
  _id: z.int(),
  format: z.literal(1),
  at: z.date(),
  actor: z.string(),
  stamp: z.string(),
  occasion: z.string().optional(),
  summary: z.string(),
  changeCount: z.int(),
  firstChanges: packed(z.array(productChangeSchema)),
});

const common = {
  format: z.literal(1),
  revision: z.int(),
  position: z.int(),
  kind: z.enum(KINDS),
  id: z.string(),
  /** For a product, and for its variants. */
  product: z.string().optional(),
};

/** One for each entry that a revision changed, with the way back to what it was, in the wire's form. */
export const stepSchema = z.discriminatedUnion('action', [
  z.object({ ...common, action: z.literal('created') }),
  z.object({
    ...common,
    action: z.literal('updated'),
    details: packed(
      productChangeSchema.pick({ fields: true, prices: true }).extend({ wayBack: deltaSchema }),
    ),
  }),
  z.object({ ...common, action: z.literal('deleted'), body: z.instanceof(Binary) }),
]);

export type Heading = z.output<typeof headingSchema>;
export type Step = z.output<typeof stepSchema>;
export type StoredStep = z.input<typeof stepSchema>;

export function headingsOf(db: Db): Collection<z.input<typeof headingSchema>> {
  return db.collection('revisions');
}

export function stepsOf(db: Db): Collection<StoredStep> {
  return db.collection('revisionSteps');
}

export const historyMigration: Migration = {
  // From here on a database may hold drafts, numbers and history, which the first release would ignore or misread.
  id: 'product-history-1',
  async up(db): Promise<void> {
    await headingsOf(db).createIndex({ at: 1, _id: 1 });
    await stepsOf(db).createIndexes([
      { key: { revision: 1, position: 1 } },
      { key: { product: 1, revision: 1 } },
    ]);
  },
};

/** The last revision that is older than `before` stays, as it is what the shop held at that time. */
export async function forgetHistory(db: Db, before: Date): Promise<void> {
  const oldest = await headingsOf(db).findOne({ at: { $lt: before } }, { sort: { at: -1, _id: -1 } });
  if (!oldest) return;
  // Headings go first, so that no revision is ever listed whose steps are gone.
  await headingsOf(db).deleteMany({ _id: { $lt: oldest._id } });
  await stepsOf(db).deleteMany({ revision: { $lt: oldest._id } });
}
