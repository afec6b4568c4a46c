import {
  type Caller,
  type Database,
  type Migration,
  pack,
  packed,
  type Publisher,
} from '@configurator/chassis';
import type { Confirmation } from '@configurator/contracts';
import type { ClientSession, Collection, Document } from 'mongodb';
import { z } from 'zod';
import type { ConfigurationStore, View } from '../../application/configurations/ports.js';
import type { ProductConfiguration } from '../../domain/configuration/configuration.js';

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

function toDocument(configuration: ProductConfiguration): Document {
  const { product, version, status } = configuration;
  if (status === 'confirmed')
    return { format: 1, product, version, status, frozen: pack(configuration.frozen) };
  const { choices, lastSeen, expiresAt } = configuration;
  return {
    format: 1,
    product,
    version,
    status,
    ...choices,
    inputs: Object.entries(choices.inputs),
    lastSeen,
    expiresAt,
  };
}

function fromDocument(document: Document): ProductConfiguration {
  const stored = documentSchema.parse(document);
  const { _id: id, product, version } = stored;
  if (stored.status === 'confirmed')
    return { status: 'confirmed', id, product, version, frozen: stored.frozen };
  const { selections, inputs, currency, lastSeen, expiresAt } = stored;
  return {
    status: 'draft',
    id,
    product,
    version,
    choices: { selections, inputs: Object.fromEntries(inputs), currency },
    lastSeen,
    expiresAt,
  };
}

/** Ends a transaction without recording its Idempotency-Key. */
class LostRace extends Error {}

export class MongoConfigurationStore implements ConfigurationStore {
  readonly #database: Database;
  readonly #publisher: Publisher;
  readonly #documents: Collection<{ _id: string } & Document>;

  constructor(database: Database, publisher: Publisher) {
    this.#database = database;
    this.#publisher = publisher;
    this.#documents = database.db.collection('configurations');
  }

  async find(id: string): Promise<ProductConfiguration | undefined> {
    const document = await this.#documents.findOne({ _id: id });
    const configuration = document ? fromDocument(document) : undefined;
    // MongoDB removes expired documents only once a minute.
    return configuration?.status === 'draft' && configuration.expiresAt <= new Date()
      ? undefined
      : configuration;
  }

  async recall({ retry }: Caller): Promise<View | undefined> {
    return retry && ((await this.#database.retries.recall(retry))?.result as View | undefined);
  }

  async save(
    configuration: ProductConfiguration,
    view: View,
    caller: Caller,
    confirmation?: Confirmation,
  ): Promise<View | undefined> {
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
