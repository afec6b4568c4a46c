/** A clause ties all of its variables together, so a wide one is cut up. A helper stands for each stretch of it. */
import { has, type Network } from '../network/network.js';
import { ascending, packLists } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Clause } from './simplify.js';

const WIDEST_CLAUSE = 8;

/** The network with these clauses for its own. They no longer belong to constraints, so it is only for compiling. */
export function withNarrowClauses(network: Network, clauses: readonly Clause[], meter: Meter): Network {
  const firstValue = [...network.firstValue];
  const variableOf = [...network.variableOf];
  const definitions: Clause[] = [];

  const helperFor = (stretch: Clause): number => {
    const variable = firstValue.length - 1;
    firstValue.push(variableOf.push(variable, variable));
    const helper = has(variableOf.length - 1);
    definitions.push([helper ^ 1, ...stretch]);
    for (const literal of stretch) definitions.push([helper, literal ^ 1]);
    return helper;
  };
  const narrowed = (clause: Clause): Clause => {
    const stretches = clause.length > WIDEST_CLAUSE ? stretchesOf(clause, variableOf) : [];
    return stretches.length > 1 ? narrowed(stretches.map(helperFor)) : clause;
  };

  const narrow = clauses.map(narrowed);
  return {
    ...network,
    firstValue: new Int32Array(firstValue),
    variableOf: new Int32Array(variableOf),
    clauses: packLists(narrow.concat(definitions), meter),
  };
}

function stretchesOf(clause: Clause, variableOf: readonly number[]): Clause[] {
  const stretches: number[][] = [];
  let variables = 0;
  let previous = -1;
  for (const literal of clause.toSorted(ascending)) {
    const variable = variableOf[literal >> 1]!;
    if (variable !== previous && variables++ % WIDEST_CLAUSE === 0) stretches.push([]);
    previous = variable;
    stretches.at(-1)!.push(literal);
  }
  return stretches;
}
