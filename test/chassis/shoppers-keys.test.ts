import { randomUUID } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { HttpCaller } from '../../services/chassis/src/http/http-caller.js';
import { RetryRecords } from '../../services/chassis/src/mongo/idempotency.js';
import { Quota } from '../../services/chassis/src/quota.js';
import { useSystem } from '../support/index.js';

const system = useSystem({ options: 0, products: 0 });

test("what one address's keys store is bounded in size and time, for shoppers alone", async () => {
  const db = system.database('products');
  const quota = new Quota(1, 3_600_000, 'MB');
  const reply = Array.from({ length: 30_000 }, () => randomUUID());
  const write = (scope, remoteAddress) => {
    const request = { headers: {}, socket: { remoteAddress }, get: () => randomUUID() };
    const { retry } = Object.assign(new HttpCaller(request, quota), { scope });
    return new RetryRecords(db, 24)
      .once(undefined, retry, async () => reply)
      .then(
        () => 'stored',
        (refusal) => refusal.code,
      );
  };
  const outcomes = [];
  for (const address of ['203.0.113.1', '203.0.113.1', '203.0.113.1', '203.0.113.2'])
    outcomes.push(await write('shopper', address));
  expect(outcomes).toEqual(['stored', 'stored', 'RATE_LIMITED', 'stored']);
  expect(await write('checkout', '203.0.113.1')).toBe('stored');
  const inTwoHours = new Date(Date.now() + 7_200_000);
  expect(await db.collection('idempotency').countDocuments({ expiresAt: { $lt: inTwoHours } })).toBe(3);
});
