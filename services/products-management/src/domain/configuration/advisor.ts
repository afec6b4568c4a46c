import type {
  Conflict,
  Evaluation,
  OptionState,
  Repair,
  Validation,
  Value,
  Values,
} from '@configurator/contracts';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';

/** What a shopper has decided. */
export interface Choices {
  /** Oldest first. */
  readonly selections: readonly string[];
  readonly inputs: Values;
  readonly currency: string | undefined;
}

export interface OfferedOption {
  readonly name: string;
  readonly group: string;
  readonly groupName: string;
  /** Whether choosing it replaces its group's choice. */
  readonly replaces: boolean;
  readonly retired: boolean;
  /** One member of each list must be selected or implied. */
  readonly requires: readonly (readonly string[])[];
}

export interface OfferedInput {
  readonly name: string;
  /** What is wrong with this value, if anything. */
  fault(value: Value): string | undefined;
  /** The value as a person reads it. */
  text(value: Value): string;
}

export interface Assessment {
  readonly summary: Omit<Evaluation, 'options'>;
  stateOf(option: string): OptionState | undefined;
  implied(): string[];
  /** The evaluation's `options`, serialised. */
  optionsJson(): string;
}

/** One product at one catalog revision, in the shopper's language: all that a configuration needs to know. */
export interface Advisor {
  readonly revision: number;
  readonly resolved: ResolvedProduct;
  readonly productName: string;
  /** The first is the default. */
  readonly currencies: readonly string[];
  defaults(): string[];
  option(reference: string): OfferedOption | undefined;
  input(id: string): OfferedInput | undefined;
  variantSelections(id: string): readonly string[] | undefined;
  /** An unknown currency gives no price. */
  assess(choices: Choices): Promise<Assessment>;
  validate(choices: Choices): Validation;
  explain(selections: readonly string[], option: string): Promise<Conflict>;
  /** Undefined if no valid configuration has `option`, or if the product has none at all. */
  repair(selections: readonly string[], option?: string): Promise<Repair | undefined>;
  /** The most wishes that fit together with consistent selections. On a tie the earlier ones stay. */
  fitting(selections: readonly string[], wishes: readonly string[]): Promise<string[]>;
}
