/**
 * The model in the two forms that both the compiler and the search work on: clauses and decision
 * diagrams, over variables that each take exactly one value. A single-choice group is one variable, and
 * any other group has one for each option. A variable's first value means "none" or "false".
 *
 * Invariant: the options fix every other variable, so the network has as many solutions as the model.
 */
import type { Group } from '../model.js';
import type { Lists } from '../support/lists.js';

export interface Network {
  readonly groups: readonly Group[];
  /** By group, with one more entry that ends the last. Likewise the other `first…` arrays. */
  readonly firstOption: Int32Array;
  readonly firstVariable: Int32Array;
  /** By variable. Those of groups come first, then those of conditions, then helpers. */
  readonly firstValue: Int32Array;
  readonly variableOf: Int32Array;
  readonly valueOfOption: Int32Array;
  readonly valueOfCondition: Int32Array;
  /** How many variables belong to groups and conditions. */
  readonly visibleVariables: number;
  /** Lists of literals. */
  readonly clauses: Lists;
  /** By constraint. The clauses after the last constraint's state bounds and define conditions. */
  readonly firstClause: Int32Array;
  /** By constraint, for those that are tables. */
  readonly tables: ReadonlyMap<number, LoweredTable>;
  readonly diagrams: readonly Diagram[];
  /** A node is a variable, then pairs of a value and a child. A value that is left out leads to `REJECT`. */
  readonly nodes: Lists;
}

export interface LoweredTable {
  readonly groups: readonly number[];
  /** Undefined if the table became clauses. */
  readonly diagram: Diagram | undefined;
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
