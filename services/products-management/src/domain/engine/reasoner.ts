/**
 * The questions that the engine answers about one model. No answer depends on an earlier question,
 * except in which of several right answers it is. A completion is a valid configuration that contains
 * the selections. Selections are distinct options, oldest first, and need not have a completion.
 *
 * To choose an option is to add it to the selections and, if its group's `max` is 1, to take out
 * every other selection of that group.
 */
export interface Reasoner {
  /** With no selections, this tells the dead options (`Unavailable`) and the core ones (`Implied`). */
  states(selections: Options): States | Unknown;

  /** How many completions there are. */
  count(selections: Options): bigint | NeedsCircuit;

  prices(selections: Options, costs: Costs): Prices | NeedsCircuit;

  /** A completion of the least cost, ascending. Undefined if there is none. */
  cheapest(selections: Options, costs: Costs): number[] | undefined | NeedsCircuit;

  /**
   * A completion with the most of `defaults`, and then the fewest options, ascending. Undefined if there
   * is none. A search that runs out of time gives the best completion that it has found.
   */
  complete(selections: Options, defaults: Options): number[] | undefined | Unknown;

  /**
   * The fewest selections to drop, oldest first, so that a valid configuration has the others, all of
   * `keep` and none of `forbid`. Of two equally small repairs, the one that saves the newest selection
   * on which they differ wins. Undefined if dropping everything is not enough.
   */
  repair(selections: Options, keep: Options, forbid?: Options): number[] | undefined | Unknown;

  /**
   * Why the claim is true of these selections; undefined if it is not. With no selections, `blocked`
   * explains a dead option, `implied` a core one, and `inconsistent` a product that cannot be sold.
   */
  explain(selections: Options, claim: Claim): Explanation | undefined | Unknown;
}

export type Options = readonly number[];

/** The search used up its budget. Only `explain` can say this of a compiled model. */
export type Unknown = 'unknown';

/** Search does not answer this question. */
export type NeedsCircuit = 'needs-circuit';

/** An option has the first of these that fits. */
export const State = {
  Selected: 0,
  /** No valid configuration has it. */
  Unavailable: 1,
  /** There is a completion, and every completion has it. */
  Implied: 2,
  /** Choosing it leaves a completion. */
  Available: 3,
  Blocked: 4,
  /** The search ran out of time before it settled this option. Never from a circuit. */
  Undecided: 5,
} as const;

export interface States {
  /** Whether the selections have a completion. */
  readonly consistent: boolean;
  /** A `State` for each option. The array is the caller's. */
  readonly options: Uint8Array;
}

/**
 * Integers of either sign, whose absolute values add up to a safe integer. Never change one: the reasoner
 * remembers work by the object's identity, so pass the same object for as long as the amounts hold.
 */
export interface Costs {
  readonly options: Float64Array;
  /** Paid when the model's condition of that index holds. */
  readonly conditions: Float64Array;
}

/** `Infinity` stands for "no completion". */
export interface Prices {
  /** The cost of the cheapest completion. */
  readonly cheapest: number;
  /** The same once each option is chosen. Valid until the reasoner's next question. */
  readonly ifChosen: Float64Array;
}

export type Claim =
  | { readonly kind: 'inconsistent' }
  /** Choosing the option leaves no completion, or no completion lacks it. */
  | { readonly kind: 'blocked' | 'implied'; readonly option: number };

/**
 * These alone make the claim true. No selection can be left out, even with the whole model in force,
 * and no constraint or bound can be left out either. Each list is in the order of its source.
 */
export interface Explanation {
  readonly selections: number[];
  readonly constraints: number[];
  /** The groups whose `min` takes part. */
  readonly minimums: number[];
  /** The groups whose `max` takes part. */
  readonly maximums: number[];
}

/** How long a compile, or each question put to the search, may take. */
export interface TimeBudget {
  readonly milliseconds: number;
  readonly now: () => number;
}

export interface CompileBudget extends TimeBudget {
  /** For all that the compiler holds beyond the model, the circuit included. */
  readonly bytes: number;
}

export interface OverBudget {
  readonly overBudget: 'time' | 'memory';
}
