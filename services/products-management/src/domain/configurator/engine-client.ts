import { Refusal } from '@configurator/shared-kernel';
import type { Costs, Prices, Reasoner, States } from '../engine/index.js';

interface Survey extends States {
  /** Absent without costs, and from the search. The arrays are the caller's. */
  readonly prices?: Prices;
}

/** The engine's questions, with states and prices as one, so that a click is one trip to another thread. */
export interface Questions extends Omit<Reasoner, 'states' | 'prices'> {
  survey(selections: readonly number[], costs?: Costs): Survey | 'unknown';
}

export type Question = { [Name in keyof Questions]: [Name, ...Parameters<Questions[Name]>] }[keyof Questions];

/** Answers questions about one model, on this thread or another. */
export interface EngineClient {
  readonly engine: 'circuit' | 'search';
  ask<Asked extends Question>(...question: Asked): Promise<ReturnType<Questions[Asked[0]]>>;
}

function survey(reasoner: Reasoner, selections: readonly number[], costs?: Costs): Survey | 'unknown' {
  const states = reasoner.states(selections);
  if (states === 'unknown' || !states.consistent || !costs) return states;
  const prices = reasoner.prices(selections, costs);
  if (prices === 'needs-circuit') return states;
  return { ...states, prices: { cheapest: prices.cheapest, ifChosen: prices.ifChosen.slice() } };
}

export function answerWith(reasoner: Reasoner, question: Question): unknown {
  if (question[0] === 'survey') return survey(reasoner, question[1], question[2]);
  const [name, ...parameters] = question;
  return (reasoner[name] as (...given: unknown[]) => unknown).apply(reasoner, parameters);
}

/** `answer` gives what `answerWith` does, wherever it has it worked out. */
export function solverOf(
  engine: EngineClient['engine'],
  answer: (question: Question) => unknown,
): EngineClient {
  return { engine, ask: (...question) => Promise.resolve(answer(question)) as never };
}

/** The answer, or the refusal that stands for the lack of one. */
export function settled<Answer>(answer: Answer): Exclude<Answer, 'unknown' | 'needs-circuit'> {
  if (answer === 'unknown')
    throw new Refusal('SEARCH_BUDGET_EXCEEDED', 'The search for an answer ran out of time.');
  if (answer === 'needs-circuit')
    throw new Refusal(
      'PRODUCT_TOO_COMPLEX',
      'This product could not be compiled within its budget, so it has no count and no cheapest completion.',
    );
  return answer as Exclude<Answer, 'unknown' | 'needs-circuit'>;
}
