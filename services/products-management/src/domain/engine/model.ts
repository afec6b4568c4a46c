/**
 * A product as integers. Options are numbered from 0, group after group, and everything here survives
 * a structured clone. A configuration is a set of options, a quantity for each of them, and a step for each
 * input that a constraint names. It is valid if it keeps every bound and constraint.
 */
export interface Model {
  readonly groups: readonly Group[];
  readonly constraints: readonly Constraint[];
  /** Formulas that constrain nothing and change no count, but can carry a cost. */
  readonly conditions: readonly Formula[];
  /** By option. Any other comes in one unit. */
  readonly quantities?: ReadonlyMap<number, Range>;
  readonly inputs?: readonly Input[];
  /** By option: the few conditions on which the cost of a unit depends. */
  readonly rates?: ReadonlyMap<number, readonly number[]>;
  readonly charges?: readonly Charge[];
}

/** Both ends belong to it. */
export type Range = readonly [from: number, to: number];

/** Its value is a step, counted from 0. It is `HIDDEN` unless `when` holds, and may be `BLANK` unless required. */
export interface Input {
  readonly steps: number;
  readonly required: boolean;
  /** Names no input. */
  readonly when?: Formula;
}

export const BLANK = -1;
export const HIDDEN = -2;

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
  | { readonly kind: 'group'; readonly group: number }
  | Comparison
  /** The item, which names no input or quantity, is in the list of the option selected in a single-choice group. */
  | {
      readonly kind: 'listed';
      readonly item: Term;
      readonly group: number;
      readonly lists: readonly (readonly bigint[])[];
    };

/** False if a side is missing. */
export interface Comparison {
  readonly kind: 'compare';
  readonly left: Term;
  readonly is: '<=' | '=' | '!=';
  readonly right: Term;
}

/** An integer, or missing. An operation is missing if a part is, or if it has none. */
export type Term =
  | bigint
  | Reading
  | { readonly kind: Operator; readonly parts: readonly Term[] }
  /** The part divided by a positive unit, rounded up. */
  | { readonly kind: 'ceil'; readonly part: Term; readonly unit: bigint };

export type Operator = 'add' | 'times' | 'min' | 'max';

export type Reading =
  /** Its step. Missing while it is blank or hidden. */
  | { readonly kind: 'input'; readonly input: number }
  /** The value for the option selected in a single-choice group. */
  | { readonly kind: 'property'; readonly group: number; readonly values: readonly (bigint | undefined)[] }
  /** The weights of the selected options, by option: once for each unit, or once for each option. */
  | { readonly kind: 'sum'; readonly each: 'unit' | 'option'; readonly weights: ReadonlyMap<number, bigint> };

/** A cost that depends on numbers. It is paid while `when` holds and none of its terms is missing. */
export type Charge = { readonly when: Formula } & (
  | /** Its amount times `per / unit`, rounded a half away from zero. */
    { readonly kind: 'per'; readonly per: Term; readonly unit: bigint }
    /** Its amounts go row after row. Each term picks the first bound that it does not exceed, if there is one. */
  | { readonly kind: 'grid'; readonly by: readonly Term[]; readonly upTo: readonly (readonly bigint[])[] }
);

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
