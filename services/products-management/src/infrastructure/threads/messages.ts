import type { Circuit, EarlierCircuit, Model, OverBudget } from '../../domain/engine/index.js';
import type { CompiledModel } from '../../domain/configurator/compiled-model.js';
import type { EngineQuestions } from '../../domain/configurator/engine-client.js';

export interface CompileJob {
  readonly model: Model;
  readonly milliseconds: number;
  readonly bytes: number;
  readonly earlier: EarlierCircuit | undefined;
  /** What the circuit will be stored under. */
  readonly key: string;
}

export type CompileReply = { readonly circuit: Circuit; readonly packed: Uint8Array } | OverBudget;

/** A thread keeps the models that it was asked about last. The main thread keeps the same list, and so knows which. */
export const MODELS_PER_THREAD = 16;

export interface QuestionJob<Method extends keyof EngineQuestions = keyof EngineQuestions> {
  readonly key: string;
  readonly method: Method;
  readonly parameters: Parameters<EngineQuestions[Method]>;
  readonly milliseconds: number;
  /** Only if the thread lacks it. */
  readonly compiled?: CompiledModel;
}
