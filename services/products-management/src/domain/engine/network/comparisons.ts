/** Comparisons as literals. Each becomes a test of the difference of its sides, in the cheapest form that fits. */
import { bracketOf } from '../arithmetic/intervals.js';
import type { Comparison, Formula } from '../model.js';
import { productOf } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { type Cell, type Column, featureOf, mapped, numbersIn, where } from './columns.js';
import { junction, negation, type Plain } from './plain.js';
import { atMost, fitsDoubles } from './sums.js';
import { tabulated } from './tabulate.js';
import { added, collapsed, columnOf, columnsOf, scaled } from './terms.js';

/** Sums see only the ends of a range, so an equation of two columns is a table while that is small. */
const MOST_PAIRS = 100_000;

const TESTS: Record<Comparison['is'], (difference: bigint) => boolean> = {
  '<=': (difference) => difference <= 0n,
  '=': (difference) => difference === 0n,
  '!=': (difference) => difference !== 0n,
};

export function lowerComparison(builder: NetworkBuilder, { left, is, right }: Comparison): Plain {
  const columns = added(builder, [...columnsOf(builder, left), ...scaled(columnsOf(builder, right), -1n)]);
  const passes = (cell: Cell): boolean => cell !== undefined && TESTS[is](cell);
  const pairs = (): number => productOf(columns.map(({ cells }) => new Set(cells).size));
  if (columns.length === 2 && is !== '<=' && pairs() <= MOST_PAIRS) {
    return holding(
      builder,
      columns,
      ([one, other]) => one !== undefined && other !== undefined && passes(one + other),
    );
  }
  const parts = columns.length === 2 && is === '<=' ? coarsened(columns[0]!, columns[1]!) : columns;
  if (parts.length === 1 || !fitsDoubles(parts)) return where(builder, collapsed(builder, parts), passes);
  const features = parts.map((column) => featureOf(builder, column));
  const present = features.map((feature) => where(builder, feature, (cell) => cell !== undefined));
  const notAbove = atMost(builder, features, 0n);
  if (is === '<=') return junction(true, [...present, notAbove]);
  const equal = junction(true, [notAbove, negation(atMost(builder, features, -1n))]);
  return junction(true, [...present, is === '=' ? equal : negation(equal)]);
}

export function lowerListed(builder: NetworkBuilder, formula: Extract<Formula, { kind: 'listed' }>): Plain {
  const item = columnOf(builder, formula.item);
  const items = new Set(item.cells);
  // Lists that differ only in what the item never is are one list.
  const texts = formula.lists.map((list) => numbersIn(list.filter((each) => items.has(each))).join());
  const numberOf = new Map(texts.map((text, index) => [text, BigInt(index)]));
  const values = texts.map((text) => numberOf.get(text));
  const list = columnOf(builder, { kind: 'property', group: formula.group, values });
  return holding(
    builder,
    [item, list],
    ([one, index]) => one !== undefined && index !== undefined && formula.lists[Number(index)]!.includes(one),
  );
}

function holding(
  builder: NetworkBuilder,
  columns: Column[],
  test: (cells: readonly Cell[]) => boolean,
): Plain {
  const outcomes = tabulated(builder, columns, (cells) => BigInt(test(cells)));
  return where(builder, outcomes, (cell) => cell === 1n);
}

/** Small numbers with the same sign of their sum, equal wherever the other column cannot tell them apart. */
function coarsened(one: Column, other: Column): Column[] {
  const limits = numbersIn(other.cells.map((cell) => (cell === undefined ? undefined : -cell)));
  const needs = mapped(one, (cell) => BigInt(bracketOf(limits, cell)));
  const levels = numbersIn(needs.cells);
  return [
    mapped(needs, (need) => BigInt(bracketOf(levels, need) + 1)),
    mapped(other, (cell) => -BigInt(bracketOf(levels, BigInt(bracketOf(limits, -cell) + 1)))),
  ];
}
