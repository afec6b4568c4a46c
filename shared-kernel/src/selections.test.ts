import { expect, it } from '@jest/globals';
import { OptionGroupIdentity, OptionIdentity } from './identities.js';
import { Selections } from './selections.js';

const { parse } = OptionIdentity;
const selections = (...options) => Selections.of(options.map(parse));
const os = { id: OptionGroupIdentity.parse('os'), max: 1 };
const extras = { id: OptionGroupIdentity.parse('extras'), max: 3 };

it('holds each option once, in the place where it came first', () => {
  expect(selections('b:x', 'a:x', 'b:x').options).toEqual(['b:x', 'a:x']);
});

it('replaces the choice of a single-choice group, and of no group with a similar id', () => {
  const before = selections('os:windows', 'os-extra:fonts');
  expect(before.with(parse('os:linux'), os).options).toEqual(['os-extra:fonts', 'os:linux']);
  expect(before.options).toEqual(['os:windows', 'os-extra:fonts']);
});

it('adds to a group that takes several, and makes the clicked option the newest', () => {
  const both = selections('extras:backup').with(parse('extras:monitor'), extras);
  expect(both.options).toEqual(['extras:backup', 'extras:monitor']);
  expect(both.with(parse('extras:backup'), extras).options).toEqual(['extras:monitor', 'extras:backup']);
});

it('keeps the order of what stays', () => {
  const before = selections('extras:backup', 'os:linux', 'rack:small');
  expect(before.makingRoomIn([os, extras]).options).toEqual(['extras:backup', 'rack:small']);
  expect(before.without([parse('extras:backup')]).options).toEqual(['os:linux', 'rack:small']);
  expect(before.has(parse('extras:backup'))).toBe(true);
});
