import {
  CircuitReasoner,
  type Claim,
  type Costs,
  type Explanation,
  type Reasoner,
  SearchReasoner,
  type TimeBudget,
} from '../engine/index.js';
import type { CompiledModel } from './compiled-model.js';
import type { EngineClient, PricedStates } from './engine-client.js';

/** Answers on the caller's thread. */
export class LocalEngine implements EngineClient {
  readonly kind: EngineClient['kind'];
  readonly explained: EngineClient['explained'] = new Map();
  readonly #compiled: CompiledModel;
  readonly #budget: TimeBudget;
  #made: Reasoner | undefined;

  constructor(compiled: CompiledModel, budget: TimeBudget) {
    this.kind = compiled.kind;
    this.#compiled = compiled;
    this.#budget = budget;
  }

  states(selections: readonly number[], costs?: Costs): PricedStates | 'unknown' {
    const states = this.#reasoner.states(selections);
    if (states === 'unknown' || !states.consistent || !costs) return states;
    const prices = this.#reasoner.prices(selections, costs);
    if (prices === 'needs-circuit') return states;
    return { ...states, prices: { ...prices, ifChosen: prices.ifChosen.slice() } };
  }

  count(selections: readonly number[]): bigint | 'needs-circuit' {
    return this.#reasoner.count(selections);
  }

  cheapest(selections: readonly number[], costs: Costs): number[] | undefined | 'needs-circuit' {
    return this.#reasoner.cheapest(selections, costs);
  }

  complete(selections: readonly number[], defaults: readonly number[]): number[] | undefined | 'unknown' {
    return this.#reasoner.complete(selections, defaults);
  }

  repair(selections: readonly number[], keep: readonly number[]): number[] | undefined | 'unknown' {
    const repair = this.#reasoner.repair(selections, keep);
    return typeof repair === 'object' ? repair.options : repair;
  }

  explain(selections: readonly number[], claim: Claim): Explanation | undefined | 'unknown' {
    return this.#reasoner.explain(selections, claim);
  }

  /** Made at the first question, as many compiled products are never asked one. */
  get #reasoner(): Reasoner {
    const compiled = this.#compiled;
    return (this.#made ??=
      compiled.kind === 'circuit'
        ? new CircuitReasoner(compiled.circuit, this.#budget)
        : new SearchReasoner(compiled.model, this.#budget));
  }
}
