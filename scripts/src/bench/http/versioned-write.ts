import { MongoClient } from 'mongodb';

/** The least that a stored click can cost: read a document, and write it back if its version is the same. */
export async function prepare(): Promise<(body: { option: string }) => Promise<unknown>> {
  const { MONGODB_URL = '', MONGODB_DATABASE, CARTS } = process.env;
  const client = new MongoClient(MONGODB_URL, {
    readConcern: { level: 'majority' },
    writeConcern: { w: 'majority' },
  });
  const carts = client
    .db(MONGODB_DATABASE)
    .collection<{ _id: number; version: number; selections: string[] }>('bare');
  await carts.insertMany(
    Array.from({ length: Number(CARTS) }, (_, _id) => ({ _id, version: 0, selections: [] })),
  );
  let served = 0;
  return async ({ option }) => {
    const _id = served++ % Number(CARTS);
    const version = (await carts.findOne({ _id }))?.version ?? 0;
    return carts.updateOne({ _id, version }, { $set: { version: version + 1, selections: [option] } });
  };
}
