export type { Circuit } from './circuit/circuit.js';
export { CircuitReasoner } from './circuit/circuit-reasoner.js';
export { compile } from './compiler/compile.js';
export { ANY, listCell, NONE } from './model.js';
export type { Constraint, Formula, Group, Model, Table } from './model.js';
export { State } from './reasoner.js';
export type {
  Claim,
  Costs,
  Explanation,
  OverBudget,
  Prices,
  Reasoner,
  RuledOut,
  States,
  Suggestion,
  TimeBudget,
  Wishes,
} from './reasoner.js';
export { SearchReasoner } from './search/search-reasoner.js';
