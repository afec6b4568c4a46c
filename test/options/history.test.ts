import { expect, test } from '@jest/globals';
import { BSON } from 'mongodb';
import { eventually, useSystem } from '../support/index.js';
import { caller, file, group, option, refusal } from './catalogs.js';

const system = useSystem({ products: 0, settings: { HISTORY_DAYS: 30 } });
const call = caller(system);
const nameAt = async (revision) =>
  (await call(`GET /catalog?revision=${revision}`)).body.groups[0].options[7].name;
const rename = (name) => call('PATCH /groups/parts/options/p7', { name });

test('history stores the change, and forgets what is older than its retention', async () => {
  const parts = Array.from({ length: 10_000 }, (_, index) => option(`p${index}`));
  await call('POST /imports', file([group('parts', parts)]));
  for (const name of ['two', 'three', 'four', 'five']) await rename(name);
  const past = system.database('options').collection('pastVersions');
  for (const version of await past.find().toArray())
    expect(BSON.calculateObjectSize(version)).toBeLessThan(500);
  expect(await Promise.all([1, 3, 5].map(nameAt))).toEqual(['p7', 'three', 'five']);

  const longAgo = new Date(Date.now() - 31 * 86_400_000);
  await system
    .database('options')
    .collection('revisions')
    .updateMany({ _id: { $lte: 4 } }, { $set: { at: longAgo } });
  await system.options.stop();
  await system.options.start();
  await eventually(async () => expect(await past.countDocuments()).toBe(2));
  expect((await call('GET /revisions')).body.items.map(({ revision }) => revision)).toEqual([5, 4]);
  expect(await call('GET /catalog?revision=2')).toMatchObject(refusal(404, 'MISSING_REVISION'));
  expect(await Promise.all([3, 4].map(nameAt))).toEqual(['three', 'four']);
});
