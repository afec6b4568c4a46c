import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { inputAmount } from '../pricing/input-prices.js';
import { checkValue, isBlank } from './value.js';
import type { ValueDefinition } from './value-definition.js';

const named = { id: 'x', name: 'X' };
const values = ['red', 'blue', 'constructor'].map((id) => ({ id, name: id }));
const single: ValueDefinition = { ...named, kind: 'list', values };
const several: ValueDefinition = { ...single, multiple: true };
const cable: ValueDefinition = { ...named, kind: 'number', min: 0, max: 10, step: 0.1, unit: 'm' };
const text = (maxLength: number, minLength = 0): ValueDefinition => ({
  ...named,
  kind: 'text',
  minLength,
  maxLength,
});

describe('a text', () => {
  test.each(['👩‍👩‍👧‍👦', '🇫🇷', '👍🏽', '\r\n', 'e\u0301', '한'.normalize('NFD')])(
    'counts %j as one character',
    (one) => {
      expect(checkValue(text(3, 3), `a${one}b`)).toBeUndefined();
      expect(checkValue(text(2), `a${one}b`)?.message).toBe('X takes at most 2 characters, not 3.');
      expect(checkValue(text(9, 2), one)?.reason).toBe('tooShort');
    },
  );

  test('is no number or list', () => {
    expect([5, ['a']].map((value) => checkValue(text(5), value)?.reason)).toEqual(['type', 'type']);
  });
});

describe('a number', () => {
  test.each([
    [0.3, undefined],
    [0, undefined],
    [10, undefined],
    [0.35, 'step'],
    [1e-7, 'step'],
    [10.1, 'range'],
    [-0.1, 'range'],
    ['0.3', 'type'],
  ])('%j in steps of 0.1 gives %s', (value, reason) => {
    expect(checkValue(cable, value)?.reason).toBe(reason);
  });

  test('is on a step exactly when whole numbers of the same digits are', () => {
    const digits = fc.integer({ min: -500, max: 500 });
    const cases = fc.tuple(
      digits,
      fc.nat(60),
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: -30, max: 30 }),
    );
    fc.assert(
      fc.property(cases, ([min, distance, step, exponent]) => {
        const scaled = (whole: number) => Number(`${whole}e${exponent}`);
        const definition = { ...cable, min: scaled(min), max: scaled(1000), step: scaled(step) };
        expect(checkValue(definition, scaled(min + distance)) === undefined).toBe(distance % step === 0);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test.each([
  [single, 'red', undefined],
  [single, ['constructor'], undefined],
  [single, ['red', 'blue'], 'several'],
  [single, 'toString', 'unknown'],
  [single, 1, 'type'],
  [several, ['red', 'blue'], undefined],
  [several, ['red', 'red'], 'repeated'],
])('a list, case %#', (definition, value, reason) => {
  expect(checkValue(definition, value)?.reason).toBe(reason);
});

test('spaces and an empty list are blank, and zero is not', () => {
  expect(['', ' \n', [], 0, 'a'].map(isBlank)).toEqual([true, true, true, false, false]);
});

test('a price per unit is exact, and rounded once', () => {
  const priceOfUnits = (input, value, perUnit) => inputAmount({ perUnit }, input, value);
  expect(priceOfUnits(cable, 1.005, 100)).toBe(101);
  expect(priceOfUnits(cable, 1.005, -100)).toBe(-101);
  expect(priceOfUnits(cable, 0.3, 333)).toBe(100);
  expect(priceOfUnits(cable, 0.1, -4)).toBe(0);
  expect(priceOfUnits(text(9), 'Hi 👩‍👩‍👧‍👦', 50)).toBe(200);
  expect(priceOfUnits(several, ['red', 'blue'], 70)).toBe(140);
  expect(priceOfUnits(single, 'blue', 70)).toBe(70);
});
