/**
 * A product as integers. Options are numbered from 0, group after group, and everything here survives
 * a structured clone. A valid configuration is a set of options that keeps every bound and constraint.
 */
export interface Model {
  readonly groups: readonly Group[];
  readonly constraints: readonly Constraint[];
  /** Formulas that constrain nothing and change no count, but can carry a cost. */
  readonly conditions: readonly Formula[];
}

/** Between `min` and `max` of its `size` options are selected. Bounds that cannot be met are allowed. */
export interface Group {
  readonly size: number;
  readonly min: number;
  readonly max: number;
}

export type Constraint = Formula | Table;

/** A number says that this option is selected. An empty `all` is true, an empty `any` false. */
export type Formula =
  | number
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Formula[] }
  | { readonly kind: 'not'; readonly part: Formula }
  /** Some option of the group is selected. */
  | { readonly kind: 'group'; readonly group: number };

/** Holds if each of its groups has at most one choice, and some row (`allow`) or no row (`forbid`) matches. */
export interface Table {
  readonly kind: 'allow' | 'forbid';
  /** At least one, all different, each with a `max` of at most 1. */
  readonly groups: readonly number[];
  /** Row after row. A cell is an option of its column's group, `NONE`, `ANY` or `listCell(index)`. */
  readonly cells: Int32Array;
  /** Each holds options and perhaps `NONE`. An empty one matches nothing. */
  readonly lists: readonly (readonly number[])[];
}

export const NONE = -1;
export const ANY = -2;

/** The cell that stands for `lists[index]`. Given that cell, it returns the index. */
export function listCell(index: number): number {
  return -3 - index;
}

export function isTable(constraint: Constraint): constraint is Table {
  return typeof constraint !== 'number' && 'cells' in constraint;
}
