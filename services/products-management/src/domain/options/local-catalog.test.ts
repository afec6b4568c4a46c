import { decodeRule } from '@configurator/contracts/convert';
import { expect, test } from '@jest/globals';
import { changeTowards, mergeChanges } from './catalog-change.js';
import { LocalCatalog } from './local-catalog.js';

const change = (parts) => ({ groups: [], rules: [], deletedGroups: [], deletedRules: [], ...parts });
const group = (id, name = id) => ({ id, name, min: 0, max: 1, options: [] });

function filled() {
  const catalog = new LocalCatalog();
  catalog.apply(
    1,
    change({ groups: [group('a'), group('b'), group('c')], rules: [decodeRule({ id: 'r', assert: 'a:*' })] }),
  );
  return catalog;
}

test('a changed rule touches the groups that it named and those that it names', () => {
  const catalog = filled();
  expect(catalog.apply(2, change({ rules: [decodeRule({ id: 'r', assert: 'b:*' })] }))).toEqual(
    new Set(['a', 'b']),
  );
  expect([catalog.rulesTouching(['a']).size, catalog.rulesTouching(['b']).size]).toEqual([0, 1]);
});

test('a rule that names no group touches every product', () => {
  const catalog = filled();
  expect(catalog.apply(2, change({ rules: [decodeRule({ id: 'never', assert: { any: [] } })] }))).toBe('all');
  expect([...catalog.rulesTouching([]).keys()].map(({ id }) => id)).toEqual(['never']);
});

test('a change to a copy leaves the original alone', () => {
  const catalog = filled();
  catalog.copy().apply(2, change({ deletedGroups: ['a'], deletedRules: ['r'] }));
  expect([catalog.revision, catalog.group('a').id, catalog.rulesTouching(['a']).size]).toEqual([1, 'a', 1]);
});

test('a snapshot changes only what differs', () => {
  const wanted = {
    groups: [group('a'), group('b', 'renamed')],
    rules: [decodeRule({ id: 'r', assert: 'a:*' })],
  };
  expect(changeTowards(filled(), wanted)).toEqual(
    change({ groups: [group('b', 'renamed')], deletedGroups: ['c'] }),
  );
});

test('of merged changes the last word counts', () => {
  const steps = [
    change({ groups: [group('a')], deletedGroups: ['b'] }),
    change({ groups: [group('b')], deletedGroups: ['a'] }),
  ];
  expect(mergeChanges(steps)).toEqual(change({ groups: [group('b')], deletedGroups: ['a'] }));
});

test('an option is enabled once each of its requirements has a member selected', () => {
  const requires = [{ anyOf: ['os:linux', 'os:windows'] }, { anyOf: ['disk:ssd'] }];
  const catalog = filled();
  catalog.apply(2, change({ groups: [{ ...group('db'), options: [{ id: 'sql', name: 'SQL', requires }] }] }));
  const option = catalog.option('db:sql');
  expect([option.identity, option.group, catalog.option('db:none')]).toEqual(['db:sql', 'db', undefined]);
  expect(option.unmetBy(new Set(['os:linux']))).toEqual([{ anyOf: ['disk:ssd'] }]);
  expect(option.isEnabledBy(new Set(['os:linux']))).toBe(false);
  expect(option.isEnabledBy(new Set(['os:windows', 'disk:ssd']))).toBe(true);
});
