import {
  CircuitReasoner,
  type Reasoner,
  SearchReasoner,
  type TimeBudget,
  type Workspace,
} from '../engine/index.js';
import type { CompiledModel } from './compiled-model.js';
import type { Asking, EngineClient, PricedStates } from './engine-client.js';

/** Answers on the caller's thread. */
export class LocalEngine implements EngineClient {
  readonly kind: EngineClient['kind'];
  readonly explained: EngineClient['explained'] = new Map();
  readonly #compiled: CompiledModel;
  readonly #budget: TimeBudget;
  readonly #workspace: Workspace | undefined;
  #made: Reasoner | undefined;

  constructor(compiled: CompiledModel, budget: TimeBudget, workspace?: Workspace) {
    this.kind = compiled.kind;
    this.#compiled = compiled;
    this.#budget = budget;
    this.#workspace = workspace;
  }

  states(...[selections, costs, ruledOut]: Asking<'states'>): PricedStates | 'unknown' {
    const states = this.#reasoner.states(selections, ruledOut);
    if (states === 'unknown' || !states.consistent || !costs) return states;
    const prices = this.#reasoner.prices(selections, costs, ruledOut);
    if (prices === 'needs-circuit') return states;
    return { prices: { ...prices, ifChosen: prices.ifChosen.slice() }, ...states };
  }

  suggest(...question: Asking<'suggest'>): ReturnType<Reasoner['suggest']> {
    const suggestion = this.#reasoner.suggest(...question);
    return suggestion === 'unknown' ? suggestion : { ...suggestion, ifChosen: suggestion.ifChosen?.slice() };
  }

  count(...question: Asking<'count'>): ReturnType<Reasoner['count']> {
    return this.#reasoner.count(...question);
  }

  cheapest(...question: Asking<'cheapest'>): ReturnType<Reasoner['cheapest']> {
    return this.#reasoner.cheapest(...question);
  }

  complete(...question: Asking<'complete'>): ReturnType<Reasoner['complete']> {
    return this.#reasoner.complete(...question);
  }

  repair(...question: Asking<'repair'>): ReturnType<Reasoner['repair']> {
    return this.#reasoner.repair(...question);
  }

  explain(...question: Asking<'explain'>): ReturnType<Reasoner['explain']> {
    return this.#reasoner.explain(...question);
  }

  /** Made at the first question, as many compiled products are never asked one. */
  get #reasoner(): Reasoner {
    const compiled = this.#compiled;
    return (this.#made ??=
      compiled.kind === 'circuit'
        ? new CircuitReasoner(compiled.circuit, this.#budget, this.#workspace)
        : new SearchReasoner(compiled.model, this.#budget));
  }
}
