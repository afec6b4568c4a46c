import {
  type Circuit,
  circuitReasoner,
  type Model,
  type Reasoner,
  searchReasoner,
  type TimeBudget,
} from '../engine/index.js';

/** What the engine may spend, unless the service's settings say otherwise. */
export const DEFAULT_BUDGETS = { compileMs: 30_000, compileMegabytes: 512, searchMs: 2_000 } as const;

export const MEGABYTE = 1024 * 1024;

/** A model, with its circuit if it could be compiled. It survives a structured clone. */
export interface Knowledge {
  readonly model: Model;
  readonly circuit?: Circuit;
}

export function reasonerOf({ model, circuit }: Knowledge, budget: TimeBudget): Reasoner {
  return circuit ? circuitReasoner(model, circuit, budget) : searchReasoner(model, budget);
}
