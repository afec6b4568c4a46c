import { randomBytes, randomUUID } from 'node:crypto';
import { SCOPES } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { authorize } from './auth.js';
import { HttpCaller } from './http-caller.js';

function retryOf(scope, key) {
  const request = { method: 'POST', originalUrl: '/v1/configurations', get: () => key };
  return Object.assign(new HttpCaller(request), { scope, actor: 'same' }).retry;
}

test('scopes nest', () => {
  const reach = (scope) =>
    SCOPES.filter((needed) => {
      try {
        return authorize({ actor: 'a', scope }, needed) === scope;
      } catch {
        return false;
      }
    });
  expect(['admin', 'checkout', 'shopper', undefined].map(reach)).toEqual([
    ['admin', 'checkout', 'shopper'],
    ['checkout', 'shopper'],
    ['shopper'],
    [],
  ]);
});

test.each(['1', 'order-1001', 'a'.repeat(40), '00000000-0000-0000-0000-000000000000'])(
  'the key %s is too easy to guess for a shopper, and will do for a server',
  (key) => {
    expect(() => retryOf('shopper', key)).toThrow('must be unguessable');
    expect(retryOf('checkout', key)).toBeDefined();
  },
);

test("a shopper may send a random key, and never gets a wider token's reply with it", () => {
  for (const key of [randomUUID(), randomBytes(16).toString('hex'), randomBytes(16).toString('base64url')])
    expect(retryOf('shopper', key).key).not.toBe(retryOf('checkout', key).key);
});
