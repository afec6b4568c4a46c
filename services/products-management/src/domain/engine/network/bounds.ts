/**
 * A group's bounds. "2 to 4 of 30" is a diagram that counts the chosen options. A wider group is cut into
 * runs, each of which hands its running total to the next in a helper variable.
 */
import { range } from '../support/lists.js';
import type { Draft } from './draft.js';
import { requireFormula } from './formulas.js';
import { ACCEPT, has, isOneVariable, REJECT } from './network.js';

const LONGEST_RUN = 32;

export function lowerBounds(draft: Draft, group: number): void {
  const bounds = draft.groups[group]!;
  const { size, min, max } = bounds;
  if (min > Math.min(size, max)) draft.addClause([]);
  else if (max === 0) draft.addClause([has(draft.noneOf(group))]);
  else if (!isOneVariable(bounds) && (min > 1 || max < size)) count(draft, group);
  else if (min === 1) requireFormula(draft, { kind: 'group', group });
}

function count(draft: Draft, group: number): void {
  const { size, min, max } = draft.groups[group]!;
  const variables = range(draft.firstVariable[group]!, draft.firstVariable[group + 1]!);
  // Without an upper bound, totals past the lower one are all alike.
  const highest = max < size ? max : min;
  const overflow = max < size ? undefined : highest;
  let before: number | undefined;
  for (let from = 0; from < size; from += LONGEST_RUN) {
    const run = variables.slice(from, from + LONGEST_RUN);
    const after = from + LONGEST_RUN < size ? draft.addVariable(highest + 1) : undefined;
    let byTotal = range(0, highest + 1).map((total) => {
      if (after === undefined) return total >= min ? ACCEPT : REJECT;
      return node(draft, after, [ACCEPT], total);
    });
    for (const variable of run.toReversed()) {
      const next = byTotal;
      const beyond = overflow === undefined ? REJECT : next[overflow]!;
      byTotal = next.map((same, total) => node(draft, variable, [same, next[total + 1] ?? beyond]));
    }
    const root = before === undefined ? byTotal[0]! : node(draft, before, byTotal);
    draft.diagrams.push({
      root,
      scope: [before, ...run, after].filter((variable) => variable !== undefined),
    });
    before = after;
  }
}

/** The children belong to the variable's values from the `skipped`th on. */
function node(draft: Draft, variable: number, children: readonly number[], skipped = 0): number {
  const start = draft.nodes.open(variable);
  const first = draft.firstValue[variable]! + skipped;
  children.forEach((child, index) => draft.nodes.edge(first + index, child));
  draft.meter.work(children.length);
  return draft.nodes.close(start, draft.sizeOf(variable));
}
