import { decodeExpression, type Expression, type Term } from '@configurator/contracts';
import { OPERATORS } from '@configurator/shared-kernel';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Names } from '../parsing/names.js';
import { formulaText, readFormula } from './formulas.js';

const named = (id: string, name = id) => ({ id, name });
const IDS = ['cpu', 'psu', '007', 'or', 'in', 'min', 'a-b'];
const names = new Names([
  ...IDS.map((id) => ({ ...named(id), max: 1, options: [named('x')] })),
  {
    ...named('top', 'Top'),
    max: 1,
    options: [named('oak', 'Oak'), named('wide', 'Wide > 80'), named('amp', 'Built in amp')],
  },
]).withInputs([named('width', 'Breite'), ...IDS.map((id) => named(id))]);
const read = (text: string) => readFormula(text, {}, names);
const width = { input: 'width' };

test.each<[string, Expression]>([
  [
    'sum(watts, cpu, top) <= psu.watts * 0.8',
    {
      compare: [
        { sum: 'watts', of: ['cpu', 'top'] },
        '<=',
        { times: [{ property: 'watts', of: 'psu' }, 0.8] },
      ],
    },
  ],
  [
    'if Oak then (Breite - 20) / 4 ≥ 1',
    { if: 'top:oak', then: { compare: [{ times: [{ add: [width, -20] }, 0.25] }, '>=', 1] } },
  ],
  ['not (count(Top) != count(Oak))', { not: { compare: [{ count: 'top:*' }, '!=', { count: 'top:oak' }] } }],
  ['"A and B" in cpu.fits', { compare: ['A and B', 'in', { property: 'fits', of: 'cpu' }] }],
  ['Top=Oak or Wide > 80 or Built in amp', { any: ['top:oak', 'top:wide', 'top:amp'] }],
])('%s', (text, expression) => {
  expect(read(text)).toEqual(expression);
});

test.each<[string, RegExp]>([
  ['width / 3 < 5', /divide only by/],
  ['cpu.socket = AM5', /no input "AM5" here. A text goes in double quotes/],
  ['width-20 < 5', /minus needs spaces/],
  ['gpu.watts < 5', /no group "gpu"/],
  ['sqrt(width) < 5', /no function "sqrt"/],
  ['1 < width < 5', /Expected nothing more, but found "<"/],
  [`${'('.repeat(5000)}1${')'.repeat(5000)} < 2`, /nests too deeply/],
])('refusal %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('what is written reads back the same', () => {
  const id = fc.constantFrom(...IDS);
  const { expression } = fc.letrec<{ term: Term; expression: Expression }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, -1, 0.001, 1e-9, -2.5, 1e15, '', 'a "b" or (c', '<='),
      fc.record({ input: id }),
      fc.record({ property: id, of: id }),
      fc.record({ sum: id, of: fc.uniqueArray(id, { minLength: 1 }) }),
      id.chain((group) => fc.constantFrom({ count: `${group}:*` }, { count: `${group}:x` })),
      fc.record({ ceil: tie('term') }),
      fc
        .tuple(
          fc.constantFrom('add', 'times', 'min', 'max'),
          fc.array(tie('term'), { minLength: 1, maxLength: 3 }),
        )
        .map(([operation, parts]) => ({ [operation]: parts }) as Term),
    ),
    expression: fc.oneof(
      { maxDepth: 2 },
      fc.record({ compare: fc.tuple(tie('term'), fc.constantFrom(...OPERATORS), tie('term')) }),
      fc.constant('or:x'),
      fc.record({ not: tie('expression') }),
      fc.record({ all: fc.array(tie('expression'), { maxLength: 2 }) }),
      fc.record({ if: tie('expression'), then: tie('expression') }),
    ),
  }));
  const isTyped = (each: Expression) => !/,"in",(?!\{"property")/.test(JSON.stringify(each));
  fc.assert(
    fc.property(expression.filter(isTyped), (each) => {
      expect(read(formulaText(decodeExpression(each)))).toEqual(each);
    }),
    { seed: 3, numRuns: 400 },
  );
});
