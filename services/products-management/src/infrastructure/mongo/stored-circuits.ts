import type { Database, Migration } from '@configurator/chassis';
import { Binary, type Collection } from 'mongodb';
import type { CircuitStore } from '../../application/caches/compiler.js';

const FORMAT = 1;
/** Well within the 16 MB of a document. */
const CHUNK_BYTES = 8 * 1024 * 1024;
/** Counted from when a circuit was last stored or loaded. */
const LIFE_MS = 14 * 24 * 3_600_000;
/** Compiling is quicker than waiting for a database in trouble. */
const LOAD_MS = 2_000;

interface Chunk {
  _id: string;
  format: number;
  key: string;
  place: number;
  bytes: Binary;
  expiresAt: Date;
}

export const circuitMigrations: readonly Migration[] = [
  {
    id: 'circuits-1',
    async up(db): Promise<void> {
      const expiry = { key: { expiresAt: 1 }, expireAfterSeconds: 0 };
      await db.collection('circuits').createIndexes([{ key: { key: 1, place: 1 } }, expiry]);
    },
  },
];

/** Nothing here is needed: whatever is lost, or written only in part, is compiled anew. */
export class StoredCircuits implements CircuitStore {
  readonly #database: Database;
  readonly #chunks: Collection<Chunk>;

  constructor(database: Database) {
    this.#database = database;
    this.#chunks = database.db.collection('circuits', {
      readConcern: { level: 'local' },
      writeConcern: { w: 1 },
    });
  }

  async load(key: string): Promise<Uint8Array | undefined> {
    if (!this.#database.reachable) return undefined;
    const chunks = await this.#chunks
      .find({ key, format: FORMAT }, { sort: 'place', signal: AbortSignal.timeout(LOAD_MS) })
      .toArray();
    return chunks.length === 0 ? undefined : Buffer.concat(chunks.map(({ bytes }) => bytes.value()));
  }

  async keep(key: string): Promise<void> {
    await this.#chunks.updateMany({ key }, { $set: { expiresAt: new Date(Date.now() + LIFE_MS) } });
  }

  async save(key: string, packed: Uint8Array): Promise<void> {
    if (!this.#database.reachable) return;
    const count = Math.ceil(packed.length / CHUNK_BYTES);
    const expiresAt = new Date(Date.now() + LIFE_MS);
    const writes = Array.from({ length: count }, (_, place) => {
      const bytes = new Binary(packed.subarray(place * CHUNK_BYTES, (place + 1) * CHUNK_BYTES));
      const replacement = { format: FORMAT, key, place, bytes, expiresAt };
      return { replaceOne: { filter: { _id: `${key} ${place}` }, replacement, upsert: true } };
    });
    await this.#chunks.bulkWrite([...writes, { deleteMany: { filter: { key, place: { $gte: count } } } }]);
  }
}
