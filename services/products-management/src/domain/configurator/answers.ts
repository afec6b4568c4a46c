// What a configurator is asked, and the answers that several of its questions share.
import type { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import type { Price } from '../pricing/price.js';
import type { WithheldReason } from '../pricing/withheld.js';
import type { Quantities } from '../products/definition.js';
import type { Values } from '../values/value.js';

/** What a shopper has decided. */
export interface Choices {
  /** Oldest first. */
  readonly selections: readonly OptionIdentity[];
  /** What no completion may have, oldest first. */
  readonly declined?: readonly OptionIdentity[];
  readonly quantities?: Quantities;
  readonly inputs: Values;
  readonly currency: string | undefined;
}

export const NO_CHOICES: Choices = { selections: [], inputs: {}, currency: undefined };

/** A request may name thousands of things that the product lacks, and an answer lists this many of a kind. */
export const MOST_UNKNOWN = 100;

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
  readonly kind:
    'requires' | 'excludes' | 'rule' | 'min' | 'max' | 'retired' | 'notOffered' | 'hidden' | WithheldReason;
}

/** A demand that final choices do not keep. */
export interface Violation extends Statement {
  readonly code:
    | 'UNEXPECTED_OPTION'
    | 'OPTION_RETIRED'
    | 'OPTION_UNAVAILABLE'
    | 'OPTION_DEPENDENCIES_MISSING'
    | 'OPTIONS_EXCLUDED'
    | 'TOO_FEW_SELECTIONS'
    | 'TOO_MANY_SELECTIONS'
    | 'QUANTITY_INVALID'
    | 'RULE_VIOLATED'
    | 'UNEXPECTED_INPUT'
    | 'INPUT_MISSING'
    | 'INPUT_INVALID';
  readonly input?: string;
}

/** Choices and reasons that clash, with none to spare. */
export interface Conflict {
  readonly message: string;
  readonly selections: OptionIdentity[];
  /** There if the shopper has refusals. */
  readonly declined?: OptionIdentity[];
  readonly quantities?: OptionIdentity[];
  readonly inputs?: string[];
  readonly reasons: Reason[];
}

export interface Repair {
  readonly selections: OptionIdentity[];
  readonly dropped: OptionIdentity[];
  /** The refusals that stay and those that end, if the shopper had any. */
  readonly declined?: OptionIdentity[];
  readonly undeclined?: OptionIdentity[];
  /** What must be left open again. */
  readonly droppedQuantities?: OptionIdentity[];
  readonly droppedInputs?: string[];
}

/** What some options sell as: their price, how long they take, and the variant that has exactly those. */
export interface Sold {
  readonly price?: Price;
  readonly leadTimeDays?: number;
  readonly variant?: string;
  readonly sku?: string;
}

export interface Part {
  readonly sku: string;
  readonly name: string;
  readonly quantity: number;
}

export interface Layer {
  readonly image: string;
  readonly view?: string;
}

export interface Validation extends Sold {
  readonly valid: boolean;
  readonly violations: Violation[];
  readonly parts?: Part[];
}
