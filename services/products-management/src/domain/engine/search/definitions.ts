/** Puts into a solver what ties a variable for numbers to others. It is no rule, so it has no guard of its own. */
import type { Definition, Diagram, Network } from '../network/network.js';
import type { Solver } from './solver.js';
import { SumPropagator } from './sum-propagator.js';

export interface Defining {
  readonly network: Network;
  readonly solver: Solver;
  /** A literal that is true. */
  readonly always: number;
  /** One for each of the variable's values. */
  literalsOf(variable: number): number[];
  /** The guard of "at most one choice", or `always` if there is no such group or it needs none. */
  singleOf(group: number): number;
  addDiagram(diagram: Diagram, guard: number): void;
}

export function define(encoding: Defining, variable: number, definition: Definition): void {
  switch (definition.kind) {
    case 'feature':
      project(encoding, definition.source, variable, definition.places);
      break;
    case 'portions':
      project(encoding, variable, definition.owner, definition.places);
      break;
    case 'table':
      encoding.addDiagram(definition.diagram, encoding.always);
      break;
    case 'sums':
      for (const sum of definition.sums) {
        const literals = sum.scope.map((member) => encoding.literalsOf(member));
        const wakers = literals.flat().map((literal) => literal ^ 1);
        encoding.solver.addPropagator(new SumPropagator(sum, literals), wakers);
      }
  }
}

/** Each value of `fine` goes with the value of `coarse` at its place, unless a group among them has several. */
function project(encoding: Defining, fine: number, coarse: number, places: Int32Array): void {
  const { solver, network } = encoding;
  const group = network.firstVariable.findLastIndex((first) => first <= Math.min(fine, coarse));
  const lifted = encoding.singleOf(group) ^ 1;
  const wholes = encoding.literalsOf(coarse);
  const supports = wholes.map((whole) => [lifted, whole ^ 1]);
  encoding.literalsOf(fine).forEach((literal, index) => {
    solver.addClause([lifted, literal ^ 1, wholes[places[index]!]!]);
    supports[places[index]!]!.push(literal);
  });
  for (const support of supports) solver.addClause(support);
}
