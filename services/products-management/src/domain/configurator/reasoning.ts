import {
  type Circuit,
  CircuitReasoner,
  type Model,
  type OverBudget,
  type Reasoner,
  SearchReasoner,
  type TimeBudget,
} from '../engine/index.js';
import { answerWith, type EngineClient, solverOf } from './engine-client.js';

/** What the engine may spend, unless the service's settings say otherwise. */
export const DEFAULT_BUDGETS = { compileMs: 30_000, compileMegabytes: 512, searchMs: 2_000 } as const;

export const MEGABYTE = 1024 * 1024;

/** What a reasoner is made from. It survives a structured clone. */
export type CompiledModel = { readonly circuit: Circuit } | { readonly model: Model };

/** The circuit, or the model itself if compiling it went over budget. */
export function knowledgeOf(model: Model, compiled: Circuit | OverBudget | undefined): CompiledModel {
  return !compiled || 'overBudget' in compiled ? { model } : { circuit: compiled };
}

export function engineOf(knowledge: CompiledModel): EngineClient['engine'] {
  return 'circuit' in knowledge ? 'circuit' : 'search';
}

export function reasonerOf(knowledge: CompiledModel, budget: TimeBudget): Reasoner {
  return 'circuit' in knowledge
    ? new CircuitReasoner(knowledge.circuit, budget)
    : new SearchReasoner(knowledge.model, budget);
}

/** A solver that works on the caller's thread. Its reasoner is made at the first question. */
export function localSolver(knowledge: CompiledModel, budget: TimeBudget): EngineClient {
  let reasoner: Reasoner | undefined;
  return solverOf(engineOf(knowledge), (question) =>
    answerWith((reasoner ??= reasonerOf(knowledge, budget)), question),
  );
}
