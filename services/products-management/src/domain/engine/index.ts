export { type Circuit, edgeCount } from './circuit/circuit.js';
export { CircuitReasoner } from './circuit/circuit-reasoner.js';
export { Workspace } from './circuit/workspace.js';
export { compile } from './compiler/compile.js';
export { asEarlier, type EarlierCircuit } from './compiler/reuse.js';
export { ANY, isTable, listCell, NONE } from './model.js';
export type { Charge, Constraint, Formula, Group, Input, Model, Range, Table, Term } from './model.js';
export { State } from './reasoner.js';
export type {
  Allowed,
  Claim,
  Completion,
  Costs,
  Explanation,
  Filling,
  Given,
  GivenNumbers,
  OverBudget,
  Prices,
  Reasoner,
  Repair,
  RuledOut,
  States,
  Suggestion,
  TimeBudget,
  Wishes,
} from './reasoner.js';
export { SearchReasoner } from './search/search-reasoner.js';
