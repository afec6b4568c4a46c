import type { Translations } from './definitions.js';
import type { Expression } from './expression.js';
import type { OptionGroupIdentity } from './identities.js';

/** An option's id within its column's group, `null` for nothing selected, a list of those, or `ANY_CELL`. */
export type Cell = string | null | (string | null)[];

/** Matches anything, also nothing. */
export const ANY_CELL = '*';

/** Some row matches (`allow`), or none does (`forbid`). */
export interface Table {
  readonly mode: 'allow' | 'forbid';
  readonly groups: OptionGroupIdentity[];
  readonly rows: Cell[][];
}

interface RuleHeading {
  readonly id: string;
  /** What a shopper is told when the rule stands in the way. */
  readonly message?: string;
  readonly translations?: Translations<{ readonly message: string }>;
}

export type Rule =
  | (RuleHeading & { readonly kind: 'assert'; readonly expression: Expression })
  | (RuleHeading & { readonly kind: 'table'; readonly table: Table });
