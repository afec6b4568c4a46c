// What a configurator is asked, and the answers that several of its questions share.
import type { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import type { Price } from '../pricing/price.js';
import type { Values } from '../values/value.js';

/** What a shopper has decided. */
export interface Choices {
  /** Oldest first. */
  readonly selections: readonly OptionIdentity[];
  readonly inputs: Values;
  readonly currency: string | undefined;
}

export type OptionState = 'selected' | 'unavailable' | 'implied' | 'available' | 'blocked';

/** A sentence for the shopper, with the ids that it is about. */
interface Statement {
  readonly message: string;
  readonly option?: OptionIdentity;
  readonly options?: OptionIdentity[];
  readonly group?: OptionGroupIdentity;
  readonly rule?: string;
}

/** One thing that the product demands. */
export interface Reason extends Statement {
  readonly kind: 'requires' | 'excludes' | 'rule' | 'min' | 'max' | 'retired' | 'notOffered';
}

/** A demand that final choices do not keep. */
export interface Violation extends Statement {
  readonly code:
    | 'UNEXPECTED_OPTION'
    | 'OPTION_RETIRED'
    | 'OPTION_DEPENDENCIES_MISSING'
    | 'OPTIONS_EXCLUDED'
    | 'TOO_FEW_SELECTIONS'
    | 'TOO_MANY_SELECTIONS'
    | 'RULE_VIOLATED'
    | 'UNEXPECTED_INPUT'
    | 'INPUT_MISSING'
    | 'INPUT_INVALID';
  readonly input?: string;
}

/** Selections and reasons that clash, with none to spare. */
export interface Conflict {
  readonly message: string;
  readonly selections: OptionIdentity[];
  readonly reasons: Reason[];
}

export interface Repair {
  readonly selections: OptionIdentity[];
  readonly dropped: OptionIdentity[];
}

/** What some options sell as: their price, and the variant that has exactly those. */
export interface Priced {
  readonly price?: Price;
  readonly variant?: string;
  readonly sku?: string;
}

export interface Validation extends Priced {
  readonly valid: boolean;
  readonly violations: Violation[];
}
