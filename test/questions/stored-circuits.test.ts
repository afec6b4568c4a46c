import { beforeAll, expect, test } from '@jest/globals';
import { Binary } from 'mongodb';
import { eventually, projectPath, useSystem } from '../support/index.js';

const system = useSystem();
const circuits = () => system.database('products').collection('circuits');

/** Restarts the replica, and tells how many compiles its first right answer took. */
async function compilesAfterRestart() {
  await system.products.restart();
  const { body } = await system.checkoutClient.count({ product: 'server', body: { selections: [] } });
  expect(body.count).toBe('6');
  const { text } = await system.products.request('GET', '/metrics');
  return Number(text.match(/compile_duration_seconds_count{outcome="compiled"} (\d+)/)?.[1] ?? 0);
}

let stored;

beforeAll(async () => {
  await system.load(projectPath('examples', 'server.json'));
  stored = await eventually(async () => (await circuits().findOne()) ?? false);
});

test('a restarted replica compiles nothing, and puts off the expiry of what it loads', async () => {
  const soon = new Date(Date.now() + 3_600_000);
  await circuits().updateMany({}, { $set: { expiresAt: soon } });
  expect(await compilesAfterRestart()).toBe(0);
  await eventually(async () => (await circuits().findOne({ expiresAt: { $gt: soon } })) ?? false);
  expect(await circuits().indexes()).toContainEqual(
    expect.objectContaining({ key: { expiresAt: 1 }, expireAfterSeconds: 0 }),
  );
});

const flipped = (bytes) => Buffer.from(bytes).map((byte, at) => (at === bytes.length >> 1 ? byte ^ 1 : byte));

test.each([
  ['with one wrong bit', () => ({ bytes: new Binary(flipped(stored.bytes.value())) })],
  ['that is no binary', () => ({ bytes: 'text' })],
  ['of an unknown format', () => ({ format: 2 })],
])('a stored circuit %s is compiled anew, and replaced', async (_, damage) => {
  await circuits().updateMany({}, { $set: damage() });
  expect(await compilesAfterRestart()).toBe(1);
  await eventually(async () => (await circuits().findOne({ format: 1, bytes: stored.bytes })) ?? false);
});
