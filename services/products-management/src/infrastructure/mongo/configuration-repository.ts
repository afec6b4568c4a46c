import {
  type Caller,
  type Database,
  type Migration,
  pack,
  packed,
  type Publisher,
} from '@configurator/chassis';
import {
  identified,
  type OptionIdentity,
  type ProductIdentity,
  Selections,
} from '@configurator/shared-kernel';
import type { ClientSession, Collection, Document } from 'mongodb';
import { z } from 'zod';
import type { ConfigurationRepository, View } from '../../application/configurations/ports.js';
import type { ConfigurationIdentity, Confirmation } from '../../domain/configuration/confirmation.js';
import type { Draft } from '../../domain/configuration/draft.js';
import { ProductConfiguration } from '../../domain/configuration/product-configuration.js';

const common = { _id: z.string(), format: z.literal(1), product: z.string(), version: z.int() };

const documentSchema = z.discriminatedUnion('status', [
  z.object({
    ...common,
    status: z.literal('draft'),
    selections: z.array(z.string()),
    inputs: z.array(z.tuple([z.string(), z.union([z.string(), z.number(), z.array(z.string())])])),
    currency: z.string().optional(),
    lastSeen: z.object({ names: z.array(z.string()), complete: z.boolean(), total: z.number().optional() }),
    expiresAt: z.date(),
  }),
  z.object({ ...common, status: z.literal('confirmed'), frozen: packed(z.string()) }),
]);

export const configurationMigrations: readonly Migration[] = [
  {
    id: 'configurations-1',
    async up(db): Promise<void> {
      await db.collection('configurations').createIndexes([{ key: { expiresAt: 1 }, expireAfterSeconds: 0 }]);
    },
  },
];

function toDocument({ product, version, state }: ProductConfiguration): Document {
  const heading = { format: 1, product, version, status: state.status };
  if (state.status === 'confirmed') return { ...heading, frozen: pack(JSON.stringify(state)) };
  const { selections, inputs, currency, lastSeen, expiresAt } = state;
  return {
    ...heading,
    selections: selections.options,
    inputs: Object.entries(inputs),
    currency,
    lastSeen,
    expiresAt,
  };
}

function stateOf(stored: z.output<typeof documentSchema>): Draft | Confirmation {
  // No schema reads it: that would drop and reorder fields, and it must stay the same byte for byte.
  if (stored.status === 'confirmed') return JSON.parse(stored.frozen) as Confirmation;
  const { status, currency, lastSeen, expiresAt } = stored;
  const selections = Selections.of(identified<readonly OptionIdentity[]>(stored.selections));
  return { status, selections, inputs: Object.fromEntries(stored.inputs), currency, lastSeen, expiresAt };
}

/** Ends a transaction without recording its Idempotency-Key. */
class LostRace extends Error {}

export class MongoConfigurationRepository implements ConfigurationRepository {
  readonly #database: Database;
  readonly #publisher: Publisher;
  readonly #documents: Collection<{ _id: string } & Document>;

  constructor(database: Database, publisher: Publisher) {
    this.#database = database;
    this.#publisher = publisher;
    this.#documents = database.db.collection('configurations');
  }

  async find(id: ConfigurationIdentity): Promise<ProductConfiguration | undefined> {
    const document = await this.#documents.findOne({ _id: id });
    if (!document) return undefined;
    const stored = documentSchema.parse(document);
    const product = identified<ProductIdentity>(stored.product);
    return ProductConfiguration.restore({ id, product, version: stored.version, state: stateOf(stored) });
  }

  async recall({ retry }: Caller): Promise<View | undefined> {
    return retry && ((await this.#database.retries.recall(retry))?.result as View | undefined);
  }

  async save(configuration: ProductConfiguration, view: View, caller: Caller): Promise<View | undefined> {
    const confirmation = configuration.isConfirmed() ? configuration.state : undefined;
    if (!caller.retry && !confirmation) return (await this.#write(configuration)) ? view : undefined;
    try {
      return await this.#database.transact(async (session) => {
        if (!(await this.#write(configuration, session))) throw new LostRace();
        if (confirmation)
          await this.#publisher.add(session, caller, [
            {
              topic: 'products.configuration',
              id: configuration.id,
              action: 'confirmed',
              data: confirmation,
            },
          ]);
        return view;
      }, caller.retry);
    } catch (error) {
      if (error instanceof LostRace) return undefined;
      throw error;
    } finally {
      if (confirmation) this.#publisher.flush();
    }
  }

  async #write(configuration: ProductConfiguration, session?: ClientSession): Promise<boolean> {
    const { id: _id, version } = configuration;
    const document = toDocument(configuration);
    if (version === 1)
      return (await this.#documents.insertOne({ _id, ...document }, { session })).acknowledged;
    return (
      (await this.#documents.replaceOne({ _id, version: version - 1 }, document, { session }))
        .matchedCount === 1
    );
  }
}
