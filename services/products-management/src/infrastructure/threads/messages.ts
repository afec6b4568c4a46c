import type { Model } from '../../domain/engine/index.js';
import type { CompiledModel } from '../../domain/configurator/reasoning.js';
import type { Question } from '../../domain/configurator/engine-client.js';

export interface CompileJob {
  readonly model: Model;
  readonly milliseconds: number;
  readonly bytes: number;
}

/** A thread keeps the models that it was asked about last. The main thread decides which, and so knows. */
export interface QuestionJob {
  readonly key: string;
  readonly question: Question;
  readonly milliseconds: number;
  /** Only if the thread lacks it. */
  readonly knowledge?: CompiledModel;
  readonly forget?: string;
}
