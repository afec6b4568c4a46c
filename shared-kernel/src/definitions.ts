// What a shop writes down about a group and its options. Each context builds its own model on these.
import type { Availability } from './availability.js';
import type { OptionGroupIdentity, OptionIdentity } from './identities.js';

/** Some fields in other languages, by language tag. */
export type Translations<Fields> = Readonly<Record<string, Fields>>;

/** What people read of a thing. */
export interface Named {
  readonly name: string;
  readonly description?: string;
  readonly translations?: Translations<{
    readonly name?: string;
    readonly description?: string;
    readonly note?: string;
  }>;
}

/** What a thing shows beside its words. */
export interface Pictured {
  readonly image?: string;
  /** The shop's own JSON. */
  readonly metadata?: unknown;
}

export type PropertyValue = number | string | string[];

/** One member of `anyOf` is enough to meet it. */
export interface Requirement {
  readonly anyOf: OptionIdentity[];
}

export interface OptionDefinition extends Named, Pictured {
  /** Within its group. */
  readonly id: string;
  readonly requires?: Requirement[];
  readonly excludes?: OptionIdentity[];
  readonly retired?: boolean;
  /** Read these with `propertyOf`. */
  readonly properties?: Readonly<Record<string, PropertyValue>>;
  /** How many units one selection may have. Without it, one. */
  readonly quantity?: { readonly min: number; readonly max: number };
  readonly sku?: string;
  readonly availability?: Availability;
  readonly swatch?: string;
  readonly note?: string;
}

export interface GroupDefinition extends Named, Pictured {
  readonly id: OptionGroupIdentity;
  readonly min: number;
  readonly max: number;
  readonly options: OptionDefinition[];
}
