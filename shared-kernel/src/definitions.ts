// What a shop writes down about a group and its options. Each context builds its own model on these.
import type { OptionGroupIdentity, OptionIdentity } from './identities.js';

/** Some fields in other languages, by language tag. */
export type Translations<Fields> = Readonly<Record<string, Fields>>;

/** What people read of a thing. */
export interface Named {
  readonly name: string;
  readonly description?: string;
  readonly translations?: Translations<{ readonly name?: string; readonly description?: string }>;
}

/** One member of `anyOf` is enough to meet it. */
export interface Requirement {
  readonly anyOf: OptionIdentity[];
}

export interface OptionDefinition extends Named {
  /** Within its group. */
  readonly id: string;
  readonly requires?: Requirement[];
  readonly excludes?: OptionIdentity[];
  readonly retired?: boolean;
}

export interface GroupDefinition extends Named {
  readonly id: OptionGroupIdentity;
  readonly min: number;
  readonly max: number;
  readonly options: OptionDefinition[];
}
