import { expect, test } from '@jest/globals';
import { catalogFileSchema } from '../catalog/file.js';
import { LIMITS } from '@configurator/shared-kernel';
import { parseOrRefuse } from './parse.js';

function faults(sections) {
  try {
    parseOrRefuse(catalogFileSchema, { format: 1, ...sections });
    return [];
  } catch (refusal) {
    return refusal.details.errors.map(({ code, path }) => `${code} ${path}`);
  }
}

const rule = (body) => ({ rules: [{ id: 'r', ...body }] });
const nested = (depth) => Array.from({ length: depth }).reduce((inner) => ({ not: inner }), 'a:b');

test('every wrong place is named at once', () => {
  expect(faults({ groups: [{ id: '', nam: 'x' }] })).toEqual([
    'INVALID_REQUEST /groups/0/id',
    'INVALID_REQUEST /groups/0/name',
    'INVALID_REQUEST /groups/0/nam',
  ]);
});

test.each([
  [{ assert: { all: ['a:b', { not: 'x' }] } }, '/rules/0/assert/all/1/not'],
  [{ assert: { if: 'a:b' } }, '/rules/0/assert/then'],
  [{ assert: { any: [], also: 1 } }, '/rules/0/assert/also'],
  [{ table: { groups: ['a'], allow: [[['']]] } }, '/rules/0/table/allow/0/0/0'],
  [{ table: { groups: ['a'], allow: [['x'], ['x', 'y']] } }, '/rules/0/table/allow/1'],
  [{ table: { groups: ['a'], allow: [], forbid: [] } }, '/rules/0/table'],
  [{}, '/rules/0'],
])('the rule %j is wrong at %s', (body, path) => {
  expect(faults(rule(body))).toEqual([`INVALID_REQUEST ${path}`]);
});

test('an expression may be as deep as the limit, and a deeper one does not overflow the stack', () => {
  expect(faults(rule({ assert: nested(LIMITS.expressionDepth) }))).toEqual([]);
  for (const depth of [LIMITS.expressionDepth + 1, 100_000])
    expect(faults(rule({ assert: nested(depth) }))).toEqual(['LIMIT_EXCEEDED /rules/0/assert']);
});

test('a "__proto__" key is refused, not dropped', () => {
  const attributes = JSON.parse('{"__proto__": 1, "constructor": 2}');
  expect(faults({ products: [{ id: 'p', name: 'P', attributes }] })).toEqual([
    'INVALID_REQUEST /products/0/attributes/__proto__',
  ]);
});
