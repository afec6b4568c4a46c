// What a shop writes down about a product. It may be wrong; a `Product` is not.
import type {
  Expression,
  Named,
  OptionGroupIdentity,
  OptionIdentity,
  Pictured,
  ProductIdentity,
  Rule,
  Term,
} from '@configurator/shared-kernel';
import type { Classified } from '../taxonomy/definitions.js';
import type { ValueDefinition } from '../values/value-definition.js';
import type { Value, Values } from '../values/value.js';
import type { PriceList } from './price-list.js';

/** A group as one product sells it. Options are named by their ids within the group. */
export interface Offer {
  readonly group: OptionGroupIdentity;
  /** Only these; without it, all that the group has. */
  readonly options?: string[];
  readonly min?: number;
  readonly max?: number;
  readonly default?: string[];
  /** The first that holds is the default in force, and else `default` is. */
  readonly defaultWhen?: { readonly when: Expression; readonly default: string[] }[];
  /** While this is false the group is empty, and its `min` does not apply. */
  readonly when?: Expression;
}

/** Something that the shopper fills in. It appears only while `when` holds. */
export type Input = ValueDefinition & {
  readonly required?: boolean;
  readonly when?: Expression;
  readonly default?: Value;
};

/** The units of selected options. */
export type Quantities = Readonly<Record<OptionIdentity, number>>;

/** Something that the workshop needs, beside the selected options that have a SKU. */
interface Part {
  readonly sku: string;
  readonly name?: string;
  readonly when?: Expression;
  /** Without it, 1. */
  readonly quantity?: Term;
}

interface Step extends Named {
  readonly id: string;
  readonly groups?: OptionGroupIdentity[];
  readonly inputs?: string[];
}

/** Those of one view that hold stack, in order, into a picture of the configuration. */
interface Layer {
  readonly image: string;
  readonly view?: string;
  readonly when?: Expression;
}

/** A configuration whose verdict and total the shop wants to stay as they are. */
export interface ProductTest {
  readonly id: string;
  readonly selections: OptionIdentity[];
  readonly quantities?: Quantities;
  readonly inputs?: Values;
  readonly currency?: string;
  readonly valid: boolean;
  readonly total?: number;
}

export interface ProductDefinition extends Named, Pictured, Classified {
  readonly id: ProductIdentity;
  readonly offers: Offer[];
  readonly rules?: Rule[];
  /** The first is the default. */
  readonly prices?: PriceList[];
  readonly inputs?: Input[];
  /** Active unless it says otherwise. */
  readonly status?: 'active' | 'draft';
  readonly steps?: Step[];
  readonly layers?: Layer[];
  readonly parts?: Part[];
  readonly tests?: ProductTest[];
}
