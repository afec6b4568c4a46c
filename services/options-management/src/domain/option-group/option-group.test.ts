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
  expect(os.withOptionDetails('windows', { name: 'Win', description: null }).options).toEqual([
    { id: 'windows', name: 'Win' },
    options[1],
  ]);
});

test.each([
  ['a rename', os.withOptionDetails('linux', { name: 'Debian' }), { details: 'new' }],
  ['an exclusion', os.withRequirements('linux', { excludes: ['a:b'] }), { requirements: 'new' }],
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
  const without = revised(os.withoutOption('windows'));
  const back = without.revised(without.withOption(options[0]), 0, 'newer');
  expect(back.option('linux')).toMatchObject({ index: 0, stamps: untouched });
  expect(back.option('windows').stamps).toEqual({ details: 'newer', requirements: 'newer' });
});

test.each(['constructor', 'Windows'])('has no option %s', (id) => {
  expect(() => os.withoutOption(id)).toThrow(expect.objectContaining({ code: 'MISSING_OPTION' }));
});

test('a full group takes no more options', () => {
  const many = Array.from({ length: LIMITS.optionsPerGroup }, (_, index) => ({ id: `o${index}`, name: 'O' }));
  const full = OptionGroup.create({ ...os.definition, options: many }, 0, 'old');
  expect(() => full.withOption(options[0])).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});
