import type { Circuit } from './circuit/circuit.js';
import { CircuitReasoner } from './circuit/circuit-reasoner.js';
import type { Model } from './model.js';
import type { Reasoner, TimeBudget } from './reasoner.js';
import { SearchReasoner } from './search/search-reasoner.js';

export type { Circuit } from './circuit/circuit.js';
export { compile } from './compiler/compile.js';
export { ANY, listCell, NONE } from './model.js';
export type { Constraint, Formula, Group, Model, Table } from './model.js';
export { State } from './reasoner.js';
export type {
  Claim,
  CompileBudget,
  Costs,
  Explanation,
  OverBudget,
  Prices,
  Reasoner,
  States,
  TimeBudget,
} from './reasoner.js';
export { CircuitReasoner, SearchReasoner };

export function circuitReasoner(_model: Model, circuit: Circuit, budget: TimeBudget): Reasoner {
  return new CircuitReasoner(circuit, budget);
}

export function searchReasoner(model: Model, budget: TimeBudget): Reasoner {
  return new SearchReasoner(model, budget);
}
