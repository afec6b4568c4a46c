import {
  type Expression,
  type Named,
  type OptionGroupIdentity,
  OptionIdentity,
  type Period,
  type Term,
} from '@configurator/shared-kernel';

/** A line of the price, or the lines of a group's options. */
export type PricedLines =
  | { readonly kind: 'base' }
  | { readonly kind: 'option'; readonly option: OptionIdentity }
  | { readonly kind: 'group'; readonly group: OptionGroupIdentity };

export interface Grid {
  /** One term or two. */
  readonly by: Term[];
  /** Rising bounds for each term. A value takes the first that it does not exceed. */
  readonly upTo: number[][];
  /** For each bound of the first term an amount, or with two terms a row. */
  readonly amounts: (number | number[])[];
}

export type Charge =
  | { readonly kind: 'amount'; readonly amount: number; readonly per?: Term }
  /** Without `of`, of the base and all options. */
  | { readonly kind: 'percent'; readonly percent: number; readonly of?: PricedLines[] }
  | { readonly kind: 'grid'; readonly grid: Grid };

export interface Surcharge extends Partial<Pick<Named, 'name' | 'translations'>>, Period {
  readonly id: string;
  readonly when?: Expression;
  readonly charge: Charge;
}

export type Amounts = Readonly<Record<OptionIdentity, number>>;

/** The first that holds and names an option replaces that option's amount. */
export interface Override extends Period {
  readonly id: string;
  readonly when?: Expression;
  readonly options: Amounts;
}

/** Amounts are in the currency's minor unit, and an option's is for each unit. */
export interface PriceList {
  readonly currency: string;
  readonly base: number;
  readonly options?: Amounts;
  readonly overrides?: Override[];
  readonly surcharges?: Surcharge[];
  readonly inputs?: Readonly<Record<string, { readonly amount?: number; readonly perUnit?: number }>>;
  readonly unpriced?: 'free' | 'unavailable';
  readonly taxIncluded?: boolean;
  readonly allowNegative?: boolean;
}

export function amountsIn(amounts: Amounts = {}): [OptionIdentity, number][] {
  return Object.entries(amounts) as [OptionIdentity, number][];
}

/** Whether a percent of these lines is taken of an option's line, or without one of the base. */
export function isTakenOf(of: readonly PricedLines[] | undefined, option?: OptionIdentity): boolean {
  if (!of) return true;
  if (!option) return of.some(({ kind }) => kind === 'base');
  return of.some((lines) =>
    lines.kind === 'group'
      ? OptionIdentity.belongsTo(option, lines.group)
      : lines.kind === 'option' && lines.option === option,
  );
}
