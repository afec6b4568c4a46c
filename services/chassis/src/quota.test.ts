import { expect, test } from '@jest/globals';
import { networkOf, Quota } from './quota.js';

test('each client has its own count, which ends with the period', () => {
  const quota = new Quota(2, 60_000, 'new drafts a minute');
  quota.admit('a', 0);
  quota.admit('a', 1);
  expect(() => quota.admit('a', 15_000)).toThrow(
    expect.objectContaining({
      code: 'RATE_LIMITED',
      message: 'At most 2 new drafts a minute are allowed.',
      details: { retryAfter: 45 },
    }),
  );
  expect(() => quota.admit('b', 15_000)).not.toThrow();
  expect(() => quota.admit('a', 60_000)).not.toThrow();
});

test.each([
  ['203.0.113.7', '203.0.113.7'],
  ['::ffff:203.0.113.7', '203.0.113.7'],
  ['203.0.113.7:51000', '203.0.113.7'],
  ['2001:DB8:0:01:a:b:c:d', '2001:db8:0:1::/64'],
  ['[2001:db8::1:2:3:4:5]:443', '2001:db8:0:1::/64'],
  ['::1', '0:0:0:0::/64'],
])('%s counts as %s', (address, network) => {
  expect(networkOf(address)).toBe(network);
});
