/**
 * The model in the three forms that both the compiler and the search work on: clauses, decision diagrams
 * and sums, over variables that each take exactly one value. A single-choice group is one variable, and
 * any other group has one for each option. A variable's first value means "none" or "false".
 *
 * Invariant: a configuration fixes every variable. A solution stands for the configurations that differ
 * only within its portions and regions, which no rule can tell apart.
 */
import type { Region } from '../arithmetic/regions.js';
import type { Charge, Group, Input, Range } from '../model.js';
import type { Lists } from '../support/lists.js';

export interface Network {
  readonly groups: readonly Group[];
  /** By group, with one more entry that ends the last. Likewise the other `first…` arrays. */
  readonly firstOption: Int32Array;
  readonly firstVariable: Int32Array;
  /** By variable. Those of groups come first, then those of conditions, of numbers, and helpers. */
  readonly firstValue: Int32Array;
  readonly variableOf: Int32Array;
  readonly valueOfOption: Int32Array;
  readonly valueOfCondition: Int32Array;
  /** The variables past these are all helpers. */
  readonly visibleVariables: number;
  /** Lists of literals. */
  readonly clauses: Lists;
  /** By constraint. Those before the first define numbers, and those after the last state bounds and conditions. */
  readonly firstClause: Int32Array;
  /** By constraint, for those that are tables or have terms. */
  readonly readers: ReadonlyMap<number, Reader>;
  readonly diagrams: readonly Diagram[];
  readonly sums: readonly Sum[];
  /** By variable, for those that terms brought. */
  readonly definitions: ReadonlyMap<number, Definition>;
  readonly numbers: Numbers;
  /** A node is a variable, then pairs of a value and a child. A value that is left out leads to `REJECT`. */
  readonly nodes: Lists;
}

export interface Reader {
  /** The groups of which it reads the one choice. */
  readonly groups: readonly number[];
  /** For a table that did not become clauses. */
  readonly diagram: Diagram | undefined;
}

/** The weights of the variables' values add up to at most `most`. Every partial sum is a safe integer. */
export interface Sum {
  readonly scope: readonly number[];
  /** By place in the scope, and then by place among the variable's values. */
  readonly weights: readonly Float64Array[];
  readonly most: number;
}

/** What ties a variable to others. It rules out nothing about them, so it is no rule, and never blamed. */
export type Definition =
  /** The variable is a feature of its source: each value of the source gives it one value. */
  | { readonly kind: 'feature'; readonly source: number; readonly places: Int32Array }
  /** The same the other way round: each of the variable's portions belongs to one value of its owner. */
  | { readonly kind: 'portions'; readonly owner: number; readonly places: Int32Array }
  | { readonly kind: 'table'; readonly diagram: Diagram }
  | { readonly kind: 'sums'; readonly sums: readonly Sum[] };

/** What the values of the variables for numbers stand for. */
export interface Numbers {
  readonly quantities: ReadonlyMap<number, Range>;
  /** From the first option that has a quantity to the last. */
  readonly counted: Range;
  /** By option, ascending, for all the options of a variable of which one has a quantity or rates. */
  readonly portions: ReadonlyMap<number, readonly Portion[]>;
  readonly inputs: readonly Input[];
  /** They hold each input that a constraint names. */
  readonly spaces: readonly Space[];
  readonly tariffs: readonly Tariff[];
}

/** A stretch of an option's quantities, at one rate. */
export interface Portion {
  readonly value: number;
  readonly units: Range;
  /** One bit for each of the option's conditions that holds, the first lowest. */
  readonly rate: number;
}

/** Inputs that are judged together, as one variable with a value for each region. */
export interface Space {
  readonly variable: number;
  readonly inputs: readonly number[];
  readonly regions: readonly Region[];
}

/** Charges that share inputs, or one alone. They are at their least together, at one step of each input. */
export interface Tariff {
  readonly inputs: readonly number[];
  /** If one space holds all those of the inputs that constraints name. */
  readonly space: Space | undefined;
  /** If so, a solution has one of its bills. Otherwise it has one for each charge. */
  readonly joint: boolean;
  readonly bills: readonly Bill[];
}

/** A value that carries a cost: in this region of the tariff's space, these charges are due. */
export interface Bill {
  readonly value: number;
  readonly region: number;
  readonly items: readonly Item[];
}

/** A charge, by its index, with everything filled in but the inputs. */
export interface Item {
  readonly index: number;
  readonly charge: Charge;
}

/** Every path from the root to `ACCEPT` meets each variable of the scope, in order. */
export interface Diagram {
  readonly scope: readonly number[];
  readonly root: number;
}

export const REJECT = 0;
export const ACCEPT = 1;
/** Stands for the value on the only edge of a node whose variable does not matter. */
export const EVERY_VALUE = -1;

/** The literal which says that a variable has this value. `literal ^ 1` denies it, `literal >> 1` is the value. */
export function has(value: number): number {
  return 2 * value;
}

export function lacks(value: number): number {
  return 2 * value + 1;
}

export function isOneVariable(group: Group): boolean {
  return group.max <= 1 || group.size <= 1;
}

/** For any value but its variable's first. Past the last option, the value is a condition's or a helper's. */
export function optionAt(value: number, variable: number): number {
  return value - variable - 1;
}

export function variableOfOption(network: Network, option: number): number {
  return network.variableOf[network.valueOfOption[option]!]!;
}
