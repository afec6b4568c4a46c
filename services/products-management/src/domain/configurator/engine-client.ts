import { Refusal } from '@configurator/shared-kernel';
import { ENGLISH } from '../../../messages/service.js';
import type {
  Claim,
  Completion,
  Costs,
  Explanation,
  Prices,
  Repair,
  RuledOut,
  States,
  Suggestion,
  Wishes,
} from '../engine/index.js';

type Options = readonly number[];
type Answer<Result> = Result | Promise<Result>;

export interface PricedStates extends States {
  /** Absent without costs, and from the search. The arrays are the caller's. */
  readonly prices?: Prices;
}

/** The reasoner's questions, which `engine/reasoner.ts` defines. */
export interface EngineQuestions {
  /** With the prices, so that a click is one trip to another thread. */
  states(selections: Options, costs?: Costs, ruledOut?: RuledOut): Answer<PricedStates | 'unknown'>;
  /** Its arrays are the caller's. */
  suggest(selections: Options, wishes: Wishes, ruledOut?: RuledOut): Answer<Suggestion | 'unknown'>;
  count(selections: Options, ruledOut?: RuledOut): Answer<bigint | 'needs-circuit'>;
  cheapest(
    selections: Options,
    costs: Costs,
    ruledOut?: RuledOut,
  ): Answer<Completion | undefined | 'needs-circuit'>;
  complete(
    selections: Options,
    defaults: Options,
    ruledOut?: RuledOut,
  ): Answer<number[] | undefined | 'unknown'>;
  repair(
    selections: Options,
    keep: Options,
    forbid?: Options,
    ruledOut?: RuledOut,
  ): Answer<Repair | undefined | 'unknown'>;
  explain(
    selections: Options,
    claim: Claim,
    ruledOut?: RuledOut,
  ): Answer<Explanation | undefined | 'unknown'>;
}

export type Asking<Method extends keyof EngineQuestions> = Parameters<EngineQuestions[Method]>;

/** Answers questions about one model, on this thread or another. */
export interface EngineClient extends EngineQuestions {
  readonly kind: 'circuit' | 'search';
  /** What analyses of this model have explained, so that the next goes on where they ran out of time. */
  readonly explained: Map<string, Explanation>;
}

/** The answer, or the refusal that stands for the lack of one. */
export function settled<Answer>(answer: Answer): Exclude<Answer, 'unknown' | 'needs-circuit'> {
  if (answer === 'unknown') throw new Refusal('SEARCH_BUDGET_EXCEEDED', ENGLISH.text('question.outOfTime'));
  if (answer === 'needs-circuit')
    throw new Refusal(
      'PRODUCT_TOO_COMPLEX',
      'This product could not be compiled within its budget, so it has no count and no cheapest completion.',
    );
  return answer as Exclude<Answer, 'unknown' | 'needs-circuit'>;
}
