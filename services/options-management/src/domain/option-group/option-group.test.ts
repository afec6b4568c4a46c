import { LIMITS } from '@configurator/shared-kernel';
import { expect, test } from '@jest/globals';
import { OptionGroup } from './option-group.js';

const options = [
  { id: 'windows', name: 'Windows', description: 'Server edition' },
  { id: 'linux', name: 'Linux' },
];
const os = OptionGroup.create({ id: 'os', name: 'System', min: 0, max: 1, options }, 0, 'old');
const revised = (definition) => os.revised(definition, 0, 'new');
const untouched = { details: 'old', requirements: 'old' };

test('a patch changes only its fields, and null removes one', () => {
  expect(os.withOptionChanged('os:windows', { name: 'Win', description: null }).options).toEqual([
    { id: 'windows', name: 'Win' },
    options[1],
  ]);
});

test.each([
  ['a rename', os.withOptionChanged('os:linux', { name: 'Debian' }), { details: 'new' }],
  ['an exclusion', os.withOptionChanged('os:linux', { excludes: ['a:b'] }), { requirements: 'new' }],
])('%s stamps only its own part', (_, definition, stamped) => {
  expect(revised(definition).stamps).toEqual({
    details: 'old',
    options: [untouched, { ...untouched, ...stamped }],
  });
});

test("a group's details are stamped apart from its options", () => {
  expect(revised(os.withDetails({ max: 2 })).stamps).toEqual({
    details: 'new',
    options: [untouched, untouched],
  });
});

test('stamps follow an option that moves, and one that comes back gets new ones', () => {
  const without = revised(os.withoutOption('os:windows'));
  const back = without.revised(without.withOption(options[0]), 0, 'newer');
  expect(back.option('os:linux')).toMatchObject({ index: 0, stamps: untouched });
  expect(back.option('os:windows').stamps).toEqual({ details: 'newer', requirements: 'newer' });
});

test.each(['os:constructor', 'os:Windows', 'database:linux'])('has no option %s', (id) => {
  expect(() => os.withoutOption(id)).toThrow(expect.objectContaining({ code: 'MISSING_OPTION' }));
});

test('a full group takes no more options', () => {
  const many = Array.from({ length: LIMITS.optionsPerGroup }, (_, index) => ({ id: `o${index}`, name: 'O' }));
  const full = OptionGroup.create({ ...os.definition, options: many }, 0, 'old');
  expect(() => full.withOption(options[0])).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});

test.each([
  ['an option twice', { options: [options[1], { id: 'Linux', name: 'Again' }] }, 'DUPLICATED_OPTION'],
  ['a min above its max', { min: 2 }, 'INVALID_BOUNDS'],
  [
    'an option that excludes itself',
    { options: [{ ...options[1], excludes: ['os:linux'] }] },
    'INVALID_REQUIREMENT',
  ],
])('a group with %s can be neither created nor reached by an edit', (_, fields, code) => {
  const definition = { ...os.definition, ...fields };
  expect(() => OptionGroup.create(definition, 0, 'new')).toThrow(expect.objectContaining({ code }));
  expect(() => revised(definition)).toThrow(expect.objectContaining({ code }));
});
