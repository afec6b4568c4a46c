import { expect, test } from '@jest/globals';
import { OptionGroupIdentity, OptionIdentity, ProductIdentity } from './index.js';

test('an option knows its group and prints as it was read', () => {
  const option = OptionIdentity.parse('os:constructor');
  expect(option.group).toEqual(new OptionGroupIdentity('os'));
  expect(option.optionId).toBe('constructor');
  expect(option.toString()).toBe('os:constructor');
});

test.each(['', 'os', 'os:', ':linux', 'os:linux:x', 'os:*', 'os:linux\n'])('%j is no option', (text) => {
  expect(() => OptionIdentity.parse(text)).toThrow(RangeError);
});

test('an id has at most 64 characters and starts with a letter or digit', () => {
  expect(new ProductIdentity('a'.repeat(64)).toString()).toHaveLength(64);
  expect(() => new ProductIdentity('a'.repeat(65))).toThrow('not a valid product id');
  expect(() => new OptionGroupIdentity('__proto__')).toThrow('not a valid group id');
});
