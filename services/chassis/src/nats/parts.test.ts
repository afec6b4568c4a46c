import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { EventJoiner, toMessages } from './parts.js';

const eventWith = (data) => ({
  specversion: '1.0',
  id: 'e',
  source: '/s',
  type: 't.v1',
  time: 'now',
  datacontenttype: 'application/json',
  revision: 3,
  data,
});

test('a small event is one message', () => {
  expect(toMessages(eventWith('ü')).map(({ payload }) => JSON.parse(payload))).toEqual([eventWith('ü')]);
});

test('an event that does not compress arrives whole from parts that fit, repeat and come backwards', () => {
  const event = eventWith(randomBytes(2_000_000).toString('base64'));
  const payloads = toMessages(event).map(({ payload }) => Buffer.from(payload));
  expect(payloads).toHaveLength(4);
  expect(Math.max(...payloads.map(({ length }) => length))).toBeLessThan(1_000_000);
  const joiner = new EventJoiner();
  const results = [3, 3, 2, 1, 2, 0].map((index) => joiner.add(payloads[index]));
  expect(results).toEqual([undefined, undefined, undefined, undefined, undefined, event]);
});
