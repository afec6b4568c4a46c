import { expect, test } from '@jest/globals';
import { OptionGroupIdentity, OptionIdentity, ProductIdentity } from './index.js';

const os = OptionGroupIdentity.parse('os');

test('an option knows its group and its id there', () => {
  const option = OptionIdentity.parse('os:constructor');
  expect(OptionIdentity.groupOf(option)).toBe(os);
  expect(OptionIdentity.idOf(option)).toBe('constructor');
  expect(OptionIdentity.of(os, 'constructor')).toBe(option);
});

test.each([
  ['os:linux', true],
  ['os2:linux', false],
  ['o:s', false],
  ['db:os', false],
])('%s belongs to os: %s', (option, belongs) => {
  expect(OptionIdentity.belongsTo(OptionIdentity.parse(option), os)).toBe(belongs);
});

test('a wildcard names a group, and an option does not', () => {
  expect(OptionGroupIdentity.fromWildcard(OptionGroupIdentity.wildcard(os))).toBe(os);
  expect(OptionGroupIdentity.fromWildcard('os:linux')).toBeUndefined();
});

test.each(['', 'os', 'os:', ':linux', 'os:linux:x', 'os:*', 'os:linux\n'])('%j is no option', (text) => {
  expect(() => OptionIdentity.parse(text)).toThrow(RangeError);
});

test('an id has at most 64 characters and starts with a letter or digit', () => {
  expect(ProductIdentity.parse('a'.repeat(64))).toHaveLength(64);
  expect(() => ProductIdentity.parse('a'.repeat(65))).toThrow('not a valid product id');
  expect(() => OptionGroupIdentity.parse('__proto__')).toThrow('not a valid group id');
});
