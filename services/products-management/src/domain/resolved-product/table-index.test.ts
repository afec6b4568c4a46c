import { expect, test } from '@jest/globals';
import { ANY, listCell, NONE } from '../engine/index.js';
import { range } from '../engine/support/lists.js';
import { Random } from '../engine/testing/random-models.js';
import type { NumberedGroup } from './option-index.js';
import { TableIndex } from './table-index.js';

function indexOf(size: number, rows: number[][], lists: number[][] = []) {
  const groups = range(0, rows[0]!.length);
  const numbered = groups.map((number) => ({
    number,
    options: range(number * size, (number + 1) * size).map((option) => ({ number: option })),
  }));
  const table = { kind: 'allow', groups, cells: Int32Array.from(rows.flat()), lists } as const;
  const index = new TableIndex(table, numbered as unknown as NumberedGroup[]);
  return (choices: number[]) =>
    index.allows(choices.map((option, group) => (option === NONE ? 0 : option - group * size + 1)));
}

test.each([
  ['plain cells', 3, 6, 0],
  ['more combinations than a key has', 12, 20, 0],
  ['some lists and stars', 4, 5, 2],
  ['mostly lists and stars', 9, 4, 6],
])('finds what reading every row finds, with %s', (_, width, size, wildness) => {
  const random = new Random(width);
  const valuesOf = (group: number) => [NONE, ...range(group * size, (group + 1) * size)];
  const lists: number[][] = [];
  const cell = (group: number) => {
    if (random.below(8) >= wildness) return random.pick(valuesOf(group));
    return random.below(2) ? ANY : listCell(lists.push(random.some(valuesOf(group), 3)) - 1);
  };
  const rows = range(0, 60).map(() => range(0, width).map(cell));
  const fits = (each: number, choice: number) =>
    each === choice || each === ANY || (each < ANY && lists[listCell(each)]!.includes(choice));
  const questions = range(0, 2000).map(() =>
    random
      .pick(rows)
      .map((each, group) => (each < NONE || random.below(6) === 0 ? random.pick(valuesOf(group)) : each)),
  );
  const expected = questions.map((choices) =>
    rows.some((row) => row.every((each, group) => fits(each, choices[group]!))),
  );
  expect(new Set(expected).size).toBe(2);
  expect(questions.map(indexOf(size, rows, lists))).toEqual(expected);
});

test('tells apart two combinations whose keys are equal', () => {
  // With 1,000 options a place is a digit to the base 1,001, and these are the digits of 2 ** 32.
  const digits = [4, 282, 390, 620];
  const twin = digits.map((place, group) => group * 1000 + place - 1);
  expect(digits.reduce((key, digit) => key * 1001 + digit)).toBe(2 ** 32);
  const allows = indexOf(1000, [[NONE, NONE, NONE, NONE]]);
  expect([allows([NONE, NONE, NONE, NONE]), allows(twin)]).toEqual([true, false]);
});
