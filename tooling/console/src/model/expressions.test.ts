import { decodeExpression, encodeExpression } from '@configurator/contracts/convert';
import { expect, test } from '@jest/globals';
import { convert, describeExpression, kindOf } from './expressions.js';

const EXPRESSIONS = [
  'g:a',
  { all: [] },
  { any: ['g:a', 'g:b', 'g:c'] },
  { not: 'g:a' },
  { not: { all: ['g:a', 'g:b'] } },
  { if: 'g:a', then: { any: ['g:b', 'g:c'] } },
];

const optionsIn = (expression) => JSON.stringify(expression).match(/g:\w/g);

test.each(['all', 'any', 'not', 'if'])('a change to "%s" keeps every option', (kind) => {
  for (const expression of EXPRESSIONS) {
    const converted = convert(decodeExpression(expression), kind);
    expect([kindOf(converted), optionsIn(converted)]).toEqual([kind, optionsIn(expression)]);
  }
});

test('a change to one option keeps the first that was chosen', () => {
  expect(encodeExpression(convert(decodeExpression({ if: '', then: { not: 'g:b' } }), 'option'))).toBe('g:b');
});

test('the words keep the nesting', () => {
  const expression = { if: { not: { all: ['a', 'b'] } }, then: { any: ['c', { all: [] }] } };
  expect(describeExpression(decodeExpression(expression), (id) => id.toUpperCase())).toBe(
    'if not [A and B], then [C or always]',
  );
});
