import { catalogFileSchema } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { catalogFaults } from './offline.js';

const option = (id, more = {}) => ({ id, name: id, ...more });
const group = (id, options, more = {}) => ({ id, name: id, options, ...more });
const needs = (...anyOf) => ({ requires: [{ anyOf }] });
const faultsOf = (file) => catalogFaults(catalogFileSchema.parse({ format: 1, ...file }));
const placesOf = (file) => faultsOf(file).map(({ code, path }) => `${code} ${path}`);

test('accepts forward references, mutual exclusions and ids that objects have too', () => {
  const groups = [
    group('constructor', [option('toString', { ...needs('b:valueOf'), excludes: ['b:x'] })]),
    group('b', [option('valueOf'), option('x', { excludes: ['constructor:toString'] })]),
  ];
  expect(faultsOf({ groups, rules: [{ id: 'constructor', assert: 'constructor:*' }] })).toEqual([]);
});

test('reports every fault at once, each with its place', () => {
  const groups = [
    group('a', [option('x', needs('b:y', 'b:constructor')), option('X')], { min: 2 }),
    group('b', [option('y', { ...needs('a:x'), excludes: ['nowhere:z', 'b:y'] })], { max: 2 }),
    group('A', []),
  ];
  const rules = [
    { id: 'r', assert: { if: 'a:x', then: { any: ['gone:*', 'a:Y'] } } },
    { id: 'r', table: { groups: ['a', 'b', 'gone'], forbid: [[['x', 'w', null], '*', 'z']] } },
  ];
  expect(placesOf({ groups, rules })).toEqual([
    'DUPLICATED_GROUP /groups/2/id',
    'DUPLICATED_OPTION /groups/0/options/1/id',
    'INVALID_BOUNDS /groups/0/min',
    'DUPLICATED_RULE /rules/1/id',
    'UNKNOWN_REFERENCE /groups/0/options/0/requires/0/anyOf/1',
    'UNKNOWN_REFERENCE /groups/1/options/0/excludes/0',
    'INVALID_REQUIREMENT /groups/1/options/0/excludes/1',
    'REQUIREMENT_CYCLE /groups/0/options/0/requires/0/anyOf/0',
    'UNKNOWN_REFERENCE /rules/0/assert/then/any/0',
    'UNKNOWN_REFERENCE /rules/0/assert/then/any/1',
    'UNKNOWN_REFERENCE /rules/1/table/forbid/0/0',
    'UNKNOWN_REFERENCE /rules/1/table/groups/2',
    'INVALID_TABLE /rules/1/table/groups/1',
  ]);
});

test('an option that requires itself is a cycle', () => {
  expect(faultsOf({ groups: [group('a', [option('x', needs('a:x'))])] })).toMatchObject([
    { code: 'REQUIREMENT_CYCLE', cycle: ['a:x', 'a:x'] },
  ]);
});

test('a long cycle has a short message, and all its members in a field', () => {
  const ring = Array.from({ length: 500 }, (_, index) =>
    option(`o${index}`, needs(`a:o${(index + 1) % 500}`)),
  );
  const [fault] = faultsOf({ groups: [group('a', ring)] });
  expect(fault.cycle).toHaveLength(501);
  expect(fault.message).toMatch(/a:o0 → a:o1 → .* a:o9 → … \(491 more\)\.$/);
});
