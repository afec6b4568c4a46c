/**
 * A group's bounds. "2 to 4 of 30" is a tree of sums: a diagram adds up a few options into a helper
 * variable, others add up two such totals, and the last one checks the bounds. No total is counted further
 * than the bounds can tell apart, so the size grows with the group's size times its bound.
 */
import type { Group } from '../model.js';
import { range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { requireFormula } from './formulas.js';
import { ACCEPT, has, isOneVariable, REJECT } from './network.js';

const OPTIONS_PER_SUM = 8;

export function lowerBounds(builder: NetworkBuilder, group: number): void {
  const bounds = builder.groups[group]!;
  const { size, min, max } = bounds;
  if (min > Math.min(size, max)) builder.addClause([]);
  else if (max === 0) builder.addClause([has(builder.noneOf(group))]);
  else if (!isOneVariable(bounds) && (min > 1 || max < size)) {
    const variables = range(builder.firstVariable[group]!, builder.firstVariable[group + 1]!);
    addSum(builder, bounds, termsFor(builder, bounds, variables), false);
  } else if (min === 1) requireFormula(builder, { kind: 'group', group });
}

/** A few variables with the same sum as these. A variable's first value counts 0, its next 1, and so on. */
function termsFor(builder: NetworkBuilder, bounds: Group, variables: readonly number[]): readonly number[] {
  if (variables.length <= OPTIONS_PER_SUM) return variables;
  const middle = variables.length >> 1;
  const halves = [variables.slice(0, middle), variables.slice(middle)];
  return halves.map((half) => addSum(builder, bounds, termsFor(builder, bounds, half), true)!);
}

/** Returns the variable that holds a partial sum. The whole sum is held to the bounds instead. */
function addSum(
  builder: NetworkBuilder,
  { size, min, max }: Group,
  terms: readonly number[],
  partial: boolean,
): number | undefined {
  const reach = (count: number): number =>
    Math.min(
      max < size ? max : min,
      terms.slice(0, count).reduce((sum, term) => sum + builder.sizeOf(term) - 1, 0),
    );
  const highest = reach(terms.length);
  const sum = partial ? builder.addVariable(highest + 1) : undefined;
  let byTotal = range(0, highest + 1).map((total) => {
    if (sum === undefined) return total >= min ? ACCEPT : REJECT;
    return node(builder, sum, [ACCEPT], total);
  });
  // Without an upper bound, totals past the lower one are all alike.
  const beyond = (next: number[]): number => (max < size ? REJECT : next[highest]!);
  for (let index = terms.length - 1; index >= 0; index--) {
    const next = byTotal;
    const amounts = range(0, builder.sizeOf(terms[index]!));
    byTotal = range(0, reach(index) + 1).map((total) =>
      node(
        builder,
        terms[index]!,
        amounts.map((amount) => next[total + amount] ?? beyond(next)),
      ),
    );
  }
  builder.diagrams.push({ root: byTotal[0]!, scope: sum === undefined ? terms : [...terms, sum] });
  return sum;
}

/** The children belong to the variable's values from the `skipped`th on. */
function node(builder: NetworkBuilder, variable: number, children: readonly number[], skipped = 0): number {
  const start = builder.nodes.open(variable);
  const first = builder.firstValue[variable]! + skipped;
  children.forEach((child, index) => builder.nodes.edge(first + index, child));
  builder.meter.work(children.length);
  return builder.nodes.close(start, builder.sizeOf(variable));
}
