/**
 * The questions that the engine answers about one model. No answer depends on an earlier question,
 * except in which of several right answers it is. A completion is a valid configuration that contains
 * the selections and nothing that is ruled out. Selections are distinct options, oldest first, and need
 * not have a completion.
 *
 * To choose an option is to add it to the selections, which ends its refusal, and, if its group's `max`
 * is 1, to take out every other selection of that group.
 *
 * Of two equally good completions, a circuit gives the one with the first option on which they differ, and then
 * the one with fewer units of the first option on which those do.
 */
import type { Range } from './model.js';

export interface Reasoner {
  /** With no selections, this tells the dead options (`Unavailable`) and the core ones (`Implied`). */
  states(selections: Options, ruledOut?: RuledOut): States | Unknown;

  /** How many completions there are. */
  count(selections: Options, ruledOut?: RuledOut): bigint | NeedsCircuit;

  prices(selections: Options, costs: Costs, ruledOut?: RuledOut): Prices | NeedsCircuit;

  /** A completion of the least cost, and then the fewest options. Undefined if there is none. */
  cheapest(selections: Options, costs: Costs, ruledOut?: RuledOut): Completion | undefined | NeedsCircuit;

  /**
   * A completion with the most of `defaults`, and then the fewest options, ascending. Undefined if there
   * is none. A search that runs out of time gives the best completion that it has found.
   */
  complete(selections: Options, defaults: Options, ruledOut?: RuledOut): number[] | undefined | Unknown;

  /**
   * The completion that breaks the fewest defaults, then has the fewest options, then costs least, then has
   * the first option on which two differ. A search that runs out of time gives the best that it has found.
   */
  suggest(selections: Options, wishes: Wishes, ruledOut?: RuledOut): Suggestion | Unknown;

  /**
   * The fewest refusals to end and selections to drop, in that order and each oldest first, so that a valid
   * configuration keeps the others, has all of `keep`, and none of `forbid` or of what is withheld. Of two
   * equally small repairs the one that drops fewer selections wins, then the one that saves the newest
   * selection, or else refusal, on which they differ. A given number counts like a refusal, and on a tie
   * goes first. Undefined if giving up everything is not enough.
   */
  repair(
    selections: Options,
    keep: Options,
    forbid?: Options,
    ruledOut?: RuledOut,
  ): Repair | undefined | Unknown;

  /**
   * Why the claim is true of these selections; undefined if it is not. With no selections, `blocked`
   * explains a dead option, `implied` a core one, and `inconsistent` a product that cannot be sold.
   */
  explain(selections: Options, claim: Claim, ruledOut?: RuledOut): Explanation | undefined | Unknown;
}

export type Options = readonly number[];

export const NO_OPTIONS: Options = [];

/** The units of an option, or the step of an input. */
export interface Given {
  readonly of: number;
  readonly value: number;
  /** No repair gives it up. */
  readonly firm?: boolean;
}

/** Oldest first. A quantity holds if its option is selected, and an input unless it is hidden. The others are open. */
export interface GivenNumbers {
  readonly quantities?: readonly Given[];
  readonly inputs?: readonly Given[];
  /** For `suggest` alone: steps for open inputs. Each that a configuration shows with another is a broken default. */
  readonly inputDefaults?: readonly Given[];
}

/** What no completion has, though the model allows it. Each list is of distinct options. */
export interface RuledOut extends GivenNumbers {
  /**
   * By the shop. Never change this list: the reasoner remembers work by its identity, so pass the same one
   * for as long as it holds.
   */
  readonly withheld?: Options;
  /** By the shopper, oldest first. A refusal of a selected option has ended. */
  readonly declined?: Options;
}

export function refusalsInForce(selections: Options, { declined = [] }: RuledOut): Options {
  if (declined.length === 0) return declined;
  const selected = new Set(selections);
  return declined.filter((option) => !selected.has(option));
}

/** The search used up its budget. Only `explain` can say this of a compiled model. */
export type Unknown = 'unknown';

/** Search does not answer this question. */
export type NeedsCircuit = 'needs-circuit';

/** An option has the first of these that fits. */
export const State = {
  Selected: 0,
  /** No valid configuration has it and lacks all that is withheld. */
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
  /** If the model has quantities, or constraints on inputs. */
  readonly allowed?: Allowed;
}

/** The values that leave a completion, each number's own given value aside. A search out of time rules out less. */
export interface Allowed {
  /** By option, for the selected and implied ones that have a quantity. */
  readonly quantities: ReadonlyMap<number, readonly Range[]>;
  /** By input, for those that a constraint names. */
  readonly inputs: ReadonlyMap<number, readonly Range[]>;
}

export interface Filling {
  /** By option, for those that have a quantity. */
  readonly quantities: ReadonlyMap<number, number>;
  /** By input. One that no constraint names may be listed though it is hidden, or missing if nothing is due for it. */
  readonly inputs: ReadonlyMap<number, number>;
}

export interface Completion {
  /** Ascending. */
  readonly options: number[];
  readonly filling: Filling;
}

export interface Repair {
  /** The refusals to end, then the selections to drop. */
  readonly options: number[];
  /** Whose given numbers are to be open again. */
  readonly quantities: number[];
  readonly inputs: number[];
}

/**
 * Integers of either sign, whose absolute values add up to a safe integer. Never change one: the reasoner
 * remembers work by the object's identity, so pass the same object for as long as the amounts hold.
 */
export interface Costs {
  /** For each unit. */
  readonly options: Float64Array;
  /** Paid when the model's condition of that index holds. */
  readonly conditions: Float64Array;
  /** By option, in place of its amount: one for each set of its conditions, with a bit for each, the first lowest. */
  readonly rates?: ReadonlyMap<number, readonly number[]>;
  /** By charge: its amount, or those of its grid. */
  readonly charges?: readonly (readonly number[])[];
}

/** `Infinity` stands for "no completion". */
export interface Prices {
  /** The cost of the cheapest completion. */
  readonly cheapest: number;
  /** The same once each option is chosen. Valid until the reasoner's next question. */
  readonly ifChosen: Float64Array;
  /** If not, they are lower bounds. That takes open inputs, and charges on them that pull different ways. */
  readonly exact: boolean;
}

/** Like `Costs`, it is remembered by its identity. */
export interface Wishes {
  /** Each that a configuration lacks is one broken default. */
  readonly defaults: Options;
  /** The model's conditions that each stand for one broken default: "it is in force here, and missing". */
  readonly brokenWhen: readonly number[];
  readonly costs: Costs;
}

export interface Suggestion {
  /** Ascending. Undefined if there is no completion, and then the cost is `Infinity`. */
  readonly options: number[] | undefined;
  readonly cost: number;
  /** With the options. */
  readonly filling?: Filling;
  /** The suggestion's cost once each option is chosen. Valid until the next question; never from search. */
  readonly ifChosen?: Float64Array;
}

export type Claim =
  | { readonly kind: 'inconsistent' }
  /** Choosing the option leaves no completion, or no completion lacks it. */
  | { readonly kind: 'blocked' | 'implied'; readonly option: number };

/**
 * These alone make the claim true. No option can be left out, even with the whole model in force, and no
 * constraint or bound can be left out either. The shopper is blamed only for what the withheld options do not
 * explain. Each list is in the order of its source.
 */
export interface Explanation extends Rules {
  readonly selections: number[];
  readonly declined: number[];
  readonly withheld: number[];
  /** Whose given numbers take part. */
  readonly quantities: number[];
  readonly inputs: number[];
}

export interface Rules {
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
