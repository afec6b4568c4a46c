// What a shop writes down about a product. It may be wrong; a `Product` is not.
import type {
  Expression,
  Named,
  OptionGroupIdentity,
  OptionIdentity,
  ProductIdentity,
  Rule,
} from '@configurator/shared-kernel';
import type { Classified } from '../taxonomy/definitions.js';
import type { ValueDefinition } from '../values/value-definition.js';

/** A group as one product sells it. Options are named by their ids within the group. */
export interface Offer {
  readonly group: OptionGroupIdentity;
  /** Only these; without it, all that the group has. */
  readonly options?: string[];
  readonly min?: number;
  readonly max?: number;
  readonly default?: string[];
}

/** Something that the shopper fills in. It appears only while `when` holds. */
export type Input = ValueDefinition & { readonly required?: boolean; readonly when?: Expression };

interface Surcharge extends Partial<Pick<Named, 'name' | 'translations'>> {
  readonly id: string;
  readonly when: Expression;
  readonly amount: number;
}

/** Amounts are in the currency's minor unit. */
export interface PriceList {
  readonly currency: string;
  readonly base: number;
  readonly options?: Readonly<Record<OptionIdentity, number>>;
  readonly surcharges?: Surcharge[];
  readonly inputs?: Readonly<Record<string, { readonly amount?: number; readonly perUnit?: number }>>;
}

export interface ProductDefinition extends Named, Classified {
  readonly id: ProductIdentity;
  readonly offers: Offer[];
  readonly rules?: Rule[];
  /** The first is the default. */
  readonly prices?: PriceList[];
  readonly inputs?: Input[];
}
